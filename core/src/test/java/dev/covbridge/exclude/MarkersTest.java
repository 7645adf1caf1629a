package dev.covbridge.exclude;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Region;
import dev.covbridge.model.Span;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkersTest {
  private static Pattern regex(String text) {
    return Pattern.compile(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      value = {
        "a;LCOV_EXCL_LINE;GRCOV_EXCL_LINE;\"GCOVR_EXCL_LINE\";GCOV_EXCL_LINE^[2-5]^",
        "a;LCOV_EXCL_START;b;LCOV_EXCL_STOP^[2-3]^",
        "a;LCOV_EXCL_START;LCOV_EXCL_STOP LCOV_EXCL_START;b;LCOV_EXCL_STOP^[2-4]^",
        "LCOV_EXCL_START LCOV_EXCL_STOP;a^[]^on one line exclude nothing",
        "LCOV_EXCL_START;LCOV_EXCL_START;a;LCOV_EXCL_STOP;b^[1-3]^:2: LCOV_EXCL_START is ignored",
        "GCOVR_EXCL_START;GCOVR_EXCL_START;a;GCOVR_EXCL_STOP;b;GCOVR_EXCL_STOP^[1-5]^",
        "a;LCOV_EXCL_START;b^[2-3]^excludes to the end of the file",
        "a;GCOVR_EXCL_START;b^[]^excludes nothing",
        "a;LCOV_EXCL_STOP^[]^has no START",
        "GCOVR_EXCL_START;LCOV_EXCL_STOP^[1]^another prefix",
        "XLCOV_EXCL_LINE;coverage^[]^",
        "LCOV_EXCL_LINES^[]^did you mean LCOV_EXCL_LINE?",
        "lcov_excl_line^[]^did you mean LCOV_EXCL_LINE?",
        "LCOV_EXCL_END^[]^did you mean LCOV_EXCL_STOP?",
        "LCOV_EXCL_ALL^[]^is no marker",
        "GCOVR_EXCL_BR_SOURCE^[]^was not applied",
        "GCOVR_EXCL_FUNCTION^[]^no function starts on this line",
        "GCOVR_EXCL_BR_WITHOUT_HIT^[]^UNTAKEN/TOTAL",
        "GCOVR_EXCL_BR_WITHOUT_HIT: 1/2^[]^but 0/0"
      })
  void builtInMarkersMeanWhatTheirToolsMakeOfThem(String lines, String gone, String warning)
      throws IOException {
    Marked marked = new Marked("a.c", lines.split(";", -1));

    assertThat(marked.gone(marked.apply(Markers.defaults()))).isEqualTo(gone);
    assertThat(marked.warnings())
        .hasSize(warning == null ? 0 : 1)
        .allMatch(text -> text.contains(warning));
  }

  @Test
  void aLineTakesWhatStartsOnItAndABranchMarkerLeavesTheCount() throws IOException {
    Marked marked =
        new Marked(
            "a.c",
            "f() { // LCOV_EXCL_LINE",
            "g() { // LCOV_EXCL_BR_LINE",
            "x; // LCOV_EXCL_LINE",
            "GCOVR_EXCL_BR_WITHOUT_HIT: 1/2",
            "y");
    Region inMacro = Region.of(Region.Kind.BRANCH, new Span(9, 1, 9, 2), 1).inFile("m.h");
    List<Region> regions =
        List.of(
            Region.of(Region.Kind.CODE, new Span(2, 1, 5, 2), 1),
            Region.of(Region.Kind.EXPANSION, new Span(2, 3, 2, 4), 1)
                .withChildren(List.of(inMacro)),
            Region.of(Region.Kind.CODE, new Span(3, 1, 3, 2), 1));
    marked
        .file
        .addFunction("f", 1, 1)
        .addFunction(FunctionCoverage.of("g", 2, 1).withRegions(regions))
        .talliedBranches(BranchTallies.builder().add(2, 1, 2).build());
    IntStream.rangeClosed(1, 5)
        .forEach(
            line ->
                marked
                    .file
                    .addBranches(line, 1, 0)
                    .addDecision(Decision.of(line, List.of(Condition.of(true)))));

    FileCoverage result = marked.apply(Markers.defaults());

    assertThat(marked.gone(result)).isEqualTo("[1, 3]");
    assertThat(result.branches()).hasToString("[5:[1, 0]]");
    assertThat(result.decisions()).extracting(Decision::line).containsExactly(5);
    assertThat(result.functions())
        .singleElement()
        .extracting(FunctionCoverage::regions)
        .isEqualTo(List.of(regions.get(0), regions.get(1).withChildren(List.of())));
    assertThat(marked.said)
        .hasToString(
            "[excluded 2 lines, 8 branches, 1 function, 1 region and 4 MC/DC items in 1 file]");
  }

  @Test
  void unreachableCodeThatRanStaysWithAWarning() throws IOException {
    Marked marked = new Marked("a.c", "LCOV_UNREACHABLE_START", "a", "b", "LCOV_UNREACHABLE_STOP");
    List<Region> regions =
        List.of(
            Region.of(Region.Kind.CODE, new Span(2, 1, 4, 1), 5),
            Region.of(Region.Kind.CODE, new Span(3, 1, 3, 2), 0));
    marked
        .file
        .addLine(2, 5)
        .addFunction("dead", 1, 0)
        .addFunction(FunctionCoverage.of("live", 2, 5).withRegions(regions))
        .addBranches(2, 5, 0)
        .addBranches(3, -1, -1);

    FileCoverage result = marked.apply(Markers.defaults());

    assertThat(marked.gone(result)).isEqualTo("[1, 3]");
    assertThat(result.functions()).hasToString("[live@2=5]");
    assertThat(result.totals().regions()).isEqualTo(new Ratio(1, 1));
    assertThat(result.branches()).hasToString("[2:[5, 0]]");
    assertThat(marked.warnings())
        .containsExactly("a.c:1: code marked unreachable ran (5 hits), and was kept");
  }

  @Test
  void theFunctionMarkerLeavesNestedFunctions() throws IOException {
    Marked marked =
        new Marked("a.cpp", "x", "f() { // GCOVR_EXCL_FUNCTION", "a", "[] {", "}", "}", "y");
    marked
        .file
        .addFunction(FunctionCoverage.of("f", 2, 1).withEndLine(6))
        .addFunction(FunctionCoverage.of("lambda", 4, 1).withEndLine(5))
        .addFunction("next", 7, 1);

    assertThat(marked.gone(marked.apply(Markers.defaults()))).isEqualTo("[2-3, 6]");
  }

  @Test
  void ownRegionsAreApartFromBuiltInOnesAndStopIsTestedFirst() throws IOException {
    Marked marked =
        new Marked(
            "a.rs",
            "OFF",
            "ON OFF",
            "ON",
            "NOCOV",
            "OFF",
            "LCOV_EXCL_START",
            "LCOV_EXCL_STOP",
            "a");

    FileCoverage result =
        marked.apply(
            Markers.defaults()
                .withStart(regex("OFF"))
                .withStop(regex("ON"))
                .withLine(regex("NOCOV")));

    assertThat(marked.gone(result)).isEqualTo("[1-2, 4-8]");
    assertThat(marked.warnings()).isEmpty();
  }

  @Test
  void anOwnStopWithoutAStartEndsBuiltInRegions() throws IOException {
    Marked marked = new Marked("a.c", "LCOV_EXCL_START", "LCOV_EXCL_END", "LCOV_EXCL_END");

    assertThat(marked.gone(marked.apply(Markers.defaults().withStop(regex("EXCL_END")))))
        .isEqualTo("[1]");
    assertThat(marked.warnings()).isEmpty();
  }

  @Test
  void ownBranchMarkersLeaveLines() throws IOException {
    Marked marked = new Marked("a.c", "NOBR", "BEGIN", "a", "END LCOV_EXCL_LINE");
    IntStream.rangeClosed(1, 4).forEach(line -> marked.file.addBranches(line, 1, 0));

    FileCoverage result =
        marked.apply(
            Markers.none()
                .withBranchLine(regex("NOBR"))
                .withBranchStart(regex("BEGIN"))
                .withBranchStop(regex("END")));

    assertThat(marked.gone(result)).isEqualTo("[]");
    assertThat(result.branches()).hasToString("[4:[1, 0]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '`',
      value = {
        "a.rs^#[cfg(SKIP)]~mod t {~fn a() {}~}~b^[1-4]",
        "a.rs^#[cfg(SKIP)]~mod tests;~b^[1-2]",
        "a.rs^impl<'a> SKIP<'a> {~'}' '\\'' \"}\\\"~}\" r#\"\"}\"# // }~/* /* } */ } */~}~b^[1-5]",
        "a.rs^fn SKIP(a: [u8; 2], f: F({1})) {~});~b^[1-2]",
        "a.cpp^SKIP {~1'000 '}' R\"x()\" })x\" /* /* */~#error don't~};~b^[1-4]",
        "a.c^if (SKIP) {~a~} else {~b~}^[1-2]",
        "a.rs^match x {~SKIP => 1~}~b^[2]",
        "a.c^f(SKIP,~x)~b^[1]",
        "a.c^SKIP {~a /* open^[1]"
      })
  void aBlockEndsAtItsOwnBraceOrSemicolon(String path, String lines, String gone)
      throws IOException {
    Marked marked = new Marked(path, lines.split("~", -1));

    assertThat(marked.gone(marked.apply(Markers.none().withBlock(regex("SKIP"))))).isEqualTo(gone);
    assertThat(marked.warnings()).hasSize(gone.contains("-") ? 0 : 1);
  }
}
