package dev.covbridge.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.TestRun;
import java.io.IOException;
import java.net.URLEncoder;

/**
 * The tests that ran a file, each with its lines. The page's script works from this table to show a
 * line's tests and to narrow the source to one test, so a page names each test only once.
 */
record TestList(Markup html) {
  void write(FileCoverage file, String root) throws IOException {
    long tests = file.tests().stream().filter(test -> test.lines().ratio().covered() > 0).count();
    if (tests == 0) {
      return;
    }
    html.empty("link", "rel", "stylesheet", "href", root + Assets.TEST_STYLES);
    html.leaf("script", "", "src", root + Assets.TEST_SCRIPT);
    html.open("details", "id", "tests", "class", "panel").open("summary").leaf("b", "Tests");
    html.text(" " + NumberText.exact(tests) + " ran this file").end();
    html.open("table").open("thead").open("tr");
    html.leaf("th", "Test").leaf("th", "Ran these lines").end().end().open("tbody");
    for (TestRun test : file.tests()) {
      String ranges =
          test.ranIn(file.lines()).stream().map(LineRange::toString).collect(joining(", "));
      if (!ranges.isEmpty()) {
        html.open("tr").open("td").leaf("a", test.name(), "href", query(test.name())).end();
        html.leaf("td", ranges).endLine();
      }
    }
    html.end().end().endLine();
  }

  /** Returns the query that narrows a file's page to a test. */
  static String query(String test) {
    return "?test=" + URLEncoder.encode(test, UTF_8);
  }
}
