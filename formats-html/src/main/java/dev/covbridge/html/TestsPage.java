package dev.covbridge.html;

import dev.covbridge.model.Ratio;
import dev.covbridge.model.TestRun;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The report by test: for each, the files that it ran, which lead to pages narrowed to it. */
final class TestsPage {
  static final String NAME = "tests.html";

  private final SortedMap<String, List<Visit>> visitsByTest = new TreeMap<>();

  /** A file of which a test ran so many lines. */
  private record Visit(FileEntry entry, long lines) {}

  TestsPage(List<FileEntry> entries) {
    for (FileEntry entry : entries) {
      for (TestRun test : entry.file().tests()) {
        List<Visit> visits = visitsByTest.computeIfAbsent(test.name(), name -> new ArrayList<>());
        long lines = test.lines().ratio().covered();
        if (lines > 0) {
          visits.add(new Visit(entry, lines));
        }
      }
    }
  }

  int tests() {
    return visitsByTest.size();
  }

  /** Writes the page, with paths that leave out {@code prefix}. */
  void write(Markup html, PageLayout layout, String prefix) throws IOException {
    layout.begin(html, "Tests - " + layout.title(), "", "");
    html.empty("link", "rel", "stylesheet", "href", Assets.TEST_STYLES);
    layout.header(html, "Tests");
    html.open("main");
    for (Map.Entry<String, List<Visit>> test : visitsByTest.entrySet()) {
      List<Visit> visits = test.getValue();
      long lines = visits.stream().mapToLong(Visit::lines).sum();
      html.open("details", "class", "panel test").open("summary").leaf("b", test.getKey());
      html.text(" " + NumberText.count(lines, "line", "lines"));
      html.text(" in " + NumberText.count(visits.size(), "file", "files")).end().open("table");
      for (Visit visit : visits) {
        FileEntry entry = visit.entry();
        String path = entry.file().path().substring(prefix.length());
        html.open("tr").open("td");
        html.leaf("a", path, "href", entry.page() + TestList.query(test.getKey())).end();
        layout.ratio(html, "td", new Ratio(visit.lines(), entry.totals().lines().total()));
        html.endLine();
      }
      html.end().endLine();
    }
    html.end();
    layout.finish(html);
  }
}
