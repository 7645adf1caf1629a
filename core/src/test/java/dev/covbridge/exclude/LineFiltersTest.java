package dev.covbridge.exclude;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The margin holds a minus if the line must go, its count, and an f if a function starts there. */
class LineFiltersTest {
  @Test
  void blankDropsOnlyEmptyLinesOfAnUnknownLanguage() throws IOException {
    assertFilters(
        NoiseFilter.BLANK,
        "a.py",
        """
         0 | # reads conf/*.ini
        -0 |
         0 | x = (a
         0 |      // b)
        """);
  }

  @Test
  void blankDropsCommentsButNotTextThatResemblesOne() throws IOException {
    assertFilters(
        NoiseFilter.BLANK,
        "a.go",
        """
         0 | glob := `conf/*.ini`
         0 | load(glob)
        -0 | /* one
        -0 |    two */
        """);
    assertFilters(
        NoiseFilter.BLANK,
        "A.java",
        """
         0 | String glob = \"""
         0 |     conf/*.ini\""";
         0 | load(glob);
        -0 | // done
        """);
  }

  @Test
  void blankKeepsJavaScriptThatTheLexerTakesForAComment() throws IOException {
    assertFilters(
        NoiseFilter.BLANK,
        "a.jsx",
        """
        -0 | /**
        -0 |  * Shows the files.
        -0 |  */
         0 | const help = <p>conf/*.ini</p>;
         0 | show(help);
        """);
  }

  @Test
  void aBraceThatRepeatsACountGoesWhateverLiesBetween() throws IOException {
    assertFilters(
        NoiseFilter.BRACE,
        "a.c",
        """
         2 | if (a)
           | {
        -2 | }
         2 | if (b)
           | {
         1 | }
        """);
  }

  @Test
  void aBraceAtZeroStaysOnlyIfItsBlockMayNotHaveRun() throws IOException {
    assertFilters(
        NoiseFilter.BRACE,
        "a.cpp",
        """
         1 | while (a)
           | {
         0 | }
         0 | f()
           | {
         0 | }
         1 |   : n([] { if (a) return 1; return 0; }())
           | {
        -0 | }
        """);
  }

  @Test
  void trivialFindsABodyAfterTheSecondLineOfASignature() throws IOException {
    assertFilters(
        NoiseFilter.TRIVIAL,
        "a.cpp",
        """
           | void f(int a,
        -1f|        int b) {}
           | void g(int a,
        -0f|        int b) {
        -0 | }
        -0f| void h(List a = {},
        -0 |        int b) {}
           | int kept(int a,
         1f|          int b) {
         1 |   return a; }
        """);
  }

  @Test
  void trivialKeepsAFunctionWithAColonOutsideComments() throws IOException {
    assertFilters(
        NoiseFilter.TRIVIAL,
        "a.cpp",
        """
         0f| void f(const char* s = "a:b") {}
        -0f| void g(/* unused: */ int) {}
        """);
  }

  /** Also checks that a second pass changes nothing. */
  private static void assertFilters(NoiseFilter filter, String path, String listing)
      throws IOException {
    List<String> rows = listing.lines().toList();
    Marked marked = new Marked(path, rows.stream().map(r -> r.substring(4)).toArray(String[]::new));
    marked.file.lines(Lines.NONE);
    for (int line = 1; line <= rows.size(); line++) {
      String row = rows.get(line - 1);
      if (row.charAt(1) != ' ') {
        marked.file.addLine(line, row.charAt(1) - '0');
      }
      if (row.charAt(2) == 'f') {
        marked.file.addFunction("f" + line, line, row.charAt(1) - '0');
      }
    }

    FileCoverage once = marked.apply(Exclusions.builder().filter(filter));

    StringBuilder actual = new StringBuilder();
    for (int line = 1; line <= rows.size(); line++) {
      String row = rows.get(line - 1);
      boolean gone = row.charAt(1) != ' ' && once.lineCount(line).isEmpty();
      actual.append(gone ? '-' : ' ').append(row.substring(1)).append('\n');
    }
    assertThat(actual.toString()).isEqualTo(listing);
    marked.file.lines(once.lines()).functions(once.functions());
    assertThat(marked.apply(Exclusions.builder().filter(filter)).totals()).isEqualTo(once.totals());
  }
}
