package dev.covbridge.gcov;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Totals;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testkit.ReaderContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract, detection, and gcovr's reports against its own figures. */
class GcovrJsonFormatTest extends ReaderContract {
  GcovrJsonFormatTest() {
    super("gcovr-json");
  }

  @Override
  protected List<Path> samples() throws IOException {
    return realReports();
  }

  static List<Path> realReports() throws IOException {
    return Fixtures.endingIn("gcovr.json");
  }

  @ParameterizedTest
  @MethodSource("realReports")
  void theTotalsAreThoseThatGcovrPrints(Path report) throws IOException {
    Totals totals = Covbridge.read(report).totals();

    assertThat(Files.readString(report.resolveSibling("summary.txt")))
        .containsPattern(printed("lines", totals.lines()))
        .containsPattern(printed("functions", totals.functions()))
        .containsPattern(printed("branches", totals.branches()));
  }

  private static String printed(String metric, Ratio ratio) {
    return metric + ": \\S+ \\(" + ratio.covered() + " out of " + ratio.total() + "\\)";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"gcovr/format_version": "0.14"                                         | true
          {"files": [{"lines": [{"count": 1, "gcovr/noncode": false               | true
          {"files": [{"functions": [{"execution_count": 1, "lineno": 3            | true
          {"files": [{"functions": [{"execution_count": 1, "start_line": 3        | false
          {"files": [{"functions": [{"execution_count": 1}], "lineno": 3          | false
          {"files": [{"functions": [{"name": "lint", "lineno": 3                  | false
          {"files": [{"file": "gcovr/a", "lines": []}]}                           | false
          {"files": [], "gcovr/summary_format_version": "0.6"}                    | false
          {"files": {"gcovr/main": {}}}                                           | false
          {"gcovr/index.js": {"path": "gcovr/index.js", "statementMap": {}        | false
          log: {"gcovr/format_version": "0.14"                                    | false
          """)
  void onlyGcovrsOwnKeysAreRecognized(String head, boolean recognized) {
    assertThat(new GcovrJsonFormat().recognizes(head)).isEqualTo(recognized);
  }
}
