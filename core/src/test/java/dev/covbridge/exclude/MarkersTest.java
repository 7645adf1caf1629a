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

class MarkersTest {
  private static Pattern regex(String text) {
    return Pattern.compile(text);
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
}
