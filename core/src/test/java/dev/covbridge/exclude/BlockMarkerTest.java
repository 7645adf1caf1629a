package dev.covbridge.exclude;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A block marker, here SKIP, excludes through the brace or semicolon that ends its item. */
class BlockMarkerTest {
  private static List<String> assertFates(String path, String table) throws IOException {
    return SourceTable.assertFates(
        Exclusions.builder().markers(Markers.none().withBlock(Pattern.compile("SKIP"))),
        path,
        table);
  }

  @Test
  void anAttributeTakesTheModuleBelowIt() throws IOException {
    List<String> warnings =
        assertFates(
            "a.rs",
            """
        0 gone | #[cfg(SKIP)]
        0 gone | mod t {
        0 gone | fn a() {}
        0 gone | }
        0 kept | b
        """);

    assertThat(warnings).isEmpty();
  }

  @Test
  void anItemWithoutABodyEndsAtItsSemicolon() throws IOException {
    List<String> warnings =
        assertFates(
            "a.rs",
            """
        0 gone | #[cfg(SKIP)]
        0 gone | mod tests;
        0 kept | b
        """);

    assertThat(warnings).isEmpty();
  }

  @Test
  void bracesInRustsLiteralsAndCommentsDoNotCount() throws IOException {
    List<String> warnings =
        assertFates(
            "a.rs",
            """
        0 gone | impl<'a> SKIP<'a> {
        0 gone | '}' '\\'' "}\\"
        0 gone | }" r#""}"# // }
        0 gone | /* /* } */ } */
        0 gone | }
        0 kept | b
        """);

    assertThat(warnings).isEmpty();
  }

  @Test
  void semicolonsAndBracesAmongParametersDoNotCount() throws IOException {
    List<String> warnings =
        assertFates(
            "a.rs",
            """
        0 gone | fn SKIP(a: [u8; 2], f: F({1})) {
        0 gone | });
        0 kept | b
        """);

    assertThat(warnings).isEmpty();
  }

  @Test
  void bracesInCppLiteralsAndCommentsDoNotCount() throws IOException {
    List<String> warnings =
        assertFates(
            "a.cpp",
            """
        0 gone | SKIP {
        0 gone | 1'000 '}' R"x()" })x" /* /* */
        0 gone | #error don't
        0 gone | };
        0 kept | b
        """);

    assertThat(warnings).isEmpty();
  }

  @Test
  void theLineThatAlsoStartsTheElseStays() throws IOException {
    List<String> warnings =
        assertFates(
            "a.c",
            """
        0 gone | if (SKIP) {
        0 gone | a
        0 kept | } else {
        0 kept | b
        0 kept | }
        """);

    assertThat(warnings).isEmpty();
  }

  @Test
  void aMatchArmWithoutAnEndLosesOneLineWithAWarning() throws IOException {
    List<String> warnings =
        assertFates(
            "a.rs",
            """
        0 kept | match x {
        0 gone | SKIP => 1
        0 kept | }
        0 kept | b
        """);

    assertThat(warnings).hasSize(1);
  }

  @Test
  void aMatchInsideACallLosesOneLineWithAWarning() throws IOException {
    List<String> warnings =
        assertFates(
            "a.c",
            """
        0 gone | f(SKIP,
        0 kept | x)
        0 kept | b
        """);

    assertThat(warnings).hasSize(1);
  }

  @Test
  void aBlockThatNeverClosesLosesOneLineWithAWarning() throws IOException {
    List<String> warnings =
        assertFates(
            "a.c",
            """
        0 gone | SKIP {
        0 kept | a /* open
        """);

    assertThat(warnings).hasSize(1);
  }
}
