package dev.covbridge.llvmjson;

import static dev.covbridge.testdata.Loaded.errorOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.Condition;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Loaded;
import dev.covbridge.testdata.Written;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportReaderTest {
  private static String export(String file, String functions, String version) {
    return ("{'data':[{'files':[{"
            + file
            + ",'filename':'a.c'}],'functions':["
            + functions
            + "]}],'type':'llvm.coverage.json.export','version':'"
            + version
            + "'}")
        .replace('\'', '"');
  }

  private static Loaded segments(String segments) throws IOException {
    return Loaded.from(export("'segments':[" + segments + "]", "", "2.0.1"));
  }

  @Test
  void aLineHasTheLargestOfTheCarriedCountAndItsStarts() throws IOException {
    Loaded loaded =
        segments(
            "[1,9,6,true,true,false],[2,1,0,false,true,false],[2,8,6,true,false,false],[3,9,2,true,false,true],[4,5,2,true,true,false],[4,9,6,true,false,false],[6,2,0,false,false,false]");

    assertThat(loaded.file().lines()).hasToString("{1=6, 3=6, 4=2, 5=6, 6=6}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {"'x':0 | 2.0.1 | {}", "'mcdc_records':[] | 2.0.1 | {1=5}", "'x':0 | 3.1.0 | {1=5}"})
  void aLineThatOpensSkippedCountsFromLlvm18On(String member, String version, String lines)
      throws IOException {
    String file =
        member
            + ",'segments':[[1,1,0,false,true,false],[1,5,5,true,true,false],[1,9,0,false,false,false]]";

    assertThat(Loaded.from(export(file, "", version)).file().lines()).hasToString(lines);
  }

  @Test
  void readsShortSegmentsWithNumbersForFlagsAndLongerOnes() throws IOException {
    assertThat(segments("[1,1,3,1,1],[2,2,0,0,0,0,'later']").file().lines())
        .hasToString("{1=3, 2=3}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-2", "9223372036854775807", "18446744073709551614"})
  void anUnderflowedCountIsZeroWithAWarning(String count) throws IOException {
    Loaded loaded = segments("[1,1," + count + ",true,true],[1,2,0,false,false]");

    assertThat(loaded.file().lines()).hasToString("{1=0}");
    assertThat(loaded.kinds()).containsExactly(Kind.NEGATIVE_COUNT);
  }

  @ParameterizedTest
  @CsvSource({"2.0.1,2,4", "3.1.0,2,2"})
  void instancesOfABranchAreSummedFromLlvm21On(String version, int taken, int total)
      throws IOException {
    String file = "'segments':[],'branches':[[2,5,2,9,1,0,0,0,4],[2,5,2,9,0,3,0,0,4]]";

    assertThat(Loaded.from(export(file, "", version)).file().totals().branches())
        .isEqualTo(new Ratio(taken, total));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,5,[true,false]",
        "1,1,0,5,[true,false]",
        "1,1,0,0,5,[true,false]",
        "1,1,0,0,5,[true,false],[{'conditions':[false,null],'executed':true,'result':false}]"
      })
  void readsEveryLengthOfMcdcRecord(String rest) throws IOException {
    FileCoverage file =
        Loaded.from(export("'segments':[],'mcdc_records':[[2,5,2,20," + rest + "]]", "", "3.1.0"))
            .file();

    assertThat(file.decisions().get(0).conditions())
        .extracting(Condition::isCovered)
        .containsExactly(true, false);
  }

  @Test
  void aFunctionOfAFileThatWasFilteredOutIsDroppedSilently() throws IOException {
    Loaded loaded =
        Loaded.from(
            export(
                "'segments':[]",
                "{'name':'f','count':1,'filenames':['b.c'],'regions':[[1,1,2,2,1,0,0,0]]}",
                "2.0.1"));

    assertThat(loaded.file().functions()).isEmpty();
    assertThat(loaded.diagnostics()).isEmpty();
  }

  @Test
  void whatIsMissingOrUnknownWarns() throws IOException {
    String plain = export("'segments':[]", "", "2.0.1");

    assertThat(Loaded.from(plain.replace("functions", "other")).said()).contains("no functions");
    assertThat(Loaded.from(plain.replace("2.0.1", "4.0.0")).kinds())
        .containsExactly(Kind.UNKNOWN_VERSION);
    assertThat(Loaded.from("warning: 2 functions have mismatched data\n" + plain).said())
        .contains("mismatched data");
    assertThat(
            Loaded.from(export("'segments':[]", "{'name':'f','filenames':['a.c']}", "2.0.1"))
                .said())
        .contains("no start line");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'summary':{} | `` | summary only",
        "'segments':[[1,1,1]] | `` | a segment is too short",
        "'segments':[[2,1,1,1,1],[1,1,0,0,0]] | `` | not sorted",
        "'segments':[[1,1,'x',1,1]] | `` | expected an execution count",
        "'segments':[[-1,1,1,1,1]] | `` | found -1",
        "'segments':[[1,1,1,1,1],[2000000000,1,0,0,0]] | `` | REGION_LINES",
        "'segments':[],'expansions':[{}] | `` | no \"source_region\"",
        "'segments':[],'mcdc_records':[[1,1,1,2,[true],[{'conditions':[]}]]] | `` | a test vector has 0 conditions",
        "'segments':[] | {'name':'f'} | no \"filenames\"",
        "'segments':[] | {'name':'f','filenames':['a.c'],'regions':[[1,1,2000000000,1,1,0,0,0]]} | REGION_LINES",
        "'segments':[] | {'name':'f','filenames':['a.c'],'regions':[[1,1,2,1,1,7,0,0]]} | no file name 7"
      })
  void aFaultIsAnErrorThatNamesItsCause(String file, String functions, String message) {
    assertThat(errorOf(export(file, functions, "2.0.1")).toString())
        .startsWith("input")
        .contains(message);
  }

  @Test
  void anotherTypeIsAnError() {
    assertThat(
            errorOf(export("'segments':[]", "", "2.0.1").replace("json.export", "other")).message())
        .contains("expected the type");
  }

  @Test
  void theBranchOfASystemMacroHasNoExtentAndStillCountsInTheSummary() throws IOException {
    String branch = "'branches':[[2,3,2,3,5,0,0,0,4]]";
    String function =
        "{'name':'f','count':5,'filenames':['a.c'],'regions':[[1,9,3,2,5,0,0,0],[2,3,2,3,5,0,0,0]],"
            + branch
            + "}";
    Report report =
        Loaded.from(
                export(
                    "'segments':[[1,9,5,true,true,false],[3,2,0,false,false,false]]," + branch,
                    function,
                    "2.0.1"))
            .report();

    Written written = Written.as("llvm-json", report);

    assertThat(written.text()).contains("\"totals\":{\"branches\":{\"count\":2,\"covered\":1");
    assertThat(written.readBack().report()).isEqualTo(report);
  }

  @Test
  void aLongerMcdcRecordIsRead() throws IOException {
    String file = "'segments':[],'mcdc_records':[[1,1,1,5,0,5,[true,false],7,{}]]";

    assertThat(Loaded.from(export(file, "", "2.0.1")).file().totals().mcdc()).hasToString("1/2");
  }

  @Test
  void aBranchOnAPatternOfAnUnusedRustFunctionIsFolded() throws IOException {
    // The pattern of "if let Some(x) = v" in columns 12 to 19 of line 2 lies in no region.
    Loaded loaded =
        Loaded.from(
            """
      {"data":[{"files":[{"filename":"a.rs","segments":[[1,1,0,true,true,false],[3,2,0,false,false,false]],
        "branches":[[2,12,2,19,0,0,0,0,4],[9,4,9,8,0,0,0,0,4]],"expansions":[]}],
        "functions":[{"name":"unused","count":0,"filenames":["a.rs"],"branches":[],
          "regions":[[1,1,1,20,0,0,0,0],[2,22,2,23,0,0,0,0],[3,1,3,2,0,0,0,0]]}]}],
       "type":"llvm.coverage.json.export","version":"3.1.0"}
      """);

    assertThat(loaded.file().branches()).hasToString("[9:[-, -]]");
  }
}
