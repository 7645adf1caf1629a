package dev.covbridge.lcov;

import static dev.covbridge.testdata.Loaded.errorOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Level;
import dev.covbridge.io.Limit;
import dev.covbridge.io.Limits;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Totals;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TracefileReaderTest {
  /** Reads records, separated by spaces or lines, as the one section of a.c. */
  private static Loaded section(String records) throws IOException {
    return Loaded.from(
        "SF:a.c\n" + records.replaceAll(" +(?=[A-Z]+:)", "\n") + "\nend_of_record\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"c", "cpp", "marked"})
  void totalsAreThoseThatLcovPrints(String program) throws IOException {
    Totals totals = Covbridge.read(Fixtures.report(program + "/gcc12/lcov.info")).totals();

    assertThat(Files.readString(Fixtures.report(program + "/gcc12/lcov.summary.txt")))
        .contains(
            said(totals.lines(), "lines"),
            said(totals.functions(), "functions"),
            said(totals.branches(), "branches"));
  }

  private static String said(Ratio ratio, String items) {
    return "(" + ratio.covered() + " of " + ratio.total() + " " + items + ")";
  }

  @Test
  void repeatedRecordsSectionsAndTestNamesAreSummed() throws IOException {
    Loaded loaded =
        Loaded.from(
            """
        TN:one
        SF:a.c
        BRDA:2,0,1,-
        DA:2,1
        BRDA:2,0,0,3
        DA:2,4
        BRDA:2,0,0,1
        LF:99
        end_of_record
        # a comment
        TN:two
        TD:described
        KF:a.c
        DA:1,0
        BRDA:2,7,0,1
        BRDA:2,7,1,0
        end_of_record
        """);

    assertThat(loaded.file().lines()).hasToString("{1=0, 2=5}");
    assertThat(loaded.file().branches()).hasToString("[2:[5, 0]]");
    assertThat(loaded.kinds()).containsExactly(Kind.COUNTED_DIFFERENTLY, Kind.TEST_NAMES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "FN:3,f FNDA:2,f | [f@3=2]",
        "FN:3,f | [f@3=0]",
        "FNDA:2,f FN:3,f | [f@3=2]",
        "FN:3,9,g<a, b> FNDA:2,g<a, b> | [g<a, b>@3-9=2]",
        "FN:3,f FNDA:2,f FNDA:5,f | [f@3=7]",
        "FN:3,f FN:8,f FN:9,g FNDA:4,g FNDA:1,f FNDA:2,f | [f@3=1, f@8=2, g@9=4]",
        "FN:3,f FN:8,f@8 FNDA:1,f FNDA:2,f@8 | [f@3=1, f@8=2]",
        "FNL:0,3,5 FNA:0,1,a FNA:0,0,b | [a@3-5=1, b@3-5=0]",
        "FNA:4,1,a FNL:4,3 | [a@3=1]",
        "FNL:0,3 FNA:0,1,a FNL:0,7, FNA:0,2,b | [a@3=1, b@7=2]"
      })
  void readsEveryFormOfFunction(String records, String functions) throws IOException {
    Loaded loaded = section(records);

    assertThat(loaded.file().functions()).hasToString(functions);
    assertThat(loaded.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FN:,f",
        "FN:f",
        "FN:0,f",
        "FN:-1,f",
        "FNDA:1,f",
        "FNA:0,1,f",
        "FNL:0, FNA:0,1,f",
        "DA:0,1",
        "BRDA:0,0,0,1",
        "MCDC:0,1,t,1,0,a"
      })
  void aRecordWithoutAPlaceIsDroppedWithAWarning(String records) throws IOException {
    Loaded loaded = section(records);

    assertThat(loaded.file()).isEqualTo(FileCoverage.builder("a.c").build());
    assertThat(loaded.kinds()).containsExactly(Kind.DROPPED_RECORD);
  }

  @ParameterizedTest
  @CsvSource({
    "-7,0,NEGATIVE_COUNT",
    "18446744073709551614,0,NEGATIVE_COUNT",
    "NaN,0,INEXACT_COUNT",
    "=====,0,INEXACT_COUNT",
    "0.2,1,INEXACT_COUNT",
    "1.84467440737096e+19,9223372036854775807,SATURATED_COUNT"
  })
  void anOddCountIsReplacedWithAWarning(String text, long count, Kind kind) throws IOException {
    Loaded loaded = section("DA:3," + text);

    assertThat(loaded.file().lineCount(3)).hasValue(count);
    assertThat(loaded.kinds()).containsOnly(kind);
    assertThat(loaded.said()).contains("input:2:");
  }

  @Test
  void flagsAndLabelsOfBranchesAreKeptAndUnreachableOnesNotCounted() throws IOException {
    Branches branches =
        section("BRDA:8,f0,max(a,b),6 BRDA:8,e0,max(c,d),0 BRDA:9,eU0,0,0").file().branches();

    assertThat(branches.label(0)).isEqualTo("max(a,b)");
    assertThat(branches.has(0, BranchFlag.FALLTHROUGH)).isTrue();
    assertThat(branches.has(1, BranchFlag.THROW)).isTrue();
    assertThat(branches.has(2, BranchFlag.UNREACHABLE)).isTrue();
    assertThat(branches.ratio()).isEqualTo(new Ratio(1, 2));
  }

  @Test
  void textIdsSortAsPeopleWould() throws IOException {
    Branches branches =
        section(
                "BRDA:1,None,to line 10,3 BRDA:1,None,to line 9,2 BRDA:1,None,exit,1 BRDA:1,None,to line 9b,5 BRDA:1,Other,0,4")
            .file()
            .branches();

    assertThat(IntStream.range(0, branches.size()).mapToObj(branches::count))
        .containsExactly(4L, 1L, 2L, 5L, 3L);
  }

  @Test
  void bazelsStatesAreBranches() throws IOException {
    assertThat(section("BA:4,2 BA:4,1 BA:5,0").file().branches()).hasToString("[4:[1, 0], 5:[-]]");
  }

  @Test
  void anOutcomeThatComesAgainStartsAnotherDecision() throws IOException {
    FileCoverage file =
        section(
                "MCDC:4,1,t,1,0,f(a,b) MCDC:4,1,f,0,0,f(a,b) MCDC:4,1,t,1,0,0 MCDC:4,1,f,2,0,0 MCDC:5,U1,t,0,0,c")
            .file();

    assertThat(file.decisions())
        .extracting(d -> d.conditions().get(0).label())
        .containsExactly("f(a,b)", "", "c");
    assertThat(file.totals().mcdc()).isEqualTo(new Ratio(3, 4));
  }

  @Test
  void manyRepeatsOfOneBranchAreSummed() throws IOException {
    assertThat(section("BRDA:1,0,0,1\n".repeat(140_000)).file().branches())
        .hasToString("[1:[140000]]");
  }

  @Test
  void filesConcatenatedWithoutAFinalNewlineStayApart() throws IOException {
    Loaded loaded =
        Loaded.from(
            "SF:a\nDA:1,1\nend_of_recordSF:b\nDA:2,2\nend_of_record\uFEFFTN:\nSF:c\nend_of_record");

    assertThat(Facts.lines(loaded.report())).containsExactly("a:1=1", "b:2=2");
    assertThat(loaded.paths()).containsExactly("a", "b", "c");
    assertThat(loaded.diagnostics()).isEmpty();
  }

  @Test
  void anUnknownTagWarnsOnceAndOtherTextEachTime() throws IOException {
    assertThat(section("XY:1 XY:2\nlog line\nanother").kinds())
        .containsExactly(Kind.UNKNOWN_TEXT, Kind.UNKNOWN_TEXT, Kind.UNKNOWN_TEXT);
  }

  @Test
  void totalsWithoutRecordsWarn() throws IOException {
    assertThat(section("LF:10 LH:5").said()).contains("summary only");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DA:1,1x | expected an execution count but found \"1x\"",
        "DA:x,1 | expected a line number",
        "DA:4294967296,1 | expected a line number but found \"4294967296\", which is above 2147483647",
        "DA:1 | expected a comma and an execution count",
        "DA:1,1,DA:2 | expected a checksum",
        "BRDA:1,0,1 | expected a branch, a comma and its count",
        "BRDA:1,,0,1 | expected a block",
        "BA:1,3 | expected a state from 0 to 2",
        "FN:1, | expected a function's name",
        "MCDC:1,2,x,1,0,a | expected t or f",
        "MCDC:1,2,t,1,2,a | a decision of 2 conditions has no condition 2",
        "SF:b.c | the section for a.c has no end_of_record"
      })
  void aGarbledRecordIsAnErrorAtItsLine(String record, String message) {
    assertThat(errorOf(() -> section(record)).toString()).startsWith("input:2: " + message);
  }

  @Test
  void dataNeedsASectionAndASectionAPathAndAnEnd() {
    assertThat(errorOf("TN:\nDA:1,1\n").message()).contains("outside a section");
    assertThat(errorOf("TN:\nSF:\n").message()).contains("expected the path");
    assertThat(errorOf("SF:a.c\nDA:1,1\n").message()).contains("cut off");
  }

  @Test
  void keepingGoingSkipsOnlyTheBadRecordOrSection() throws IOException {
    Loaded loaded =
        Loaded.from(
            Covbridge.loader().keepGoing(true),
            "SF:a\nDA:1,x\nDA:2,2\nend_of_record\nSF:b\nDA:1,1\nSF:c\nDA:3,3\nend_of_record\n"
                .getBytes(UTF_8));

    assertThat(Facts.lines(loaded.report())).containsExactly("a:2=2", "c:3=3");
    assertThat(loaded.kinds()).containsExactly(Kind.SKIPPED_ERROR, Kind.SKIPPED_ERROR);
  }

  @ParameterizedTest
  @ValueSource(strings = {"BRDA:1,0,0,1\nBRDA:1,0,1,1\nBRDA:1,1,0,1", "MCDC:1,3,t,1,0,a"})
  void tooManyBranchesOnALineAreRefused(String records) {
    ReportLoader loader =
        Covbridge.loader().limits(Limits.defaults().with(Limit.BRANCHES_PER_LINE, 2));

    assertThat(
            errorOf(
                    () ->
                        Loaded.from(
                            loader, ("SF:a\n" + records + "\nend_of_record\n").getBytes(UTF_8)))
                .kind())
        .isEqualTo(Kind.LIMIT_EXCEEDED);
  }

  @Test
  void aBlockLabelThatStartsLikeAFlagIsNoFlag() throws IOException {
    Branches branches =
        Loaded.from("SF:a.c\nBRDA:1,else,0,1\nBRDA:2,eNone,0,1\nend_of_record\n").file().branches();

    assertThat(branches.has(0, BranchFlag.THROW)).isFalse();
    assertThat(branches.has(1, BranchFlag.THROW)).isTrue();
  }

  @Test
  void aBranchNeedsAnId() {
    assertThat(Loaded.errorOf("SF:a.c\nBRDA:1,0,,1\nend_of_record\n").message())
        .contains("expected a branch");
  }

  @Test
  void oneUnreachableSenseTakesItsConditionWithAWarning() throws IOException {
    Loaded loaded = Loaded.from("SF:a.c\nMCDC:1,U1,t,0,0,a\nMCDC:1,1,f,3,0,a\nend_of_record\n");

    assertThat(loaded.file().totals().mcdc().total()).isZero();
    assertThat(loaded.kinds()).containsExactly(Kind.ADAPTED_DATA);
  }

  @Test
  void aNameWithItsLineStaysWhereThePlainNameStartsThereToo() throws IOException {
    assertThat(Loaded.from("SF:a.c\nFN:5,f\nFN:5,f@5\nend_of_record\n").file().functions())
        .extracting(FunctionCoverage::name)
        .containsExactly("f", "f@5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DA:undefined,1",
        "DA:,1",
        "BRDA:undefined,0,0,2",
        "BRDA:,0,0,2",
        "FN:undefined,helper\nFNDA:2,helper",
        "FNL:0,undefined\nFNA:0,1,helper"
      })
  void aRecordWithoutALineNumberIsDroppedWithAWarning(String record) throws IOException {
    Loaded loaded = Loaded.from("SF:a.ts\n" + record + "\nDA:2,3\nend_of_record\n");

    assertThat(loaded.file()).isEqualTo(FileCoverage.builder("a.ts").addLine(2, 3).build());
    assertThat(loaded.kinds()).containsExactly(Kind.DROPPED_RECORD);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FN:3,undefined,f\nFNDA:2,f",
        "FN:3,null,f\nFNDA:2,f",
        "FN:3,,f\nFNDA:2,f",
        "FNL:0,3,undefined\nFNA:0,2,f"
      })
  void aFunctionWhoseEndIsNoNumberHasNoEnd(String records) throws IOException {
    String namedUndefined = "FN:9,undefined\n";

    Loaded loaded =
        Loaded.from("SF:a.ts\n" + namedUndefined + records + "\nDA:3,2\nend_of_record\n");

    assertThat(loaded.file().functions())
        .containsExactly(FunctionCoverage.of("f", 3, 2), FunctionCoverage.of("undefined", 9, 0));
    assertThat(loaded.said()).isEmpty();
  }

  @Test
  void totalsWithoutRecordsAndSeveralTestNamesAreNotes() throws IOException {
    Loaded loaded =
        Loaded.from(
            """
      TN:unit
      SF:a.ts
      FNF:4
      FNH:3
      DA:1,1
      end_of_record
      TN:system
      SF:a.ts
      BRF:2
      DA:1,1
      end_of_record
      """);

    assertThat(loaded.diagnostics()).allMatch(each -> each.level() == Level.NOTE);
    assertThat(loaded.said())
        .contains(
            "count 4 functions that it does not list",
            "count 2 branches",
            "2 test names: \"system\" and \"unit\"");
  }
}
