package dev.covbridge.sonar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Level;
import dev.covbridge.io.Limit;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SonarReaderTest {
  /** Returns a report of {@code a.c} in which {@code elements} start on line 2. */
  private static String ofFile(String elements) {
    return "<coverage version=\"1\"><file path=\"a.c\">\n" + elements + "</file></coverage>";
  }

  @Test
  void aLineRanOrDidNotInAnySpelling() throws IOException {
    Loaded loaded =
        Loaded.from(
            ofFile(
                """
                <lineToCover lineNumber="1" covered="true"/>
                <lineToCover lineNumber="2" covered="false" />
                <lineToCover covered='TRUE' lineNumber='3'></lineToCover>
                <lineToCover lineNumber="4" covered="False"/>
                <lineToCover lineNumber="5" covered="1"/>
                <lineToCover lineNumber="6" covered="0"/>
                """));

    assertThat(loaded.file().lines()).hasToString("{1=1, 2=0, 3=1, 4=0, 5=1, 6=0}");
    assertThat(loaded.file().isRanOrNot()).isTrue();
    assertThat(loaded.said()).isEmpty();
  }

  @Test
  void branchesAreATally() throws IOException {
    Loaded loaded =
        Loaded.from(
            ofFile(
                """
                <lineToCover lineNumber="1" covered="true" branchesToCover="4" coveredBranches="3"/>
                <lineToCover lineNumber="2" covered="true"/>
                <lineToCover lineNumber="3" covered="true" coveredBranches="1" branchesToCover="2"/>
                <lineToCover lineNumber="4" covered="false" branchesToCover="2"/>
                <lineToCover lineNumber="5" covered="true" branchesToCover="0" coveredBranches="0"/>
                """));

    assertThat(loaded.file().talliedBranches()).hasToString("{1=3/4, 3=1/2, 4=0/2}");
    assertThat(loaded.said()).isEmpty();
  }

  @Test
  void tooManyCoveredBranchesAreClampedWithAWarning() throws IOException {
    Loaded loaded =
        Loaded.from(
            ofFile(
                """
                <lineToCover lineNumber="7" covered="true" branchesToCover="2" coveredBranches="3"/>
                <lineToCover lineNumber="8" covered="true" coveredBranches="1"/>
                """));

    assertThat(loaded.file().talliedBranches()).hasToString("{7=2/2}");
    assertThat(loaded.said().lines())
        .containsExactly(
            "input:2: a.c:7 has 3 of 2 branches covered; took 2",
            "input:3: a.c:8 has 1 of 0 branches covered; took 0");
  }

  @Test
  void aRepeatedLineOrFileIsCoveredOnceIfAnyCopyIs() throws IOException {
    Loaded loaded =
        Loaded.from(
            """
            <coverage version="1">
            <file path="a.c">
              <lineToCover lineNumber="1" covered="false" branchesToCover="4" coveredBranches="0"/>
              <lineToCover lineNumber="1" covered="true" branchesToCover="2" coveredBranches="1"/>
              <lineToCover lineNumber="1" covered="true"/>
              <lineToCover lineNumber="2" covered="false"/>
            </file>
            <file path="b.c"><lineToCover lineNumber="1" covered="true"/></file>
            <file path="./a.c">
              <lineToCover lineNumber="1" covered="true" branchesToCover="4" coveredBranches="3"/>
              <lineToCover lineNumber="2" covered="true"/>
            </file>
            <file path="a.c"><lineToCover lineNumber="2" covered="true"/></file>
            </coverage>
            """);

    assertThat(Facts.lines(loaded.report())).containsExactly("a.c:1=1", "a.c:2=1", "b.c:1=1");
    assertThat(loaded.report().files().get(0).talliedBranches()).hasToString("{1=3/4}");
    assertThat(loaded.diagnostics()).noneMatch(said -> said.level() == Level.WARNING);
  }

  @Test
  void whatIsNoPartOfVersionOneIsSkippedWithAWarning() throws IOException {
    Loaded loaded =
        Loaded.from(
            """
            <coverage version="2">
            <file path="a.c">
              <lineToCover lineNumber="0" covered="true"/>
              <method><lineToCover lineNumber="9" covered="true"/></method>
              <lineToCover lineNumber="1" covered="true"/>
            </file>
            <totals/>
            </coverage>
            """);

    assertThat(loaded.file().lines()).hasToString("{1=1}");
    assertThat(loaded.said().lines())
        .containsExactlyInAnyOrder(
            "input:1: expected version 1 but found \"2\"; read as version 1",
            "input:3: skipped line 0 of a.c: lines count from 1",
            "input:4: skipped the unknown element \"method\"",
            "input:7: skipped the unknown element \"totals\"");
  }

  @Test
  void aMissingVersionIsAWarning() throws IOException {
    assertThat(Loaded.from("<coverage><file path='a.c'/></coverage>").said())
        .contains("expected version 1 but found none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          covered="true"                                  | a <lineToCover> has no lineNumber
          lineNumber="1"                                  | a <lineToCover> has no covered
          lineNumber="1" covered="yes"                    | expected true or false as covered but found "yes"
          lineNumber="2147483648" covered="true"          | expected a whole number as lineNumber but found "2147483648"
          lineNumber="1" covered="true" branchesToCover="-2" | expected 0 or more as branchesToCover but found -2
          """)
  void aBadAttributeIsAnErrorWithItsPlace(String attributes, String message) {
    assertThat(Loaded.errorOf(ofFile("  <lineToCover " + attributes + "/>")))
        .hasToString("input:2:3: " + message);
  }

  @Test
  void keepingGoingSkipsOnlyTheBadElements() throws IOException {
    String report =
        """
        <coverage version="1">
        <file><lineToCover lineNumber="9" covered="true"/></file>
        <file path="a.c">
          <lineToCover lineNumber="1" covered="maybe"/>
          <lineToCover lineNumber="2" covered="true"/>
        </file>
        </coverage>
        """;

    Loaded loaded = Loaded.from(Covbridge.loader().keepGoing(true), report.getBytes(UTF_8));

    assertThat(Loaded.errorOf(report)).hasToString("input:2:1: a <file> has no path");
    assertThat(loaded.file().lines()).hasToString("{2=1}");
    assertThat(loaded.kinds()).containsExactly(Kind.SKIPPED_ERROR, Kind.SKIPPED_ERROR);
  }

  @Test
  void aFewBytesCannotAskForMillionsOfBranches() {
    String line =
        "<lineToCover lineNumber=\"1\" covered=\"true\" branchesToCover=\"%d\" coveredBranches=\"0\"/>";

    assertThat(Loaded.errorOf(ofFile(line.formatted(100_001))).toString())
        .startsWith("input:2:")
        .contains(Limit.BRANCHES_PER_LINE.unit());
    assertThat(Loaded.errorOf(ofFile(line.formatted(100_000).repeat(21))).message())
        .contains(Limit.IMPLIED_ITEMS.unit());
  }
}
