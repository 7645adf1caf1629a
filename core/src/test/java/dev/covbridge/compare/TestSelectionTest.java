package dev.covbridge.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.io.Input;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Report;
import dev.covbridge.model.TestRun;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.Sources;
import dev.covbridge.summary.Style;
import dev.covbridge.summary.TestsView;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestSelectionTest {
  /** Lines 3 and 4 are not instrumented. */
  private static final Report CALC =
      Merger.merge(
          run("adds", "calc.c", 1, 2),
          run("divides", "calc.c", 1, 5),
          run("rounds", "calc.c", 6),
          run("smoke", "calc.c", 1),
          run("smoke", "main.c", 1),
          Report.of(FileCoverage.builder("calc.c").addLine(7, 0).build()));

  private static final TestSelection ALL = TestSelection.of(CALC, Sources.none());

  private final List<Diagnostic> said = new ArrayList<>();

  private static Report run(String test, String path, int... lines) {
    FileCoverage.Builder record = FileCoverage.builder(path);
    for (int line : lines) {
      record.addLine(line, 1);
    }
    return Report.of(record.build().withTests(List.of(TestRun.of(test, record.build()))));
  }

  private static Patch patch(String text) throws IOException {
    byte[] bytes = (text.replace(';', '\n') + "\n").getBytes(UTF_8);
    return Patch.read(Input.of(new ByteArrayInputStream(bytes), "patch"));
  }

  private String affected(String patch, PathRules.Builder rules) throws IOException {
    return String.join(" ", ALL.affectedBy(patch(patch), rules.build(), said::add).names());
  }

  @Test
  void theTestsOfLinesKeepTheirFiguresOfTheWholeReport() {
    TestsView view = TestsView.of(ALL.thatRan("./calc.c", 1));

    assertThat(view.render(Style.TEXT))
        .isEqualTo(
            """
            Lines   Unique   Test
                2        1   adds
                2        1   divides
                2        1   smoke
            """);
    assertThat(TestsView.of(ALL.thatRan("calc.c", new LineRange(3, 7))).names())
        .isEqualTo("divides\nrounds\n");
    assertThat(TestsView.of(ALL.thatRan("calc.c", 6)).render(Style.JSON))
        .isEqualToIgnoringWhitespace(
            "{\"tests\":[{\"name\":\"rounds\",\"lines\":1,\"unique\":1}]}");
  }

  @Test
  void noTestRanWhatNoReportLists() {
    assertThat(ALL.lists("other.c")).isFalse();
    assertThat(TestsView.of(ALL.thatRan("other.c", 1)).render(Style.TEXT)).isEqualTo("No tests.\n");
    assertThatIllegalArgumentException().isThrownBy(() -> ALL.lines("unknown"));
  }

  @Test
  void aPatchKeepsTheTestsOfItsNewLines() throws IOException {
    Patch patch = patch("--- a/calc.c;+++ b/calc.c;@@ -1,0 +2 @@;+add()");

    assertThat(ALL.thatRan(PatchCoverage.of(CALC, patch, Sources.none(), said::add)).names())
        .containsExactly("adds");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          an edit               | @@ -5 +5,2 @@;-a;+b;+c       | divides
          a deletion            | @@ -5,2 +4,0 @@;-a;-b        | divides rounds
          an insertion          | @@ -3,0 +4 @@;+a             | adds divides
          one with context      | @@ -5,2 +5,3 @@; a;+b; c     | divides rounds
          one at the start      | @@ -0,0 +1 @@;+a             | adds divides smoke
          one at the end        | @@ -9,0 +10 @@;+a            | ''
          after an earlier hunk | @@ -2 +2,3 @@;-a;+b;+c;+d;@@ -6 +8 @@;-e;+f | adds rounds
          code without a count  | @@ -3 +3 @@;-  1);+  2)      | adds divides
          a comment             | @@ -3 +3 @@;-// a;+// b      | ''
          a comment made code   | @@ -3 +3 @@;-// a;+a()       | adds divides
          """)
  void aPatchAffectsTheTestsOfItsOldLines(String kind, String hunks, String tests)
      throws IOException {
    assertThat(affected("--- a/calc.c;+++ b/calc.c;" + hunks, PathRules.builder()))
        .as(kind)
        .isEqualTo(tests);
    assertThat(said).isEmpty();
  }

  @Test
  void aRenamedFileAffectsAllItsTests() throws IOException {
    String rename = "diff --git a/main.c b/app.c;rename from main.c;rename to app.c";

    assertThat(affected(rename, PathRules.builder())).isEqualTo("smoke");
  }

  @Test
  void aDeletedFileIsKnownByItsPathHere() throws IOException {
    Report foreign =
        run("t", "/ci/gone.c", 1).map(file -> file.toBuilder().sourcePath("gone.c").build());
    Patch deletion = patch("--- a/gone.c;+++ /dev/null;@@ -1 +0,0 @@;-a");
    TestSelection tests = TestSelection.of(foreign, Sources.none());

    assertThat(tests.affectedBy(deletion, PathRules.builder().build(), said::add).names())
        .containsExactly("t");
  }

  @Test
  void aDiffAgainstABackupIsAnEdit() throws IOException {
    assertThat(affected("--- calc.c.orig;+++ calc.c;@@ -5 +5 @@;-a;+b", PathRules.builder()))
        .isEqualTo("divides");
  }

  @Test
  void onlyASourceThatTheReportShouldListIsAWarning() throws IOException {
    String edit = "--- a/%1$s;+++ b/%1$s;@@ -1 +1 @@;-a;+b;";

    affected(
        edit.formatted("README.md") + edit.formatted("vendor/z.c") + edit.formatted("other.h"),
        PathRules.builder().exclude("vendor/*"));

    assertThat(said)
        .map(Diagnostic::message)
        .containsExactly("no report lists 1 changed source, so tests may be missing: other.h");
  }

  @Test
  void theMinimalSetIsThatOfThePlainGreedyRule() {
    Random random = new Random(27);
    for (int trial = 0; trial < 50; trial++) {
      Map<String, Set<Integer>> left = new TreeMap<>();
      Merger merger = new Merger();
      for (int test = 0; test < 12; test++) {
        int[] lines = random.ints(random.nextInt(8), 1, 20).distinct().toArray();
        merger.add(run("t" + test, "a.c", lines));
        left.put("t" + test, new HashSet<>(Arrays.stream(lines).boxed().toList()));
      }
      List<String> expected = new ArrayList<>();
      while (left.values().stream().anyMatch(lines -> !lines.isEmpty())) {
        String best = Collections.max(left.keySet(), Comparator.comparing(t -> left.get(t).size()));
        Set<Integer> taken = left.remove(best);
        left.values().forEach(lines -> lines.removeAll(taken));
        expected.add(best);
      }

      assertThat(TestSelection.of(merger.result(said::add), Sources.none()).minimal().names())
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }
}
