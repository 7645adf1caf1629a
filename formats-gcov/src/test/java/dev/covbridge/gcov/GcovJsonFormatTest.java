package dev.covbridge.gcov;

import static dev.covbridge.testdata.Loaded.errorOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.Loaded;
import dev.covbridge.testdata.Written;
import dev.covbridge.testkit.FormatContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GcovJsonFormatTest extends FormatContract {
  GcovJsonFormatTest() {
    super("gcov-json");
  }

  @Override
  protected List<Path> samples() throws IOException {
    return Fixtures.endingIn(".gcov.json.gz");
  }

  /** Returns a document of one file, with its keys in an unhelpful order. */
  private static String document(String members) {
    return ("{'files':[{"
            + members
            + ",'file':'a.c'}],'current_working_directory':'/b','format_version':'2'}\n")
        .replace('\'', '"');
  }

  private static String entry(long count, String branches) {
    return "{'line_number':3,'count':"
        + count
        + ",'unexecuted_block':true,'branches':["
        + branches
        + "]}";
  }

  @Test
  void instancesOfEqualShapeAreSummedAndOthersAreFurtherBlocks() throws IOException {
    String pair = "{'count':%d,'fallthrough':true},{'count':%d,'throw':%b}";

    FileCoverage file =
        Loaded.from(
                document(
                    "'lines':["
                        + String.join(
                            ",",
                            entry(1, pair.formatted(0, 1, false)),
                            entry(0, pair.formatted(0, 0, true)),
                            entry(3, pair.formatted(2, 1, false)))
                        + "]"))
            .file();

    assertThat(file.path()).isEqualTo("/b/a.c");
    assertThat(file.lines()).hasToString("{3=4}");
    assertThat(IntStream.range(0, 4).mapToObj(file.branches()::count))
        .containsExactly(2L, 2L, Branches.NOT_EVALUATED, Branches.NOT_EVALUATED);
  }

  @Test
  void version2GivesLabelsAndConditions() throws IOException {
    FileCoverage file =
        Loaded.from(
                document(
                    """
        'lines':[{'line_number':3,'count':1,'calls':[{'returned':1}],
          'branches':[{'count':1,'source_block_id':2,'destination_block_id':3}],
          'conditions':[{'count':4,'covered':3,'not_covered_true':[],'not_covered_false':[1]}]}]"""))
            .file();

    assertThat(file.branches().label(0)).isEqualTo("2 -> 3");
    assertThat(file.totals().mcdc()).isEqualTo(new Ratio(3, 4));
    assertThat(file.decisions().get(0).conditions().get(1).falseCount()).isZero();
  }

  @Test
  void severalDocumentsInAStreamAreMergedAndFloatsReadExactly() throws IOException {
    Loaded loaded =
        Loaded.from(document("'lines':[{'line_number':1,'count':7.80972e+06}]").repeat(2));

    assertThat(loaded.file().lines()).hasToString("{1=15619440}");
    assertThat(loaded.diagnostics()).isEmpty();
  }

  @Test
  void whatIsChangedOrDroppedWarns() throws IOException {
    assertThat(Loaded.from(document("'lines':[{'line_number':1,'count':-3}]")).said())
        .contains("negative count \"-3\" in a.c");
    assertThat(
            Loaded.from(
                    document(
                        "'functions':[{'demangled_name':'f','start_line':1,'total_prime_paths':2}]"))
                .said())
        .contains("prime-path");
    assertThat(Loaded.from(document("'lines':[]").replace("\"2\"", "\"3\"")).kinds())
        .containsExactly(Kind.UNKNOWN_VERSION);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'lines':[{'count':1}] | a line has no \"line_number\"",
        "'lines':[{'line_number':1}] | a line has no \"count\"",
        "'lines':[{'line_number':1,'count':'x'}] | expected an execution count",
        "'lines':[{'line_number':1,'count':1,'branches':[{}]}] | a branch has no",
        "'lines':{} | expected the lines as an array",
        "'functions':[{'start_line':1}] | a function has no name",
        "'lines':[]},{'lines':[] | a file has no path",
        "'lines':[{'conditions':[{'count':2000000000}]}] | BRANCHES_PER_LINE"
      })
  void aFaultIsAnErrorWithItsPosition(String members, String message) {
    assertThat(errorOf(document(members)).toString()).startsWith("input:1").contains(message);
  }

  @Test
  void writesEveryKeyThatGrcovDemands() throws IOException {
    Written written =
        Written.as("gcov-json", Covbridge.read(Fixtures.report("c/gcc12/main.gcov.json.gz")));

    assertThat(keys(written.text()))
        .isEqualTo(
            keys(
                new String(Fixtures.content(Fixtures.report("c/gcc12/main.gcov.json.gz")), UTF_8)));
  }

  private static Set<String> keys(String json) {
    return Pattern.compile("\"\\w+\":")
        .matcher(json)
        .results()
        .map(key -> key.group())
        .collect(toSet());
  }
}
