package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.compare.Category;
import dev.covbridge.compare.Comparison;
import dev.covbridge.compare.Patch;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands that set one report against another, or against a patch. */
class TwoReportsTest {
  private static final String CHANGE_LINE_1 = "--- a/%1$s\n+++ b/%1$s\n@@ -1 +1 @@\n-a\n+b\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static String section(Object path, String lines) {
    return "SF:" + path + "\nDA:" + lines.replace(" ", "\nDA:") + "\nend_of_record\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"--subtract-counts|{1=2, 2=1}", "--subtract|{2=1}", "--intersect|{1=4}"})
  void operationsMatchARelativePathWithTheAbsoluteOne(String option, String lines)
      throws IOException {
    Path relative = file("relative.info", section("a.c", "1,3 2,1"));
    Path absolute = file("absolute.info", section(folder.resolve("a.c"), "1,1"));

    Report report = Run.of("convert", relative, option, absolute, "--source-root", folder).report();

    assertThat(report.file("a.c").orElseThrow().lines()).hasToString(lines);
  }

  @Test
  void anEarlierOutputInAnOperationsFolderIsNotRead() throws IOException {
    Path now = file("now.info", section("a.c", "1,5"));
    Path base = file("base/b.info", section("a.c", "1,1")).getParent();
    Path output = base.resolve("delta.info");

    Run.of("convert", now, "--subtract-counts", base, "-o", output).ok();
    Run.of("convert", now, "--subtract-counts", base, "-o", output).ok();

    assertThat(output).content().contains("DA:1,4\n");
  }

  @ParameterizedTest
  @CsvSource({"src,.", ".,src"})
  void aPatchMayStartAtAnyOfNestedRoots(String first, String second) throws IOException {
    Path report = file("a.info", section(folder.resolve("src/a.c"), "1,0"));

    Run run =
        Run.withInput(
            CHANGE_LINE_1.formatted("src/a.c"),
            "diff",
            report,
            "--patch",
            "-",
            "--fail-under-line",
            "90",
            "--source-root",
            folder.resolve(first),
            "--source-root",
            folder.resolve(second));

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).containsPattern("src/a.c +0.0% +0/1");
  }

  @Test
  void filesOfOneNameUnderTwoRootsAreNotCompared() throws IOException {
    String unchanged = section(folder.resolve("y/u.c"), "1,0");
    Report before = Loaded.from(section(folder.resolve("x/u.c"), "1,1") + unchanged).report();
    Sources roots = Sources.under(folder.resolve("x"), folder.resolve("y"));

    Comparison comparison =
        Comparison.of(before, Loaded.from(unchanged).report(), Patch.empty(), roots);

    assertThat(comparison.count(Category.LBC)).isZero();
    assertThat(comparison.count(Category.UBC)).isEqualTo(1);
  }

  @Test
  void theBaselineGetsTheMarkersThatItsSourcesHadBeforeThePatch() throws IOException {
    file("moved.c", "new\nran\nb // LCOV_EXCL_LINE\nc\n");
    file("same.c", "a // LCOV_EXCL_LINE\n");
    Path before =
        file(
            "before.info",
            section("old.c", "1,1 2,0 3,0") + section("same.c", "1,0") + section("gone.c", "1,0"));
    Path now = file("now.info", section("moved.c", "1,1 2,1 3,0 4,0") + section("same.c", "1,0"));
    String patch =
        """
        --- a/old.c
        +++ b/moved.c
        @@ -1,3 +1,4 @@
        +new
         ran
         b // LCOV_EXCL_LINE
        -c // LCOV_EXCL_LINE
        +c
        --- a/gone.c
        +++ /dev/null
        @@ -1 +0,0 @@
        -a // LCOV_EXCL_LINE
        """;

    Run run =
        Run.withInput(
            "diff --git a/old.c b/moved.c\nrename from old.c\nrename to moved.c\n" + patch,
            "diff",
            now,
            "--baseline",
            before,
            "--patch",
            "-",
            "--source-root",
            folder,
            "--strict");

    assertThat(run.ok()).containsPattern("Lines +100.0% 1/1 +66.7% 2/3");
  }

  @Test
  void aLatin1PathOfAPatchMatchesTheReport() throws IOException {
    Path report = file("a.info", section("café.c", "1,0"));
    String patch = "--- \"a/caf\\351.c\"\n+++ \"b/caf\\351.c\"\n@@ -1 +1 @@\n-a\n+b\n";

    assertThat(Run.withInput(patch, "diff", report, "--patch", "-").ok())
        .containsPattern("café.c +0.0% 0/1 +1\n");
  }

  @ParameterizedTest
  @CsvSource({"'@@ -1 +1 @@\n-a\n+b\n+c\n',more lines than its header", "'',cut off"})
  void aPatchThatDoesNotAddUpIsAnError(String hunk, String message) throws IOException {
    Run run =
        Run.withInput(
            "--- a/a.c\n+++ b/a.c\n" + hunk,
            "diff",
            file("a.info", section("a.c", "1,1")),
            "--patch",
            "-");

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains(message);
  }
}
