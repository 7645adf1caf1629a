package dev.covbridge.exclude;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The noise filters follow lcov 2's. */
class NoiseFiltersTest {
  private static void assertFates(NoiseFilter filter, String path, String table)
      throws IOException {
    SourceTable.assertFates(Exclusions.builder().filter(filter), path, table);
  }

  @Test
  void aBraceWithTheCountOfTheLineAboveGoes() throws IOException {
    assertFates(
        NoiseFilter.BRACE,
        "a.c",
        """
        3 kept | a
        3 gone | } // end
        """);
  }

  @Test
  void aBraceThatDidNotRunGoes() throws IOException {
    assertFates(
        NoiseFilter.BRACE,
        "a.c",
        """
        3 kept | a
        0 gone | }
        """);
  }

  @Test
  void aBraceThatRanBelowALineThatDidNotStays() throws IOException {
    assertFates(
        NoiseFilter.BRACE,
        "a.c",
        """
        0 kept | a
        3 kept | }
        """);
  }

  @Test
  void bracesStayOutsideCAndCpp() throws IOException {
    assertFates(
        NoiseFilter.BRACE,
        "a.rs",
        """
        3 kept | a
        3 kept | }
        """);
  }

  @Test
  void theBraceOfAnEmptyFunctionGoes() throws IOException {
    assertFates(
        NoiseFilter.BRACE,
        "a.c",
        """
        3 kept | f()
        -      | {
        0 gone | }
        """);
  }

  @Test
  void theBraceOfAnEmptyConditionalStays() throws IOException {
    assertFates(
        NoiseFilter.BRACE,
        "a.c",
        """
        3 kept | if (a)
        -      | {
        0 kept | }
        """);
  }

  @Test
  void blankLinesAndCommentsGoUnlessTheyRan() throws IOException {
    assertFates(
        NoiseFilter.BLANK,
        "a.c",
        """
        0 kept | a
        0 gone | \s
        0 gone | // x
        1 kept | \s
        """);
  }

  @Test
  void linesPastTheEndOfTheSourceGo() throws IOException {
    assertFates(
        NoiseFilter.RANGE,
        "a.py",
        """
        0 kept | a
        0 gone | (past the end)
        1 gone | (past the end)
        """);
  }

  /** Line 1 has a pair of branches and a lone one. Line 99, past the source's end, has a pair. */
  private static String branchesLeftIn(String source) throws IOException {
    Marked marked = new Marked("a.cpp", source.lines().toArray(String[]::new));
    marked.file.addBranches(1, 1, 0).addBranches(1, 7).addBranches(99, 1, 1);
    return marked.apply(Exclusions.builder().filter(NoiseFilter.BRANCH)).branches().toString();
  }

  @Test
  void aStatementWithoutAConditionalLosesItsBranches() throws IOException {
    assertThat(branchesLeftIn("}")).isEqualTo("[99:[1, 1]]");
    assertThat(branchesLeftIn("a->b(c << 1, \"x ? y\"); // if")).isEqualTo("[99:[1, 1]]");
    assertThat(branchesLeftIn("std::map<int, vector<T*>> m;")).isEqualTo("[99:[1, 1]]");
    assertThat(
            branchesLeftIn(
                """
        f(a,
        b);
        """))
        .isEqualTo("[99:[1, 1]]");
  }

  @Test
  void aStatementThatMayHaveAConditionalKeepsItsPair() throws IOException {
    assertThat(branchesLeftIn("x = a < b && c > d;")).isEqualTo("[1:[1, 0], 99:[1, 1]]");
    assertThat(
            branchesLeftIn(
                """
        f(a,
        !b);
        """))
        .isEqualTo("[1:[1, 0], 99:[1, 1]]");
    assertThat(branchesLeftIn("if (f(a))")).isEqualTo("[1:[1, 0], 99:[1, 1]]");
    assertThat(
            branchesLeftIn(
                """
        run([] {
        a();
        """))
        .isEqualTo("[1:[1, 0], 99:[1, 1]]");
    assertThat(branchesLeftIn("f(")).isEqualTo("[1:[1, 0], 99:[1, 1]]");
  }

  /** Tells whether the filter drops the function that starts on line 1, with all its lines. */
  private static boolean isDroppedAsTrivial(String source) throws IOException {
    Marked marked = new Marked("a.cpp", source.lines().toArray(String[]::new));
    marked.file.addFunction("f", 1, 0);
    return marked.apply(Exclusions.builder().filter(NoiseFilter.TRIVIAL)).totals().isEmpty();
  }

  @Test
  void aShortEmptyFunctionIsTrivial() throws IOException {
    assertThat(isDroppedAsTrivial("A::f() {}")).isTrue();
    assertThat(
            isDroppedAsTrivial(
                """
        void f()
        { ; // none
        };
        """))
        .isTrue();
    assertThat(isDroppedAsTrivial("}")).isTrue();
  }

  @Test
  void aFunctionWithCodeOrOfFiveLinesIsNotTrivial() throws IOException {
    assertThat(isDroppedAsTrivial("A() : x(1) {}")).isFalse();
    assertThat(isDroppedAsTrivial("f() { g(); }")).isFalse();
    assertThat(
            isDroppedAsTrivial(
                """
        f(a,
        b,
        c,
        d)
        {}
        """))
        .isFalse();
  }
}
