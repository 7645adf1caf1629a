package dev.covbridge.simplecov;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.io.Input;
import dev.covbridge.io.Limit;
import dev.covbridge.io.Limits;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.testdata.Loaded;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimpleCovParserTest {
  private static Loaded read(ReportLoader loader, String... documents) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (String json : documents) {
      inputs.add(
          Input.of(
              new ByteArrayInputStream(json.replace('\'', '"').getBytes(UTF_8)),
              "input" + inputs.size()));
    }
    return Loaded.from(loader.format("simplecov"), inputs);
  }

  private static Loaded read(String... documents) throws IOException {
    return read(Covbridge.loader(), documents);
  }

  /** Returns a resultset with one command for each of these values of {@code a.rb}. */
  private static String commands(String... files) {
    List<String> commands = new ArrayList<>();
    for (String file : files) {
      commands.add("'run" + commands.size() + "': {'coverage': {'/p/a.rb': " + file + "}}");
    }
    return "{" + String.join(", ", commands) + "}";
  }

  @Test
  void commandsAreSummedInEitherForm() throws IOException {
    Loaded loaded =
        read(commands("[1, null, 0]", "{'lines': [2, null, 1e1], 'branches': null, 'more': [1]}"));

    assertThat(loaded.file().lines()).hasToString("{1=3, 3=10}");
    assertThat(loaded.said()).isEmpty();
  }

  @Test
  void armsPairByTheirPlaceWhateverTheirIdsAndOrder() throws IOException {
    Loaded loaded =
        read(
            commands(
                "{'branches': {'[:if, 0, 1, 0, 1, 9]': {'[:then, 1, 1, 0, 1, 3]': 2, '[:else, 2, 1, 0, 1, 9]': 0}}}",
                "{'branches': {'[:if, 7, 1, 0, 1, 9]': {'[:else, 8, 1, 0, 1, 9]': 0, '[:then, 9, 1, 0, 1, 3]': 5}}}"));

    assertThat(loaded.file().branches()).hasToString("[1:[7, 0]]");
    assertThat(loaded.file().branches().label(1)).isEqualTo("else");
  }

  @Test
  void sortedKeysDoNotChangeTheOrderOfArms() throws IOException {
    String condition = "{'branches': {'[:if, 0, 1, 0, 1, 9]': {%s, %s}}}";
    String then = "'[:then, 1, 1, 0, 1, 3]': 2";
    String otherwise = "'[:else, 2, 1, 0, 1, 9]': 0";

    Loaded loaded =
        read(
            commands(condition.formatted(then, otherwise)),
            commands(condition.formatted(otherwise, then)));

    assertThat(loaded.file().branches()).hasToString("[1:[4, 0]]");
  }

  @Test
  void aMethodIsNamedByItsClass() throws IOException {
    String methods =
        "{'methods': {'[\\'#<Class:A, B>\\', :[], 1, 0, 2, 3]': 1, '[Box, :\\'a b\\', 4, 0, 4, 9]': 0}}";

    assertThat(read(commands(methods, methods)).file().functions())
        .containsExactly(
            FunctionCoverage.of("#<Class:A, B>#[]", 1, 2).withEndLine(2),
            FunctionCoverage.of("Box#a b", 4, 0).withEndLine(4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"coverage", "meta", "groups"})
  void aCommandMayHaveTheNameOfAPartOfTheFinalReport(String name) throws IOException {
    Loaded loaded =
        read("{'" + name + "': {'coverage': {'a.rb': [4]}, 'timestamp': 1, 'run_id': 'x'}}");

    assertThat(loaded.file().lines()).hasToString("{1=4}");
  }

  @Test
  void theGuessedLinesOfAFileThatWasNotLoadedGiveWay() throws IOException {
    String guessed = "{'lines': [0, 0, 0], 'branches': {}}";
    String real = "[1, 0, null]";

    for (Loaded loaded :
        List.of(
            read(commands(guessed, real)),
            read(commands(real, guessed)),
            read(commands(guessed), commands(real)))) {
      assertThat(loaded.file().lines()).hasToString("{1=1, 2=0}");
      assertThat(loaded.said()).isEmpty();
    }
    assertThat(read(commands(guessed, guessed)).file().lines().size()).isEqualTo(3);
  }

  @Test
  void aTrackedFileThatNoInputHasIsAWarning() throws IOException {
    String tracking =
        "{'A': {'tracked_files': ['/p/b.rb'], 'coverage': {'/p/b.rb': [1]}}, 'B': {'coverage': {}, 'tracked_files': ['/p/a.rb', '/p/b.rb']}}";

    assertThat(read(tracking).said())
        .contains("lack 1 tracked file", "/p/a.rb")
        .doesNotContain("b.rb");
    assertThat(read(tracking, commands("[1]")).said()).isEmpty();
    assertThat(read(tracking, commands("[null]")).said()).isEmpty();
  }

  @Test
  void commandsFarApartAreANoteAndOtherLengthsAWarning() throws IOException {
    String both =
        "{'A': {'coverage': {'a.rb': [1]}, 'timestamp': 100}, 'B': {'coverage': {'a.rb': %s}, 'timestamp': %d}}";

    assertThat(read(both.formatted("[1]", 700)).kinds()).isEmpty();
    assertThat(read(both.formatted("[1]", 701)).kinds()).containsExactly(Kind.COUNTED_DIFFERENTLY);
    assertThat(read(both.formatted("[1, 1]", 700)).kinds()).containsExactly(Kind.MERGE_CONFLICT);
  }

  @Test
  void aReportWithoutFilesIsEmptyAndOneWithoutCoverageAnError() throws IOException {
    assertThat(read("{'A': {'coverage': {}}}").kinds()).contains(Kind.EMPTY_INPUT);
    assertThat(Loaded.errorOf(() -> read("{'result': {'line': 80}}")).message())
        .contains("\"coverage\"");
    assertThat(Loaded.errorOf(() -> read("{'coverage': {'': [1]}}")).message()).contains("no path");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          3                                                      | a file as an object
          ['often']                                              | count but found "often"
          {'branches': {'if': {}}}                               | a key like
          {'branches': {'[:if, 0, 1, 0, 1, 9': {}}}              | a key like
          {'branches': {'[:if, 1, 0, 1, 9]': {}}}                | a key like
          {'branches': {'[1, 9]': {}}}                           | a key like
          {'branches': {'[:if, 0, x, 0, 1, 9]': {}}}             | a key like
          {'branches': {'[:if, 0, 0, 0, 1, 9]': {}}}             | a key like
          {'branches': {'[:if, 0, 2, 0, 1, 9]': {}}}             | a key like
          {'branches': [{'type': 'then', 'start_line': 1}]}      | expected a branch with
          {'branches': [{'type': 'then', 'coverage': 1}]}        | expected a branch with
          {'methods': [{'name': null, 'start_line': 1, 'coverage': 1}]} | expected a method with
          """)
  void aBrokenFileIsAnErrorWithItsPlace(String file, String message) {
    assertThat(Loaded.errorOf(() -> read(commands(file))).toString())
        .startsWith("input0:1:")
        .contains(message);
  }

  @Test
  void theLimitOnBranchesHolds() {
    ReportLoader loader =
        Covbridge.loader().limits(Limits.defaults().with(Limit.BRANCHES_PER_LINE, 1));
    String arm = "{'type': 'then', 'start_line': 1, 'coverage': 1}";

    assertThat(
            Loaded.errorOf(() -> read(loader, commands("{'branches': [" + arm + "," + arm + "]}")))
                .kind())
        .isEqualTo(Kind.LIMIT_EXCEEDED);
  }
}
