package dev.covbridge.html;

import dev.covbridge.compare.Category;
import dev.covbridge.html.ReviewedFiles.Changed;
import dev.covbridge.html.ReviewedFiles.Lost;
import dev.covbridge.model.LineRange;
import dev.covbridge.summary.Verdict;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The page of a change: the verdict, the changed files, what lost coverage, and the hunks. */
record ChangePage(Markup html, PageLayout layout, Verdict verdict, ReviewedFiles files) {
  /** A longer list folds the rest away. */
  private static final int MOST_IN_VIEW = 20;

  private interface Item<T> {
    void write(T item) throws IOException;
  }

  void write(Annotator annotator) throws IOException {
    layout.begin(html, layout.title(), "", Assets.FILE_SCRIPT);
    html.open("header").leaf("p", layout.title(), "class", "aside");
    html.leaf("h1", verdict.headline(), "class", verdict.passed() ? "verdict hit" : "verdict miss");
    html.endLine();
    html.open("main", "id", "change");
    VerdictPanels panels = new VerdictPanels(html, layout, verdict);
    panels.gates();
    panels.figures();
    list("changed", "Changed files", files.changed(), this::changed);
    list("lost", "Lines that lost coverage", files.lost(), this::lost);
    List<Changed> shown = files.changed().stream().filter(Changed::showsHunks).toList();
    if (!shown.isEmpty()) {
      legend();
      html.open("div", "class", "toolbar sticky");
      FilePage.missControls(html);
      html.endLine();
    }
    for (Changed file : shown) {
      section(file, annotator);
    }
    html.end();
    layout.finish(html);
  }

  private <T> void list(String id, String heading, List<T> items, Item<T> item) throws IOException {
    if (items.isEmpty()) {
      return;
    }
    html.leaf("h2", heading).open("div", "id", id, "class", "panel");
    rows(items.subList(0, Math.min(items.size(), MOST_IN_VIEW)), item);
    if (items.size() > MOST_IN_VIEW) {
      int more = items.size() - MOST_IN_VIEW;
      html.open("details").leaf("summary", NumberText.count(more, "more file", "more files"));
      rows(items.subList(MOST_IN_VIEW, items.size()), item);
      html.end();
    }
    html.endLine();
  }

  private <T> void rows(List<T> items, Item<T> item) throws IOException {
    html.open("ul", "class", "rows");
    for (T each : items) {
      item.write(each);
    }
    html.end();
  }

  private void changed(Changed file) throws IOException {
    FileEntry entry = file.entry();
    String target = file.showsHunks() ? "#" + file.id() : entry == null ? "" : entry.page();
    html.open("li").leaf(target.isEmpty() ? "span" : "a", file.path(), "href", target).text(" ");
    figures(file);
    html.endLine();
  }

  /** Writes how the changed lines of a file fared. */
  private void figures(Changed file) throws IOException {
    if (file.file().isUnmeasured()) {
      html.leaf("span", "not measured", "class", "chip never");
    } else if (file.file().totals().lines().total() == 0) {
      String why = file.entry() == null ? "not in the report" : "no changed line to cover";
      html.leaf("span", why, "class", "none");
    } else {
      if (file.missed() > 0) {
        String lines = NumberText.count(file.missed(), "line", "lines");
        html.leaf("span", lines + " missed", "class", "chip no").text(" ");
      }
      layout.ratio(html, "div", file.file().totals().lines());
    }
  }

  private void lost(Lost file) throws IOException {
    FileEntry entry = file.entry();
    html.open("li").leaf("span", file.path()).text(" ").open("div", "class", "ranges");
    String separator = "";
    for (LineRange range : file.lines().ranges()) {
      html.text(separator)
          .leaf(
              "a",
              range.toString(),
              "href",
              entry == null ? "" : entry.page() + "#L" + range.first());
      separator = ", ";
    }
    html.end().endLine();
  }

  private void legend() throws IOException {
    boolean hasBaseline = verdict.change().comparison().isPresent();
    html.leaf("h2", "Hunks").open("ul", "class", "legend categories", "aria-label", "Legend");
    for (Category category : Category.values()) {
      if (hasBaseline || category == Category.UNC || category == Category.GNC) {
        html.open("li")
            .leaf("abbr", category.name(), "class", category.name().toLowerCase(Locale.ROOT));
        html.text(" " + category.meaning()).end();
      }
    }
    html.endLine();
  }

  private void section(Changed file, Annotator annotator) throws IOException {
    FileEntry entry = file.entry();
    html.open("section", "id", file.id(), "class", "panel").open("header").leaf("h3", file.path());
    if (entry != null) {
      html.leaf("a", "Whole file", "href", entry.page());
    }
    figures(file);
    html.endLine();
    new HunkTable(html, verdict, file, annotator).write();
    html.endLine();
  }
}
