package dev.covbridge.go;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.io.Limit;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileParserTest {
  @Test
  void aLineHasTheSumOfItsBlocks() throws IOException {
    Loaded loaded =
        Loaded.from(
            """
        mode: count
        /p/a.go:4.12,6.3 1 2
        /p/a.go:3.28,4.12 2 5
        /p/a.go:8.14,8.15 0 0
        """);

    assertThat(loaded.file().lines()).hasToString("{3=5, 4=7, 5=2, 6=2, 8=0}");
    assertThat(loaded.file().totals().regions()).isEqualTo(new Ratio(3, 3));
    assertThat(loaded.file().isRanOrNot()).isFalse();
    assertThat(loaded.diagnostics()).isEmpty();
  }

  @Test
  void inSetModeNothingRunsMoreThanOnce() throws IOException {
    FileCoverage file =
        Loaded.from(
                """
        mode: set
        /p/a.go:3.28,4.12 1 1
        /p/a.go:4.12,5.3 1 1
        /p/a.go:3.28,4.12 1 1
        """)
            .file();

    assertThat(file.lines()).hasToString("{3=1, 4=1, 5=1}");
    assertThat(file.statements()).hasToString("[3.28-4.12*1=1, 4.12-5.3*1=1]");
    assertThat(file.isRanOrNot()).isTrue();
  }

  @Test
  void repeatsAreSummedHoweverFarApart() throws IOException {
    String binary = "/p/a.go:2.1,2.9 1 1\n/p/a.go:1.1,1.9 3 0\n/p/b.go:1.1,1.9 1 2\n";
    String manyInARow = "/p/b.go:1.1,1.9 1 1\n".repeat(5000);

    Report report = Loaded.from("mode: atomic\n" + binary.repeat(7) + manyInARow).report();

    assertThat(report.files())
        .extracting(file -> file.statements().toString())
        .containsExactly("[1.1-1.9*3=0, 2.1-2.9*1=7]", "[1.1-1.9*1=5014]");
  }

  @Test
  void sectionsMergeLikeSeparateInputs() throws IOException {
    FileCoverage file =
        Loaded.from(
                """
        mode: set
        /p/a.go:1.1,1.9 1 1
        mode: count
        /p/a.go:1.1,1.9 1 4
        """)
            .file();

    assertThat(file.statements()).hasToString("[1.1-1.9*1=5]");
    assertThat(file.lines()).hasToString("{1=5}");
  }

  @Test
  void ofDifferentStatementCountsTheLargerStays() throws IOException {
    Loaded loaded = Loaded.from("mode: count\n/p/a.go:7.1,7.9 3 1\n/p/a.go:7.1,7.9 2 1\n");

    assertThat(loaded.file().statements()).hasToString("[7.1-7.9*3=2]");
    assertThat(loaded.kinds()).containsExactly(Kind.MERGE_CONFLICT);
    assertThat(loaded.said()).contains("/p/a.go: the block on line 7");
  }

  @Test
  void aBlockThatEndsInColumnOneLeavesThatLineOut() throws IOException {
    Loaded loaded = Loaded.from("mode: count\n/p/a.go:3.27,5.1 2 1\n/p/a.go:9.1,9.1 0 1\n");

    assertThat(loaded.file().lines()).hasToString("{3=1, 4=1, 9=1}");
  }

  @Test
  void aBlockWithoutLinesStillHasItsStatements() throws IOException {
    Loaded loaded = Loaded.from("mode: count\n/p/a.go:3.0,2.0 1 1\n/p/a.go:0.0,2.0 2 0\n");

    assertThat(loaded.file().lines().size()).isZero();
    assertThat(loaded.file().totals().regions()).isEqualTo(new Ratio(1, 3));
    assertThat(loaded.kinds()).containsExactly(Kind.DROPPED_RECORD);
  }

  @Test
  void aPathMayHoldColonsSpacesAndDigits() throws IOException {
    assertThat(Loaded.from("mode: set\nC:/my 2:1.1,é/a.go:1.1,1.9 1 1\n").paths())
        .containsExactly("C:/my 2:1.1,é/a.go");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.go:1.1,2.2 1",
        "a.go:1.1,2.2 1 -1",
        "a.go:1.1,2. 1 1",
        ":1.1,2.2 1 1",
        "a.go:1.1,2147483648.2 1 1",
        "a.go:1.1,2.2 99999999999999999999 1",
        "mode: other",
        "PASS"
      })
  void anyOtherRowIsAnErrorWithItsLine(String row) {
    assertThat(Loaded.errorOf("mode: set\n" + row + "\n"))
        .hasToString(
            "input:2: expected PATH:LINE.COLUMN,LINE.COLUMN STATEMENTS COUNT but found \""
                + row
                + '"');
  }

  @Test
  void keepingGoingSkipsOnlyTheBadRow() throws IOException {
    byte[] profile = "mode: set\nPASS\n/p/a.go:1.1,1.9 1 1\n".getBytes(UTF_8);

    Loaded loaded = Loaded.from(Covbridge.loader().keepGoing(true), profile);

    assertThat(loaded.file().lines()).hasToString("{1=1}");
    assertThat(loaded.kinds()).containsExactly(Kind.SKIPPED_ERROR);
  }

  @Test
  void aProfileWithoutRowsOrLastLineEndGetsAWarning() throws IOException {
    assertThat(Loaded.from("mode: set\n").kinds()).containsExactly(Kind.EMPTY_INPUT);
    assertThat(Loaded.from("mode: count\n/p/a.go:1.1,1.9 1 1").kinds())
        .containsExactly(Kind.INCOMPLETE_INPUT);
  }

  @Test
  void aFewRowsCannotAskForMillionsOfLines() {
    String oneHuge = "mode: set\n/p/a.go:1.1,2000000.2 1 1\n";
    String threeLarge =
        """
        mode: set
        /p/a.go:1.1,900000.2 1 1
        /p/b.go:1.1,900000.2 1 1
        /p/c.go:1.1,900000.2 1 1
        """;

    assertThat(Loaded.errorOf(oneHuge).message()).contains(Limit.REGION_LINES.unit());
    assertThat(Loaded.errorOf(threeLarge).message()).contains(Limit.IMPLIED_ITEMS.unit());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.go:3.10,5.2 1 1", "a.y:3.10,5.2 1 1", "a.go:3.1", "mode: set"})
  void aRowBehindAnotherOnItsLineIsRefused(String first) {
    assertThat(Loaded.errorOf("mode: set\n" + first + "shop/b.go:3.10,5.2 1 0\n").toString())
        .startsWith("input:2")
        .contains("two rows share this line");
  }
}
