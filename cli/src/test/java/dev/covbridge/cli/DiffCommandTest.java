package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiffCommandTest {
  private static final String PATCH =
      """
      --- a/a.c
      +++ b/a.c
      @@ -1,2 +1,5 @@
       kept();
      +ran();
      +missed();
      +// comment
       moved();
      """;
  @TempDir Path folder;
  private Path now;
  private Path before;

  @BeforeEach
  void writeReports() throws IOException {
    now =
        Files.writeString(
            folder.resolve("now.info"), "SF:a.c\nDA:1,1\nDA:2,1\nDA:3,0\nDA:5,0\nend_of_record\n");
    before =
        Files.writeString(folder.resolve("before.info"), "SF:a.c\nDA:1,0\nDA:2,1\nend_of_record\n");
  }

  @Test
  void gatesApplyToTheChangedLines() {
    Run run = Run.withInput(PATCH, "diff", now, "--patch", "-", "--fail-under-line", "51");

    assertThat(run.out()).containsPattern("a.c +50.0% +\\(?1/2\\)? +3\n");
    assertThat(run.err()).contains("line coverage of the changed lines is 50.0% (1 of 2)");
    assertThat(run.exit()).isOne();
  }

  @Test
  void anEmptyPatchPassesWithANote() {
    Run run =
        Run.withInput("", "diff", now, "--patch", "-", "--fail-under-line", "100", "--strict");

    assertThat(run.err()).contains("note: the patch changes no file");
    assertThat(run.exit()).isZero();
  }

  @Test
  void aPatchWithoutInstrumentedLinesPassesItsGate() {
    assertThat(
            Run.withInput(
                    "--- a/a.c\n+++ b/a.c\n@@ -3,0 +4 @@\n+// comment\n",
                    "diff",
                    now,
                    "--patch",
                    "-",
                    "--fail-under-line",
                    "100")
                .exit())
        .isZero();
  }

  @Test
  void aPatchOfOtherPathsWarnsWithOneOfEach() {
    assertThat(Run.withInput(PATCH.replace("/a.c", "/src/b.c"), "diff", now, "--patch", "-").err())
        .containsPattern("warning: .*src/b.c.*a.c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "markdown", "json"})
  void withABaselineLinesAreFollowedIntoCategories(String style) {
    String out =
        Run.withInput(PATCH, "diff", now, "--patch", "-", "--baseline", before, "--format", style)
            .ok();

    assertThat(List.of("GBC", "LBC", "GNC", "UNC"))
        .allSatisfy(category -> assertThat(out).containsPattern(category + "[^0-9\n]*1\\b"));
  }

  @Test
  void aBaselineAloneShowsGainsAndLosses() throws IOException {
    // Now lines 1 and 2 run, and lines 3 and 5 do not.
    Files.writeString(
        before,
        """
        SF:a.c
        DA:1,0
        DA:2,1
        DA:3,1
        end_of_record
        """);

    assertThat(Run.of("diff", now, "--baseline", before).ok())
        .isEqualTo(
            """
        Against the baseline

                 Baseline         Now
        Lines   66.7% 2/3   50.0% 2/4

        Lines gained: 1, lost: 1

        File   Lost lines   Gained lines
        a.c    3            1
        """);
  }
}
