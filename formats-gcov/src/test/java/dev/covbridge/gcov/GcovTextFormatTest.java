package dev.covbridge.gcov;

import static dev.covbridge.testdata.Loaded.errorOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.Loaded;
import dev.covbridge.testkit.ReaderContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GcovTextFormatTest extends ReaderContract {
  GcovTextFormatTest() {
    super("gcov-text");
  }

  @Override
  protected List<Path> samples() throws IOException {
    return Fixtures.endingIn("annotated.gcov");
  }

  /** The format has no end marker. */
  @Override
  protected boolean isComplete(String kept, String dropped) {
    return kept.stripTrailing().length() < kept.length() && kept.matches("(?s).*\n *");
  }

  private static Loaded listing(String body) throws IOException {
    return Loaded.from("        -:    0:Source:a.c\n" + body);
  }

  @ParameterizedTest
  @CsvSource({
    "#####,0",
    "######,0",
    "=====,0",
    "12*,12",
    "1.2k*,1200",
    "3M,3000000",
    "'\u001b[41m\u001b[K   0\u001b[m\u001b[K',0"
  })
  void readsEverySpellingOfACount(String text, long count) throws IOException {
    assertThat(listing(text + ":10000:x = a ? b : c;\n").file().lineCount(10000)).hasValue(count);
  }

  @Test
  void sectionsGiveBranchesAndFunctionsButNoFurtherLines() throws IOException {
    FileCoverage file =
        listing(
                """
                3:    1:template <class T> int f(T a) { return a ? 1 : 2; }
        ------------------
        _Z1fIiEiT_:
        function _Z1fIiEiT_ called 3 returned 100% blocks executed 75%
                3:    1:template <class T> int f(T a) { return a ? 1 : 2; }
        branch  0 taken 3 (fallthrough)
        call    1 returned 3
        branch  2 taken 0 (throw)
        ------------------
        _Z1fIlEiT_:
        function _Z1fIlEiT_ called 0 returned 0% blocks executed 0%
            #####:    1:template <class T> int f(T a) { return a ? 1 : 2; }
        branch  0 never executed
        branch  1 never executed
        ------------------
                1:    2:int x = f(1);
                1:    2-block  0
        Lines executed:100.00% of 2
        """)
            .file();

    assertThat(file.lines()).hasToString("{1=3, 2=1}");
    assertThat(file.functions()).hasToString("[_Z1fIiEiT_@1=3, _Z1fIlEiT_@1=0]");
    assertThat(file.totals().branches()).isEqualTo(new Ratio(1, 2));
    assertThat(file.branches().has(1, BranchFlag.THROW)).isTrue();
  }

  @Test
  void percentagesOnlyTellWhetherABranchWasTaken() throws IOException {
    Loaded loaded =
        listing("9:1:if (a)\nbranch 0 taken 83%\nbranch 1 taken 0%\nbranch 2 taken 17%\n");

    assertThat(loaded.file().totals().branches()).isEqualTo(new Ratio(2, 3));
    assertThat(loaded.file().branches().has(0, BranchFlag.ESTIMATED)).isTrue();
    assertThat(loaded.kinds()).containsExactly(Kind.INEXACT_COUNT);
  }

  @Test
  void readsKeilsBranches() throws IOException {
    assertThat(listing("9:1:if (a)\nbranch 0 executed 9\nbranch 1 skipped 0\n").file().branches())
        .hasToString("[1:[9, 0]]");
  }

  @Test
  void readsConditions() throws IOException {
    String decision =
        "9:1:if (a && b)\ncondition outcomes covered 1/4\ncondition  0 not covered (false)\ncondition  %d not covered (true false)\n";

    assertThat(listing(decision.formatted(1)).file().totals().mcdc()).isEqualTo(new Ratio(1, 4));
    assertThat(errorOf(() -> listing(decision.formatted(2))).message())
        .contains("has no condition 2");
  }

  @Test
  void whatIsSkippedWarns() throws IOException {
    assertThat(listing("9:1:a\nZweig 0 genommen 9\n").said()).contains("not gcov's");
    assertThat(listing("9:1:a\nbranch 0 genommen 9\nfunction f\ncondition x\n").kinds())
        .containsOnly(Kind.UNKNOWN_TEXT)
        .hasSize(3);
    assertThat(listing("9:1:a\npaths covered 2 of 3\n").said()).contains("prime-path");
    assertThat(listing("-:1:a\n").said()).contains("a.c has no data");
  }

  @Test
  void aReturnOrAnyByteInTheSourceMakesNoLine() throws IOException {
    Loaded loaded =
        Loaded.from(
            Covbridge.loader(), "-:0:Source:a.c\n1:1:caf\u00e9\r5:2:x\n".getBytes(ISO_8859_1));

    assertThat(loaded.file().lines()).hasToString("{1=1}");
    assertThat(loaded.diagnostics()).isEmpty();
  }
}
