package dev.covbridge.exclude;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The built-in markers mean what the tools that own them make of them. */
class BuiltInMarkersTest {
  private static List<String> assertFates(String table) throws IOException {
    return SourceTable.assertFates(Exclusions.builder().markers(Markers.defaults()), "a.c", table);
  }

  @Test
  void aLineMarkerWorksUnderEveryPrefixAndEvenInAString() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 kept | a();
        0 gone | // LCOV_EXCL_LINE
        0 gone | // GRCOV_EXCL_LINE
        0 gone | "GCOVR_EXCL_LINE"
        0 gone | // GCOV_EXCL_LINE
        """);

    assertThat(warnings).isEmpty();
  }

  @Test
  void aRegionIncludesItsStartButNotItsStop() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 kept | a();
        0 gone | // LCOV_EXCL_START
        0 gone | b();
        0 kept | // LCOV_EXCL_STOP
        """);

    assertThat(warnings).isEmpty();
  }

  @Test
  void aLineMayStopOneRegionAndStartTheNext() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 kept | a();
        0 gone | // LCOV_EXCL_START
        0 gone | // LCOV_EXCL_STOP LCOV_EXCL_START
        0 gone | b();
        0 kept | // LCOV_EXCL_STOP
        """);

    assertThat(warnings).isEmpty();
  }

  @Test
  void aStartAndItsStopOnOneLineExcludeNothing() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 kept | // LCOV_EXCL_START LCOV_EXCL_STOP
        0 kept | a();
        """);

    assertThat(warnings).singleElement().asString().contains("on one line exclude nothing");
  }

  @Test
  void lcovsRegionsDoNotNest() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 gone | // LCOV_EXCL_START
        0 gone | // LCOV_EXCL_START
        0 gone | a();
        0 kept | // LCOV_EXCL_STOP
        0 kept | b();
        """);

    assertThat(warnings).singleElement().asString().contains(":2: LCOV_EXCL_START is ignored");
  }

  @Test
  void gcovrsRegionsNest() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 gone | // GCOVR_EXCL_START
        0 gone | // GCOVR_EXCL_START
        0 gone | a();
        0 gone | // GCOVR_EXCL_STOP
        0 gone | b();
        0 kept | // GCOVR_EXCL_STOP
        """);

    assertThat(warnings).isEmpty();
  }

  @Test
  void lcovsStartWithoutAStopRunsToTheEnd() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 kept | a();
        0 gone | // LCOV_EXCL_START
        0 gone | b();
        """);

    assertThat(warnings).singleElement().asString().contains("excludes to the end of the file");
  }

  @Test
  void gcovrsStartWithoutAStopExcludesNothing() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 kept | a();
        0 kept | // GCOVR_EXCL_START
        0 kept | b();
        """);

    assertThat(warnings).singleElement().asString().contains("excludes nothing");
  }

  @Test
  void aStopWithoutAStartWarns() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 kept | a();
        0 kept | // LCOV_EXCL_STOP
        """);

    assertThat(warnings).singleElement().asString().contains("has no START");
  }

  @Test
  void aStopOfAnotherPrefixEndsTheRegionWithAWarning() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 gone | // GCOVR_EXCL_START
        0 kept | // LCOV_EXCL_STOP
        """);

    assertThat(warnings).singleElement().asString().contains("another prefix");
  }

  @Test
  void aMarkerInsideALongerWordIsNone() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 kept | // XLCOV_EXCL_LINE
        0 kept | coverage
        """);

    assertThat(warnings).isEmpty();
  }

  @Test
  void aMarkerWithAnExtraLetterGetsAHint() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 kept | // LCOV_EXCL_LINES
        """);

    assertThat(warnings).singleElement().asString().contains("did you mean LCOV_EXCL_LINE?");
  }

  @Test
  void aMarkerInLowerCaseGetsAHint() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 kept | // lcov_excl_line
        """);

    assertThat(warnings).singleElement().asString().contains("did you mean LCOV_EXCL_LINE?");
  }

  @Test
  void endInPlaceOfStopGetsAHint() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 kept | // LCOV_EXCL_END
        """);

    assertThat(warnings).singleElement().asString().contains("did you mean LCOV_EXCL_STOP?");
  }

  @Test
  void anUnknownMarkerWarns() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 kept | // LCOV_EXCL_ALL
        """);

    assertThat(warnings).singleElement().asString().contains("is no marker");
  }

  @Test
  void anUnsupportedMarkerOfGcovrWarns() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 kept | // GCOVR_EXCL_BR_SOURCE
        """);

    assertThat(warnings).singleElement().asString().contains("was not applied");
  }

  @Test
  void theFunctionMarkerNeedsAFunction() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 kept | // GCOVR_EXCL_FUNCTION
        """);

    assertThat(warnings).singleElement().asString().contains("no function starts on this line");
  }

  @Test
  void theUntakenBranchesMarkerNeedsItsNumbers() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 kept | // GCOVR_EXCL_BR_WITHOUT_HIT
        """);

    assertThat(warnings).singleElement().asString().contains("UNTAKEN/TOTAL");
  }

  @Test
  void theUntakenBranchesMarkerNeedsTheRightNumbers() throws IOException {
    List<String> warnings =
        assertFates(
            """
        0 kept | // GCOVR_EXCL_BR_WITHOUT_HIT: 1/2
        """);

    assertThat(warnings).singleElement().asString().contains("but 0/0");
  }
}
