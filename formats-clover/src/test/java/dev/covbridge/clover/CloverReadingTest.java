package dev.covbridge.clover;

import static dev.covbridge.testdata.Loaded.errorOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Support;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CloverReadingTest {
  private static final String MILLISECONDS = "1700000000000";
  private static final String SECONDS = "1700000000";

  private static String project(String generated, String content) {
    return "<coverage generated='%s'><project>\n%s</project></coverage>"
        .formatted(generated, content);
  }

  private static String file(String generated, String path, String entries) {
    return project(generated, "<file name='" + path + "'>" + entries + "</file>");
  }

  @Test
  void openCloverCountsHowOftenEachConditionWasTrueAndFalse() throws IOException {
    String entries =
        """
        <line num="2" type="method" signature="sign(int) : int" name="sign" count="3"/>
        <line num="3" type="stmt" count="3"/>
        <line num="3" type="cond" truecount="2" falsecount="0"/>
        <line num="3" type="cond" truecount="1" falsecount="7"/>
        <line num="3" type="stmt" count="1"/>
        <line num="4" type="cond" truecount="4" falsecount="1"/>
        <line num="4" type="cond" truecount="0" falsecount="1"/>
        <line num="9" type="method" signature="idle() : void" count="0"/>
        """;

    FileCoverage file = Loaded.from(file(MILLISECONDS, "A.java", entries)).file();

    assertThat(file.lines()).hasToString("{3=3, 4=5}");
    assertThat(file.countedBranches()).hasToString("[3:[2, 0], 3:[1, 7], 4:[4, 1], 4:[0, 1]]");
    assertThat(file.functions())
        .extracting(FunctionCoverage::name, FunctionCoverage::startLine, FunctionCoverage::count)
        .containsExactly(tuple("sign(int) : int", 2, 3L), tuple("idle() : void", 9, 0L));
  }

  @Test
  void istanbulCountsBranchesTakenAndMissed() throws IOException {
    String entry = "<line num='3' type='cond' count='9' truecount='2' falsecount='0'/>";

    FileCoverage file = Loaded.from(file(MILLISECONDS, "a.js", entry)).file();

    assertThat(file.lines()).hasToString("{3=9}");
    assertThat(file.talliedBranches().ratioOf(3)).isEqualTo(new Ratio(2, 2));
  }

  @Test
  void reportGeneratorDoesTooAndALineRanIfABranchWasTaken() throws IOException {
    String entries =
        """
        <line num="3" type="cond" truecount="3" falsecount="1"/>
        <line num="4" type="cond" truecount="0" falsecount="2"/>
        """;

    FileCoverage file = Loaded.from(file(SECONDS, "A.cs", entries)).file();

    assertThat(file.lines()).hasToString("{3=1, 4=0}");
    assertThat(file.totals().branches()).isEqualTo(new Ratio(3, 6));
  }

  @Test
  void aPhpMethodIsALineOnlyWhereNoStatementFollowsIt() throws IOException {
    String entries =
        """
        <line num="3" type="method" name="get" count="2"/>
        <line num="5" type="method" name="set" count="1"/>
        <line num="6" type="stmt" count="1"/>
        <line num="9" type="method" count="0"/>
        """;

    FileCoverage file = Loaded.from(file(SECONDS, "a.php", entries)).file();

    assertThat(file.lines()).hasToString("{3=2, 6=1, 9=0}");
    assertThat(file.functions())
        .extracting(FunctionCoverage::name)
        .containsExactly("get", "set", "(unnamed)");
  }

  @Test
  void oneNoteCountsWhatOnlyTheMetricsHave() throws IOException {
    String files =
        """
        <file name="a.php">
          <class><metrics statements="50" methods="50"/></class>
          <line num="3" type="method" name="oneLiner" count="1"/>
          <line num="6" type="stmt" count="1"/>
          <metrics statements="2" conditionals="4" methods="1"/>
        </file>
        <file name="b.js"><metrics statements="0" conditionals="many" methods="1"/></file>
        """;

    Loaded loaded = Loaded.from(project(SECONDS, files));

    assertThat(loaded.paths()).containsExactly("a.php");
    assertThat(loaded.kinds()).containsExactly(Kind.UNLISTED_ITEMS);
    assertThat(loaded.said())
        .contains("1 line and 4 branches and 1 function that it does not list");
  }

  @ParameterizedTest
  @CsvSource({"1,'for A.java, which was left out'", "3,'for 3 files, such as A.java,'"})
  void filesWithOnlyTotalsGiveOneWarning(int files, String words) throws IOException {
    String totalsOnly = "<file name='A.java'><metrics statements='8' methods='2'/></file>";

    Loaded loaded = Loaded.from(project(MILLISECONDS, totalsOnly.repeat(files)));

    assertThat(loaded.paths()).isEmpty();
    assertThat(loaded.kinds()).containsOnlyOnce(Kind.INCOMPLETE_INPUT);
    assertThat(loaded.said()).contains("no line data " + words);
  }

  @Test
  void thePathBeatsTheNameAndTestCodeIsSkipped() throws IOException {
    Loaded loaded =
        Loaded.from(
            """
            <coverage>
              <project><package name="shop">
                <file name="A.java" path="src/A.java"><line num="1" type="stmt" count="1"/></file>
              </package></project>
              <testproject>
                <file name="ATest.java"><line num="1" type="stmt" count="1"/></file>
              </testproject>
            </coverage>
            """);

    assertThat(loaded.paths()).containsExactly("src/A.java");
  }

  @Test
  void oddEntriesAreDroppedOrMendedWithAWarning() throws IOException {
    String entries =
        """
        <line num="0" type="stmt" count="1"/>
        <line num="1" type="loop" count="1"/>
        <line num="2" type="stmt" count="-4"/>
        """;

    Loaded loaded = Loaded.from(file(SECONDS, "a.js", entries));

    assertThat(loaded.file().lines()).hasToString("{2=0}");
    assertThat(loaded.kinds())
        .containsExactlyInAnyOrder(Kind.DROPPED_RECORD, Kind.DROPPED_RECORD, Kind.NEGATIVE_COUNT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <line type="stmt" count="1"/>             | has no num
          <line num="x" type="stmt" count="1"/>     | expected a whole number
          <line num="1" type="stmt"/>               | has no count
          <line num="1" type="method" name="f"/>    | has no count
          <line num="1" type="cond" truecount="1"/> | has no falsecount
          </file><file>                             | neither a path nor a name
          """)
  void aBadEntryIsAnErrorThatKeepingGoingSkips(String bad, String message) throws IOException {
    String report = file(SECONDS, "a.js", "<line num='7' type='stmt' count='1'/>" + bad);

    Loaded kept = Loaded.from(Covbridge.loader().keepGoing(true), report.getBytes(UTF_8));

    assertThat(errorOf(report).toString()).startsWith("input:2:").contains(message);
    assertThat(kept.file().lines()).hasToString("{7=1}");
    assertThat(kept.kinds()).containsExactly(Kind.SKIPPED_ERROR);
  }

  @Test
  void anotherFormatWithTheSameRootIsAnError() {
    byte[] cobertura = "<coverage><packages/></coverage>".getBytes(UTF_8);

    assertThat(errorOf(() -> Loaded.from(Covbridge.loader().format("clover"), cobertura)).message())
        .contains("has no <project>");
  }

  @ParameterizedTest
  @CsvSource({
    "1700000000,    9223372036854775807, 1,     on one line",
    "1700000000,    90000,               30,    implied",
    "1700000000000, 1,                   50001, on one line"
  })
  void branchesAreLimited(String generated, long count, int entries, String limit) {
    String entry = "<line num='1' type='cond' truecount='" + count + "' falsecount='1'/>";

    var error = errorOf(file(generated, "a", entry.repeat(entries)));

    assertThat(error.kind()).isEqualTo(Kind.LIMIT_EXCEEDED);
    assertThat(error.message()).contains(limit);
  }

  @ParameterizedTest
  @CsvSource({"BRANCHES,FULL", "BRANCH_COUNTS,PARTIAL", "MCDC,NONE"})
  void itDeclaresWhatItCarries(Feature feature, Support support) {
    assertThat(new CloverFormat().support(feature)).isEqualTo(support);
  }

  @Test
  void methodsOfOneSignatureOnOneLineStayApart() throws IOException {
    String entries =
        """
        <line num="1" type="method" signature="run()" count="1"/>
        <line num="1" type="method" signature="run()" count="0"/>
        """;

    assertThat(Loaded.from(file(MILLISECONDS, "A.java", entries)).file().functions())
        .extracting(FunctionCoverage::name, FunctionCoverage::count)
        .containsExactly(tuple("run()", 1L), tuple("run():2", 0L));
  }

  @Test
  void filesInsideMetricsAreRead() throws IOException {
    String file = "<file name='%s'><metrics/><line num='1' count='2' type='stmt'/></file>";
    String content =
        "<metrics><package><metrics>"
            + file.formatted("a.js")
            + "</metrics></package>"
            + file.formatted("b.js")
            + "</metrics>";

    Loaded loaded = Loaded.from(project(MILLISECONDS, content));

    assertThat(loaded.paths()).containsExactly("a.js", "b.js");
    assertThat(loaded.said()).isEmpty();
  }
}
