package dev.covbridge.html;

import dev.covbridge.html.SourceRows.Line;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import java.io.IOException;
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
  private final SourceRows cells;
  private final MissedRuns runs = new MissedRuns();
  private int rows;

  SourceTable(Markup html, FileCoverage file, SourceListing listing, Annotator annotator) {
    this.html = html;
    this.file = file;
    this.listing = listing;
    cells = annotator.rows(html, file, listing);
  }

  void write() throws IOException {
    html.open("table", "id", "source", "class", "source").open("thead").open("tr");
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
    Branches branches = file.branches();
    for (int i = 0; i < branches.size(); i++) {
      addWithoutText(branches.line(i), lines);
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

  private void row(int number) throws IOException {
    Line line = cells.line(number, listing.text(number));
    if (rows > 0 && rows % ROWS_IN_GROUP == 0) {
      html.end().open("tbody");
    }
    rows++;
    String digits = Integer.toString(number);
    String style = line.state().style;
    html.open("tr", "id", "L" + digits, "class", runs.stopsAt(line) ? style + " stop" : style);
    html.open("th").leaf("a", digits, "href", "#L" + digits).end();
    cells.count(line);
    cells.source(line);
    html.endLine();
  }
}
