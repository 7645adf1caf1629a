package dev.covbridge.html;

import dev.covbridge.compare.Category;
import dev.covbridge.compare.Hunk;
import dev.covbridge.compare.HunkLine;
import dev.covbridge.html.ReviewedFiles.Changed;
import dev.covbridge.html.SourceRows.Line;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.summary.Verdict;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;

/** The hunks of one changed file, with the coverage and the category of each line. */
final class HunkTable {
  private final Markup html;
  private final Verdict verdict;
  private final Changed file;
  private final SourceRows cells;
  private final MissedRuns runs = new MissedRuns();

  HunkTable(Markup html, Verdict verdict, Changed file, Annotator annotator) {
    this.html = html;
    this.verdict = verdict;
    this.file = file;
    FileEntry entry = file.entry();
    cells =
        entry == null
            ? annotator.rows(html, FileCoverage.builder(file.path()).build(), SourceListing.NONE)
            : annotator.rows(html, entry.file(), annotator.listing(entry.file()));
  }

  void write() throws IOException {
    html.open("table", "class", "source hunks").open("thead").open("tr");
    html.leaf("th", "Line")
        .leaf("th", "Change")
        .leaf("th", "Count")
        .leaf("th", "Source")
        .end()
        .end();
    for (Hunk hunk : file.file().hunks()) {
      html.open("tbody")
          .open("tr", "class", "hunk")
          .leaf("td", hunk.header(), "colspan", "4")
          .endLine();
      runs.end();
      for (HunkLine line : hunk.lines()) {
        Optional<Category> category = verdict.change().category(file.file(), line);
        if (line.isRemoved()) {
          removed(line, category);
        } else {
          present(line, category);
        }
      }
      html.end();
    }
    html.endLine();
  }

  private void removed(HunkLine line, Optional<Category> category) throws IOException {
    html.open("tr", "class", "removed");
    html.leaf("th", Integer.toString(line.oldNumber().orElseThrow()));
    change("-", category);
    html.leaf("td", "").open("td").leaf("code", line.text()).end().endLine();
  }

  private void present(HunkLine changed, Optional<Category> category) throws IOException {
    int number = changed.newNumber().orElseThrow();
    Line line = cells.line(number, changed.text());
    // What the change is answerable for stands out, and the keys stop only there.
    boolean news =
        changed.isAdded()
            || file.file().lines().countOf(number).isPresent()
            || category.filter(kind -> kind != Category.CBC && kind != Category.UBC).isPresent();
    String style = line.state().style;
    if (!news) {
      runs.end();
      style += " context";
    } else if (runs.stopsAt(line)) {
      style += " stop";
    }
    html.open("tr", "id", file.id() + "-L" + number, "class", style.strip());
    FileEntry entry = file.entry();
    html.open("th");
    html.leaf(
        "a", Integer.toString(number), "href", entry == null ? "" : entry.page() + "#L" + number);
    html.end();
    change(changed.isAdded() ? "+" : "", category);
    cells.count(line);
    cells.source(line);
    html.endLine();
  }

  private void change(String sign, Optional<Category> category) throws IOException {
    html.open("td", "class", "change");
    if (category.isPresent()) {
      String name = category.get().name();
      html.leaf(
          "abbr", name, "class", name.toLowerCase(Locale.ROOT), "title", category.get().meaning());
    }
    html.leaf("b", sign).end();
  }
}
