package dev.covbridge.coveragepy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.io.Limit;
import dev.covbridge.io.Limits;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Ratio;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoveragePyReaderTest {
  private static final String NO_LINES = "'executed_lines': [], 'missing_lines': []";

  private static Loaded read(ReportLoader loader, String json) throws IOException {
    return Loaded.from(loader.format("coveragepy-json"), json.replace('\'', '"').getBytes(UTF_8));
  }

  private static Loaded readFile(ReportLoader loader, String members) throws IOException {
    return read(loader, "{'files': {'a.py': {" + members + "}}}");
  }

  private static Loaded readFile(String members) throws IOException {
    return readFile(Covbridge.loader(), members);
  }

  @Test
  void contextsAreTestsWithoutTheirPhases() throws IOException {
    String members =
        """
        'executed_lines': [1, 2, 3], 'missing_lines': [4],
        'contexts': {'0': [''], '1': [''], '2': ['a|setup', 'a|run', 'b[x|y]|run'],
                     '3': ['a|teardown'], '9': ['a|run']}
        """;

    Loaded kept = readFile(Covbridge.loader().keepTests(true), members);

    assertThat(kept.file().tests())
        .map(Object::toString)
        .containsExactly(
            "a{1=0, 2=1, 3=1, 4=0}", "b[x|y]{1=0, 2=1, 3=0, 4=0}", "input{1=1, 2=0, 3=0, 4=0}");
    assertThat(kept.file().withTests(List.of())).isEqualTo(readFile(members).file());
  }

  @Test
  void aContextNeedsALineNumber() {
    String members = NO_LINES + ", 'contexts': {'x': []}";

    assertThat(
            Loaded.errorOf(() -> readFile(Covbridge.loader().keepTests(true), members)).message())
        .contains("expected a line number but found \"x\"");
  }

  @Test
  void excludedLinesAndLineZeroAreNoLines() throws IOException {
    Loaded loaded =
        readFile("'executed_lines': [4, 0, 2, 2], 'missing_lines': [3], 'excluded_lines': [4, 5]");

    assertThat(loaded.file().counts()).containsExactly(1, 0);
    assertThat(loaded.file().isRanOrNot()).isTrue();
    assertThat(loaded.said()).isEmpty();
  }

  @Test
  void branchesAreOrderedByDestinationWithExitsLast() throws IOException {
    Branches branches =
        readFile(
                NO_LINES
                    + ", 'executed_branches': [[2, -1], [2, 10]], 'missing_branches': [[7, 9], [2, 3], [7, 8]]")
            .file()
            .branches();

    assertThat(branches).hasToString("[2:[0, 1, 1], 7:[-, -]]");
    assertThat(IntStream.range(0, 3).mapToObj(branches::label))
        .containsExactly("line 3", "line 10", "exit");
    assertThat(branches.has(1, BranchFlag.ESTIMATED)).isTrue();
  }

  @Test
  void anArcThatIsCountedButNotListedIsAWarning() throws IOException {
    Loaded loaded =
        readFile(NO_LINES + ", 'executed_branches': [[2, 3]], 'summary': {'num_branches': 2}");

    assertThat(loaded.file().branches().ratio()).isEqualTo(new Ratio(1, 1));
    assertThat(loaded.said()).contains("a.py: its summary counts 2 branches, but it lists 1");
  }

  @Test
  void statementsInNoListedFunctionAreAWarning() throws IOException {
    Loaded loaded =
        readFile(
            "'executed_lines': [3, 6], 'missing_lines': [],"
                + "'functions': {'Box.size': {'executed_lines': [6], 'missing_lines': []}}");

    assertThat(loaded.file().functions()).hasSize(1);
    assertThat(loaded.said()).contains("a getter and its setter");
  }

  @Test
  void docstringsAreDroppedOnlyIfTheyAreExactlyTheSurplus() throws IOException {
    Sources sources = path -> Optional.of("r'''A.'''\nclass B:\n  'B.'\n'text'\n".getBytes(UTF_8));
    String lines = "'executed_lines': [1, 2, 3, 4, 9], 'missing_lines': [], 'summary': ";

    Loaded exact = readFile(Covbridge.loader().sources(sources), lines + "{'covered_lines': 3}");
    Loaded other = readFile(Covbridge.loader().sources(sources), lines + "{'covered_lines': 4}");

    assertThat(exact.file().lines().size()).isEqualTo(3);
    assertThat(exact.file().lineCount(4)).hasValue(1);
    assertThat(exact.said()).isEmpty();
    assertThat(other.file().lines().size()).isEqualTo(5);
    assertThat(other.said()).contains("1 of its executed lines is");
  }

  @Test
  void aNewerFormatOrNoFileIsAWarning() throws IOException {
    String files = "'files': {'a.py': {" + NO_LINES + "}}";

    assertThat(read(Covbridge.loader(), "{'meta': {'format': 4}, " + files + "}").kinds())
        .containsExactly(Kind.UNKNOWN_VERSION);
    assertThat(read(Covbridge.loader(), "{'files': {}}").kinds()).contains(Kind.EMPTY_INPUT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'meta': {}}                                              | expected "files"
          {'files': {'a.py': {'executed_lines': [1]}}}              | "missing_lines"
          {'files': {'a.py': {'missing_lines': [1]}}}               | "executed_lines"
          {'files': {'a.py': {'executed_lines': [-1]}}}             | a line number but found -1
          {'files': {'a.py': {'executed_lines': ['x']}}}            | a line number but found "x"
          {'files': {'a.py': {'missing_branches': [[1]]}}}          | too short
          {'files': {'a.py': {'missing_branches': [[-1, 2]]}}}      | the line of a branch
          {'files': {'': {'executed_lines': [], 'missing_lines': []}}} | no path
          """)
  void whatIsBrokenIsAnErrorWithItsPlace(String json, String message) {
    Diagnostic error = Loaded.errorOf(() -> read(Covbridge.loader(), json));

    assertThat(error.toString()).startsWith("input:1:").contains(message);
  }

  @Test
  void theLimitOnBranchesHolds() {
    ReportLoader loader =
        Covbridge.loader().limits(Limits.defaults().with(Limit.BRANCHES_PER_LINE, 1));

    assertThat(
            Loaded.errorOf(
                    () -> readFile(loader, NO_LINES + ", 'missing_branches': [[1, 2], [1, 3]]"))
                .kind())
        .isEqualTo(Kind.LIMIT_EXCEEDED);
  }
}
