package dev.covbridge.exclude;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.FileCoverage;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Blocks start where a line says SKIP. A minus in the margin marks each line that must go. */
class BlockEndTest {
  @Test
  void aMatchArmEndsAtItsCommaOrItsBlock() throws IOException {
    assertExcludes(
        "a.rs",
        """
          match k {
        -     #[cfg(SKIP)]
        -     Kind::Fake => 0,
              Kind::Net => { net() }
        -     #[cfg(SKIP)]
        -     Kind::Slow => {
        -         wait()
        -     }
              | Kind::Disk => disk(),
        -     #[cfg(SKIP)]
        -     Kind::Odd => if a {
        -         1
        -     } else {
        -         2
        -     },
              _ => { 3 }
          }
        """);
  }

  @Test
  void patternsAndGuardsBelongToTheirArm() throws IOException {
    assertExcludes(
        "a.rs",
        """
        - #[cfg(SKIP)]
        - Kind::A { x, .. }
        - | Kind::B { x, .. } if x < 3 =>
        -     small(x),
          Kind::C(x) if x > 3 => { large(x) }
        - #[cfg(SKIP)]
        - | Kind::D => a<b,
          | Kind::E => c>d,
        - #[cfg(SKIP)]
        - Kind::F => a | b,
          Kind::G | Kind::H => { 1 }
        """);
  }

  @Test
  void commasInGenericsAndClosuresDoNotEndAField() throws IOException {
    assertExcludes(
        "a.rs",
        """
        - #[cfg(SKIP)]
        - pub calls: Map<
        -     fn(u8) -> [u8; 2],
        -     Vec<u8>,
        - >,
          kept: Inner { a: 1 },
        - #[cfg(SKIP)]
        - add: move |a,
        -            b| make::<A,
        -                      B>(a, b),
          kept: Inner { a: 1 },
        - #[cfg(SKIP)]
        - less: a<b,
          more: c>d,
        """);
  }

  @Test
  void aRustItemGoesOnPastItsWhereClause() throws IOException {
    assertExcludes(
        "a.rs",
        """
        - #[cfg(SKIP)]
        - pub(crate) async fn f<A: Copy, B>(a: A) -> Result<A, B>
        - where
        -     A: Debug,
        -     B: Debug,
        - {
        -     a
        - }
          fn kept() {}
        - #[cfg(SKIP)]
        - let Point { x, y } =
        -     origin();
        - #[cfg(SKIP)]
        - {
        -     trace();
        - }
          if kept { run() }
        """);
  }

  @Test
  void aListEntryEndsAtItsCommaButADeclarationDoesNot() throws IOException {
    assertExcludes(
        "a.cpp",
        """
        - ENTRY(SKIP),
          {1, kept},
          };
        - SKIP::SKIP(int a)
        -     : a_{a},
        -       b_(2),
        -       c_{3}
        - {
        -   run();
        - }
        - class SKIP : public A,
        -              public B {
        - };
        - std::map<SKIP,
        -          int> f();
          void kept() {}
        """);
  }

  @Test
  void goHasRawStringsAndNoSemicolons() throws IOException {
    assertExcludes(
        "a.go",
        """
        - func SKIP() interface{} {
        -     return `{ /* \\` + `
        -     {`
        - }
        - var SKIP = 1 +
        -     2
          func kept() {
              return `}}`
          }
        """);
  }

  @Test
  void javaScriptHasTemplatesAndRegexes() throws IOException {
    assertExcludes(
        "a.js",
        """
        - function SKIP(a) {
        -   const open = /[/{]\\/*/.test(a) ? a / 2 : `{ \\` ${f({ b: `{` })}
        -   {`;
        - }
        - const SKIP = list
        -   .map(f)
        - if (SKIP)
        -   log()
          const kept = {
        -   SKIP: new Thing(),
            run() {},
          }
        """);
  }

  @Test
  void textBlocksAndAnnotationsAreSkipped() throws IOException {
    assertExcludes(
        "A.java",
        """
        - @SKIP
        - String f() throws A,
        -     B {
        -   return \"""
        -     { \\\""" {
        -     \""";
        - }
          void kept() {}
        """);
    assertExcludes(
        "a.kt",
        """
        - @SKIP("why")
        - fun `it's {`(): Int
        - {
        -   return 1
        - }
        - fun SKIP() = 1
        - abstract fun SKIP(): Int?
          fun kept() {}
        """);
  }

  @Test
  void bracesThatContradictTheIndentationAreInDoubt() throws IOException {
    assertExcludesAndWarns(
        "a.php",
        """
          class A {
        -   function SKIP() {
              # {
            }
            function kept() {
            }
          }
        """);
  }

  @Test
  void aPythonBlockIsInDoubt() throws IOException {
    assertExcludesAndWarns(
        "a.py",
        """
        - def SKIP():
              return 1
          def kept():
              return {"a": 1}
        """);
  }

  @Test
  void anUnknownLanguageNeedsBracesInTheUsualLayout() throws IOException {
    assertExcludes(
        "a.sh",
        """
        - SKIP() {
        -   echo ${#a} /*
        - }
        - SKIP()
        - {
        -   true
        - }
          kept() { true; }
        """);
    assertExcludesAndWarns(
        "a.rb",
        """
        - SKIP = "{" # {
          def kept
            "}"
          end
        """);
  }

  @Test
  void aSemicolonInAGoHeaderEndsNothing() throws IOException {
    assertExcludes(
        "a.go",
        """
        - if err := g(); err != SKIP {
        -     return err
        - }
        - for i := 0; i < SKIP; i++ {
        -     work(i)
        - }
          return nil
        """);
  }

  @Test
  void aDirectiveOrALoneMacroTakesInNoItemBelowIt() throws IOException {
    assertExcludes(
        "a.cpp",
        """
        - #define SKIP(x) \\
        -     abort()
          int one() { return 1; }
        - DECLARE_TYPE(SKIP)
          \s
          int two() { return 2; }
        - TEST(SKIP, case)
        - \s
        - // Slow.
        - {
        - }
        - #ifdef SKIP
        - void dump() {
        - }
          #endif
        """);
  }

  @Test
  void aMacroCallWithoutASemicolonEndsWithItsArguments() throws IOException {
    assertExcludes(
        "a.c",
        """
        - DEFINE_GETTER(SKIP, int)
          int one(void) { return 1; }
        - define_table(SKIP,
        -              { 1, 2 })
          // Kept.
          static int two(void) {
        -   FOR_EACH(SKIP, items)
        -     visit(item);
        -   if (SKIP)
        -   return 1;
        -   TRACE(SKIP)
          }
        - big_cart(int SKIP)
        - noexcept {
        - }
        - LAST(SKIP)
        """);
  }

  @Test
  void anItemBeyondTheEndOfAnIfIsInDoubt() throws IOException {
    assertExcludesAndWarns(
        "a.c",
        """
        - #ifdef SKIP
          #define LEVEL 2
          #endif
          int kept(void) { return 1; }
        """);
  }

  @Test
  void aRustAttributeInACommentOrAStringStartsNoBlock() throws IOException {
    Marked marked =
        new Marked(
            "a.rs",
            "// #[cfg(test)]",
            "fn a() {}",
            "let s = \"#[cfg(test)]\";",
            "#[cfg(test)]",
            "fn b() {}");

    FileCoverage result =
        marked.apply(Markers.none().withBlock(Pattern.compile("#\\[cfg\\(test\\)]")));

    assertThat(result.lines().size()).isEqualTo(3);
    assertThat(result.lineCount(5)).isEmpty();
  }

  private static void assertExcludes(String path, String listing) throws IOException {
    assertThat(checkFates(path, listing)).isEmpty();
  }

  private static void assertExcludesAndWarns(String path, String listing) throws IOException {
    assertThat(checkFates(path, listing)).singleElement().asString().contains("found no end");
  }

  /** Returns the warnings. */
  private static List<String> checkFates(String path, String listing) throws IOException {
    String[] lines = listing.lines().map(line -> line.substring(2)).toArray(String[]::new);
    Marked marked = new Marked(path, lines);
    FileCoverage result = marked.apply(Markers.none().withBlock(Pattern.compile("SKIP")));

    StringBuilder actual = new StringBuilder();
    for (int i = 0; i < lines.length; i++) {
      actual.append(result.lineCount(i + 1).isEmpty() ? "- " : "  ").append(lines[i]).append('\n');
    }
    assertThat(actual.toString()).isEqualTo(listing);
    return marked.warnings();
  }
}
