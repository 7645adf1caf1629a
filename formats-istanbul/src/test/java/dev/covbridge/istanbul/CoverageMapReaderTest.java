package dev.covbridge.istanbul;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.io.Limit;
import dev.covbridge.io.Limits;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Totals;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoverageMapReaderTest {
  private static final String ONE_STATEMENT = "'statementMap': {'0': <1:0-1:9>}, 's': {'0': 2}";

  /** Returns JSON for text with single quotes, in which {@code <1:0-2:9>} is a location. */
  private static String json(String text) {
    return text.replaceAll(
            "<(\\w+):(-?\\w+)-(\\w+):(\\w+)>",
            "{'start': {'line': $1, 'column': $2}, 'end': {'line': $3, 'column': $4}}")
        .replace('\'', '"');
  }

  private static String report(String members) {
    return json("{'/p/a.js': {" + members + "}}");
  }

  @Test
  void aLineHasTheLargestCountOfTheStatementsThatStartOnIt() throws IOException {
    Loaded loaded =
        Loaded.from(
            report(
                """
        's': {'0': 2, '1': 5, '2': 0, '3': 0},
        'statementMap': {'0': <1:0-4:1>, '1': <1:8-1:12>, '2': <1:14-1:null>, '3': <3:-1-null:4>}
        """));

    assertThat(loaded.file().lines()).hasToString("{1=5, 3=0}");
    assertThat(loaded.file().statements())
        .hasToString("[1.1-4.2*1=2, 1.9-1.13*1=5, 1.15-1.2147483647*1=0, 3.1-3.2147483647*1=0]");
    assertThat(loaded.diagnostics()).isEmpty();
  }

  @Test
  void aFunctionStartsAtItsDeclarationAndKeepsApartFromItsNamesakes() throws IOException {
    Loaded loaded =
        Loaded.from(
            report(
                """
        'statementMap': {},
        'fnMap': {
          '0': {'name': 'f', 'decl': <1:4-1:5>, 'loc': <2:0-3:1>},
          '1': {'name': 'f', 'decl': <1:20-1:21>, 'loc': <1:24-1:30>},
          '2': {'name': 'f', 'decl': <1:20-1:21>, 'loc': <1:24-1:30>},
          '3': {'name': null, 'decl': null, 'loc': <7:0-8:1>, 'line': 9}},
        'f': {'0': 1, '1': 2, '2': 3, '3': 0}
        """));

    assertThat(loaded.file().functions())
        .hasToString("[f@1-3=1, f:21@1-1=2, f:21:2@1-1=3, (anonymous_3)@7-8=0]");
  }

  @Test
  void branchesLieAtTheStartOfTheirLocationInTheOrderOfTheirIds() throws IOException {
    Loaded loaded =
        Loaded.from(
            report(
                """
        'statementMap': {},
        'branchMap': {
          '10': {'loc': <2:9-3:1>, 'line': 3, 'locations': [{'start': {}, 'end': {}}]},
          '11': {'line': 5},
          '9': {'loc': <2:0-2:5>, 'type': 'if'}},
        'b': {'10': [3, 4], '11': [0, 0, 1], '9': [1, 0]}
        """));

    assertThat(loaded.file().branches()).hasToString("[2:[1, 0], 2:[3, 4], 5:[0, 0, 1]]");
  }

  @Test
  void oddCountsGetOneWarningOfEachKind() throws IOException {
    Loaded loaded =
        Loaded.from(
            report(
                """
        'statementMap': {}, 'branchMap': {'0': {'loc': <2:0-2:5>}}, 'b': {'0': [-2, null, 1e3, 0.5]}
        """));

    assertThat(loaded.file().branches()).hasToString("[2:[0, 0, 1000, 1]]");
    assertThat(loaded.kinds()).containsExactly(Kind.NEGATIVE_COUNT, Kind.INEXACT_COUNT);
  }

  @Test
  void itemsWithoutAPlaceOrACountAreDroppedWithAWarning() throws IOException {
    Loaded loaded =
        Loaded.from(
            report(
                """
        'statementMap': {'0': <1:0-1:9>, '1': {'start': null, 'skip': true}, '3': <4:0-4:9>},
        's': {'0': 1, '1': 1, '2': 1},
        'fnMap': {'0': {'name': 'f'}}, 'f': {'0': 1, '1': 1}, 'b': {'0': [1]}
        """));

    assertThat(loaded.file().lines()).hasToString("{1=1}");
    assertThat(loaded.said()).contains("/p/a.js: dropped 6 of its statements");
  }

  @Test
  void thePathMemberComesBeforeTheKeyAlsoInAWrapper() throws IOException {
    assertThat(Loaded.from(report("'data': {'path': '/q/b.js', " + ONE_STATEMENT + "}")).paths())
        .containsExactly("/q/b.js");
    assertThat(Loaded.from(report("'path': '', 'data': 1, " + ONE_STATEMENT)).paths())
        .containsExactly("/p/a.js");
  }

  @Test
  void coverageIsFoundBehindAnyLengthOfTestResults() throws IOException {
    String tests =
        "'numTotalTestSuites': 1, 'snapshot': {'added': 0}, 'log': '" + "x".repeat(70_000) + "'";

    Loaded loaded =
        Loaded.from(json("{" + tests + ", 'coverageMap': " + report(ONE_STATEMENT) + "}"));

    assertThat(loaded.file().lines()).hasToString("{1=2}");
    assertThat(loaded.diagnostics()).isEmpty();
    assertThat(Loaded.from(json("{" + tests + ", 'coverageMap': {}}")).kinds())
        .containsExactly(Kind.EMPTY_INPUT);
    assertThat(Loaded.errorOf(json("{" + tests + "}")).message()).contains("ran without coverage");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{FILES}", "{'coverageMap': {FILES}}"})
  void aMemberThatIsNoFileIsAnError(String around) {
    String members = "'a.js': {" + ONE_STATEMENT + "}, 'b.js': {'s': {'0': 1}}, 'c.js': 1";

    assertThat(Loaded.errorOf(json(around.replace("FILES", members))).message())
        .isEqualTo("expected a path and a statementMap under \"b.js\"");
  }

  @Test
  void aSourceMapThatIsNotAppliedIsRefused() throws IOException {
    Diagnostic error = Loaded.errorOf(report(ONE_STATEMENT + ", 'inputSourceMap': {'version': 3}"));

    assertThat(error.message()).startsWith("/p/a.js: its source map is not applied");
    assertThat(error.advice().orElseThrow()).startsWith("run nyc report");
    assertThat(Loaded.from(report(ONE_STATEMENT + ", 'inputSourceMap': null")).paths()).hasSize(1);
  }

  @Test
  void aFileThatWasNeverLoadedGivesWayToARealRecord() throws IOException {
    String neverLoaded =
        report(
            """
        'all': true, 'statementMap': {'0': <1:0-1:9>}, 's': {'0': 0},
        'fnMap': {'0': {'name': '(empty-report)', 'loc': <1:0-1:9>}}, 'f': {'0': 0},
        'branchMap': {'0': {'loc': <1:0-1:9>}}, 'b': {'0': [0]}
        """);

    assertThat(Loaded.from(neverLoaded + "\n" + report(ONE_STATEMENT)).report())
        .isEqualTo(Loaded.from(report(ONE_STATEMENT)).report());
  }

  @Test
  void mergedBlocksOfC8AreALowerBoundWhereTheyDiffer() throws IOException {
    String one =
        report(ONE_STATEMENT + ", 'branchMap': {'0': {'loc': <1:0-1:9>}}, 'b': {'0': [1]}");
    String other =
        report(ONE_STATEMENT + ", 'branchMap': {'0': {'loc': <2:0-2:9>}}, 'b': {'0': [0]}");

    assertThat(Loaded.from(one + "\n" + other).kinds()).containsExactly(Kind.LOWER_BOUND);
    assertThat(Loaded.from(one + "\n" + one).kinds()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"'0': [1, 1, 1, 1]", "'0': [1, 1], '1': [1, 1]"})
  void theBranchesOfALineAreLimited(String counts) {
    ReportLoader loader =
        Covbridge.loader().limits(Limits.defaults().with(Limit.BRANCHES_PER_LINE, 3));
    String text =
        report(
            "'statementMap': {}, 'branchMap': {'0': {'line': 1}, '1': {'line': 1}}, 'b': {"
                + counts
                + "}");

    assertThat(Loaded.errorOf(() -> Loaded.from(loader, text.getBytes(UTF_8))).kind())
        .isEqualTo(Kind.LIMIT_EXCEEDED);
  }

  @Test
  void whatOldIstanbulSkipsIsExcluded() throws IOException {
    Loaded loaded =
        Loaded.from(
            report(
                """
        's': {'1': 1, '2': 0, '3': 0}, 'b': {'1': [0, 1]}, 'f': {'1': 0, '2': 1},
        'statementMap': {'1': <1:0-3:1>, '2': {'start': {'line': 1, 'column': 9}, 'skip': true},
                         '3': {'start': {'line': 2, 'column': 0}, 'skip': true}},
        'fnMap': {'1': {'name': 'f', 'skip': true, 'loc': <2:0-2:9>},
                  '2': {'name': 'g', 'skip': false, 'loc': <3:0-3:9>}},
        'branchMap': {'1': {'line': 1, 'type': 'if', 'locations': [{'skip': true}, <1:0-1:0>]}}
        """));
    Totals excluded = loaded.file().excluded();

    assertThat(loaded.file().lines()).hasToString("{1=1}");
    assertThat(loaded.file().branches()).hasToString("[1:[1]]");
    assertThat(loaded.file().functions()).singleElement().hasFieldOrPropertyWithValue("name", "g");
    assertThat(
            List.of(
                excluded.lines(), excluded.branches(), excluded.functions(), excluded.regions()))
        .extracting(Ratio::total)
        .containsExactly(1L, 1L, 1L, 2L);
    assertThat(loaded.diagnostics()).isEmpty();
  }
}
