package dev.covbridge.html;

import dev.covbridge.model.FileCoverage;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** One row for each line of the source, and one for each other line that the report speaks of. */
final class SourceTable {
  /** Rows come in groups, which the style sheet lets a browser skip while they are out of view. */
  private static final int ROWS_IN_GROUP = 100;

  private final Markup html;
  private final FileCoverage file;
  private final SourceListing listing;
  private final UnrunRegions shading;
  private final BranchNotes branches;
  private final DecisionNotes decisions;
  private final ExclusionNotes exclusions;
  private boolean inMissedRun;
  private int rows;

  SourceTable(Markup html, FileCoverage file, SourceListing listing, UnrunRegions shading) {
    this.html = html;
    this.file = file;
    this.listing = listing;
    this.shading = shading;
    branches = new BranchNotes(html, file.branches(), file.statements().size() == 0);
    decisions = new DecisionNotes(html, file);
    exclusions = new ExclusionNotes(html, file.exclusions());
  }

  void write() throws IOException {
    html.open("table", "id", "source").open("thead").open("tr");
    html.leaf("th", "Line").leaf("th", "Count").leaf("th", "Source").end().end().open("tbody");
    SortedSet<Integer> others = linesWithoutText();
    for (int line : others.headSet(1)) {
      row(line);
    }
    for (int line = 1; line <= listing.lines().size(); line++) {
      row(line);
    }
    for (int line : others.tailSet(1)) {
      row(line);
    }
    html.end().endLine();
  }

  private SortedSet<Integer> linesWithoutText() {
    SortedSet<Integer> lines = new TreeSet<>();
    for (int i = 0; i < file.lines().size(); i++) {
      addWithoutText(file.lines().number(i), lines);
    }
    for (int i = 0; i < branches.all().size(); i++) {
      addWithoutText(branches.all().line(i), lines);
    }
    file.functions().forEach(function -> addWithoutText(function.startLine(), lines));
    file.decisions().forEach(decision -> addWithoutText(decision.line(), lines));
    file.exclusions().forEach(exclusion -> addWithoutText(exclusion.lines().first(), lines));
    return lines;
  }

  private void addWithoutText(int line, Set<Integer> lines) {
    if (line < 1 || line > listing.lines().size()) {
      lines.add(line);
    }
  }

  private void row(int line) throws IOException {
    String text = listing.text(line);
    OptionalLong count = file.lineCount(line);
    boolean excluded = exclusions.removes(line) && count.isEmpty();
    boolean missed = count.isPresent() && count.getAsLong() == 0;
    // A missed line is shaded as a whole.
    List<UnrunRegions.Part> shaded = excluded || missed ? List.of() : shading.partsOf(line, text);
    boolean partial = !shaded.isEmpty() || branches.missesAny(line) || decisions.missesAny(line);

    // The keys stop at "stop": once for a run of missed lines, which only a line that ran ends.
    String style = count.isPresent() ? "hit" : "";
    if (missed) {
      style = inMissedRun ? "miss" : "miss stop";
    } else if (excluded) {
      style = "excluded";
    } else if (partial) {
      style = inMissedRun && count.isEmpty() ? "partial" : "partial stop";
    }
    inMissedRun = count.isPresent() ? missed : inMissedRun;

    if (rows > 0 && rows % ROWS_IN_GROUP == 0) {
      html.end().open("tbody");
    }
    rows++;
    String number = Integer.toString(line);
    html.open("tr", "id", "L" + number, "class", style);
    html.open("th").leaf("a", number, "href", "#L" + number).end();
    if (count.isPresent()) {
      html.leaf(
          "td",
          NumberText.brief(count.getAsLong()),
          "title",
          NumberText.tooltip(count.getAsLong()));
    } else {
      html.leaf("td", excluded ? "excl." : "");
    }
    html.open("td");
    code(text, shaded);
    exclusions.write(line);
    branches.write(line);
    decisions.write(line);
    html.end().endLine();
  }

  private void code(String text, List<UnrunRegions.Part> shaded) throws IOException {
    html.open("code");
    int written = 0;
    for (UnrunRegions.Part part : shaded) {
      html.text(text.substring(written, part.start()));
      html.leaf("mark", text.substring(part.start(), part.end()));
      written = part.end();
    }
    html.text(text.substring(written)).end();
  }
}
