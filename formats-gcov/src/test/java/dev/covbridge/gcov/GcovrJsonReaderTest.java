package dev.covbridge.gcov;

import static dev.covbridge.testdata.Loaded.errorOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Condition;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GcovrJsonReaderTest {
  private static String document(String version, String members) {
    return "{'gcovr/format_version':'%s','files':[{%s,'file':'a.c'}]}"
        .formatted(version, members)
        .replace('\'', '"');
  }

  private static Loaded lines(String entries) throws IOException {
    return Loaded.from(document("0.14", "'lines':[" + entries + "]"));
  }

  @ParameterizedTest
  @CsvSource({"0.14,'[3:[2, 14, 20]]'", "0.6,'[3:[24, 12]]'"})
  void entriesOfALineAreSummedAndBranchesPairedByIdOrEarlierByPosition(
      String version, String branches) throws IOException {
    String entries =
        """
        'lines':[
        {'line_number':3,'count':1,'branches':[
          {'count':4,'source_block_id':2,'destination_block_id':4},
          {'count':2,'source_block_id':2,'destination_block_id':3,'fallthrough':true}]},
        {'line_number':3,'count':5,'branches':[
          {'count':20,'source_block_id':7,'destination_block_id':1,'throw':true},
          {'count':10,'source_block_id':2,'destination_block_id':4,'branchno':null}]}]
        """;

    Loaded loaded = Loaded.from(document(version, entries));

    assertThat(loaded.file().lines()).hasToString("{3=6}");
    assertThat(loaded.file().branches()).hasToString(branches);
    assertThat(loaded.kinds()).containsExactly(Kind.COUNTED_DIFFERENTLY);
    assertThat(loaded.said()).contains("--merge-lines");
  }

  @Test
  void branchesKeepTheirFlagsAndAreNeverEvaluatedOnlyWhereNothingRan() throws IOException {
    FileCoverage file =
        lines(
                """
                {'line_number':1,'count':0,'branches':[
                  {'count':0,'fallthrough':true,'throw':null},{'count':0,'throw':true}]},
                {'line_number':2,'count':1,'branches':[{'count':0},{'count':0}]},
                {'line_number':3,'count':0,'branches':[{'count':1},{'count':0}]}
                """)
            .file();

    assertThat(file.branches()).hasToString("[1:[-, -], 2:[0, 0], 3:[1, 0]]");
    assertThat(file.branches().has(0, BranchFlag.FALLTHROUGH)).isTrue();
    assertThat(file.branches().has(0, BranchFlag.THROW)).isFalse();
    assertThat(file.branches().has(1, BranchFlag.THROW)).isTrue();
  }

  @Test
  void excludedItemsAreLeftOutAndCountedApart() throws IOException {
    String members =
        """
        'lines':[
        {'line_number':1,'count':0,'gcovr/noncode':true},
        {'line_number':2,'count':7,'gcovr/excluded':true,'branches':[{'count':7}],
          'conditions':[{'count':2}]},
        {'line_number':3,'count':1,'branches':[{'count':1},{'count':0}]},
        {'line_number':3,'count':8,'gcovr/excluded':true,
          'branches':[{'count':8,'gcovr/excluded':true}]},
        {'line_number':4,'count':1,'conditions':[{'count':2,'gcovr/excluded':true}]}],
        'functions':[{'name':'<unknown function>','lineno':0,'gcovr/excluded':true}]
        """;

    FileCoverage file = Loaded.from(document("0.14", members)).file();

    assertThat(file.lines()).hasToString("{3=1, 4=1}");
    assertThat(file.branches()).hasToString("[3:[0]]");
    assertThat(file.decisions()).isEmpty();
    assertThat(file.functions()).isEmpty();
    assertThat(file.excluded().lines()).isEqualTo(new Ratio(1, 1));
    assertThat(file.excluded().branches()).isEqualTo(new Ratio(2, 2));
    assertThat(file.excluded().mcdc()).isEqualTo(new Ratio(4, 4));
    assertThat(file.excluded().functions()).isEqualTo(new Ratio(0, 1));
  }

  @Test
  void conditionsOfEqualNumberAndSizeAreOred() throws IOException {
    FileCoverage file =
        lines(
                """
                {'line_number':1,'count':1,'conditions':[
                  {'conditionno':0,'count':4,'not_covered_true':[1],'not_covered_false':[0,1]}]},
                {'line_number':1,'count':1,'conditions':[
                  {'count':4,'not_covered_true':[],'not_covered_false':[1]},
                  {'conditionno':0,'count':2,'not_covered_true':[0]},
                  {'count':0}]}
                """)
            .file();

    assertThat(file.decisions()).hasSize(2);
    assertThat(file.decisions().get(1).conditions())
        .containsExactly(Condition.ofOutcomes(1, 1), Condition.ofOutcomes(1, 0));
    assertThat(file.totals().mcdc()).isEqualTo(new Ratio(4, 6));
  }

  @Test
  void aFunctionOnLineZeroStartsAtItsFirstLineOrIsDropped() throws IOException {
    String members =
        """
        'functions':[
          {'name':'_Z1fv','demangled_name':'f()','lineno':0,'execution_count':2},
          {'name':null,'demangled_name':'g()','lineno':7,'pos':['7:5','9:1']},
          {'name':'lost','lineno':0}],
        'lines':[
          {'line_number':4,'count':2,'function_name':'f()'},
          {'line_number':3,'count':2,'function_name':'f()'},
          {'line_number':8,'count':0,'function_name':null}]
        """;

    Loaded loaded = Loaded.from(document("0.14", members));

    assertThat(loaded.file().functions())
        .containsExactly(
            FunctionCoverage.of("_Z1fv", 3, 2).withReadableName("f()"),
            FunctionCoverage.of("g()", 7, 0).withEndLine(9));
    assertThat(loaded.kinds()).containsExactly(Kind.DROPPED_RECORD);
    assertThat(loaded.said()).contains("lost");
  }

  @Test
  void whatIsDroppedOrChangedIsSaid() throws IOException {
    Loaded loaded =
        lines(
            """
            {'line_number':0,'count':1},
            {'line_number':1,'count':-3,'gcovr/decision':{'type':'uncheckable'},'gcovr/md5':'ab'},
            {'line_number':2,'count':1,'gcovr/decision':{'type':'switch','count':1},'calls':[]}
            """);

    assertThat(loaded.file().lines()).hasToString("{1=0, 2=1}");
    assertThat(loaded.file().lines().hasChecksums()).isFalse();
    assertThat(loaded.kinds())
        .containsExactlyInAnyOrder(
            Kind.DROPPED_RECORD, Kind.NEGATIVE_COUNT, Kind.COUNTED_DIFFERENTLY);
  }

  @ParameterizedTest
  @CsvSource({"0.2,true", "0.15,true", "0.16,false", "0.100,false", "1.0,false"})
  void versionsAreComparedByTheirParts(String version, boolean known) throws IOException {
    Loaded loaded = Loaded.from(document(version, "'lines':[{'line_number':1,'count':1}]"));

    assertThat(loaded.file().lines()).hasToString("{1=1}");
    assertThat(loaded.kinds().contains(Kind.UNKNOWN_VERSION)).isEqualTo(!known);
  }

  @Test
  void theFirstVersionIsANumberAndComesLast() throws IOException {
    Loaded loaded =
        Loaded.from(
            """
            {"files": [{"file": "a.c", "lines": [
              {"branches": [], "count": 2, "line_number": 1, "gcovr/noncode": false}]}],
             "gcovr/format_version": 0.1}
            """);

    assertThat(loaded.file().lines()).hasToString("{1=2}");
    assertThat(loaded.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"gcovr/format_version":"0.14"}                      | has no "files"
          {"gcovr/format_version":"0.6","files":[]} {"gcovr/summary_format_version":"0.6"} | only gcovr's summary
          {"files":[{"filename":"a.c","line_total":3}]}        | only gcovr's summary
          {"files":[{"file":"a.c","gcovr/diff":"changed"}]}    | comparison
          {"files":[{"lines":[]}]}                             | no path
          {"files":[{"lines":[{"count":1}]}]}                  | no "line_number"
          {"files":[{"lines":[{"line_number":1}]}]}            | no "count"
          {"files":[{"lines":[{"branches":[{}]}]}]}            | a branch has no "count"
          {"files":[{"functions":[{"lineno":1}]}]}             | no name
          {"files":[{"functions":[{"pos":["1:1","end"]}]}]}    | a line and a column
          """)
  void whatIsNoReportIsAnErrorWithItsPlace(String document, String message) {
    Diagnostic error =
        errorOf(
            () -> Loaded.from(Covbridge.loader().format("gcovr-json"), document.getBytes(UTF_8)));

    assertThat(error.toString()).startsWith("input:1:").contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          branches   | {"count":1}          | 100001 | 1  | on one line
          conditions | {"count":2000000000} | 1      | 1  | on one line
          conditions | {"count":120000}     | 2      | 1  | on one line
          conditions | {"count":180000}     | 1      | 30 | implied
          """)
  void branchesAndConditionsAreLimited(
      String key, String item, int items, int entries, String limit) {
    String list = String.join(",", Collections.nCopies(items, item));
    String entry = "{'line_number':1,'count':1,'" + key + "':[" + list + "]}";

    Diagnostic error = errorOf(() -> lines(String.join(",", Collections.nCopies(entries, entry))));

    assertThat(error.kind()).isEqualTo(Kind.LIMIT_EXCEEDED);
    assertThat(error.message()).contains(limit);
  }
}
