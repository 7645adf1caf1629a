package dev.covbridge.cli;

import static dev.covbridge.cli.TinyRepository.change;
import static dev.covbridge.cli.TinyRepository.section;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which of a patch's files are measured, and which are missed. */
class PatchInRepositoryTest {
  private TinyRepository repository;

  @BeforeEach
  void createRepository(@TempDir Path root) throws IOException {
    repository = TinyRepository.in(root);
  }

  @Test
  void aPatchThatChangesOnlyAnImageGivesNoWarning() throws IOException {
    repository.create("src/a.c");
    Path report = repository.write("lcov.info", section("src/a.c", 1, 0));
    Path patch =
        repository.write(
            "change.diff",
            """
        diff --git a/logo.png b/logo.png
        index 8352675..8c1f5a0 100644
        Binary files a/logo.png and b/logo.png differ
        """);

    Run run = repository.strictly("diff", report, "--patch", patch);

    assertThat(run.exit()).as(run.err()).isZero();
  }

  @Test
  void aPatchWhoseTextFilesAreAllUnknownStillWarns() throws IOException {
    Path report = repository.write("lcov.info", section("src/a.c", 1, 0));
    Path patch = repository.write("change.diff", change("lib/b.c", 1));

    assertThat(repository.strictly("diff", report, "--patch", patch).err())
        .contains("warning: no path of the patch is in the report: the patch has lib/b.c");
  }

  @Test
  void insideAPackageChangesOfLikeNamedFilesAtTheTopAreNotItsOwn() throws IOException {
    repository.create("src/a.js", "src/b.js", "cart/src/a.js", "cart/src/b.js");
    Path report =
        repository.write("cart/lcov.info", section("src/a.js", 1, 0), section("src/b.js", 1, 0));
    Path patch =
        repository.write(
            "change.diff",
            change("cart/src/a.js", 2),
            change("src/a.js", 1),
            change("src/b.js", 1));

    Run run = Run.of("diff", report, "--patch", patch, "--source-root", report.getParent());

    assertThat(run.ok()).contains("0/1").doesNotContain("2/2");
  }

  @Test
  void aGlobInThePackagesSpellingAlsoJudgesFilesThatNoReportLists() throws IOException {
    repository.create("cart/src/a.js", "cart/src/new.js", "cart/test/a.js");
    Path report = repository.write("cart/lcov.info", section("src/a.js", 1, 0));
    Path patch =
        repository.write(
            "change.diff",
            change("cart/src/a.js", 1),
            change("cart/src/new.js", 1),
            change("cart/test/a.js", 1));

    Run run = repository.strictly("diff", report, "--patch", patch, "--include", "src/*");

    assertThat(run.err()).contains("1 changed file was not measured: cart/src/new.js");
  }

  @Test
  void aGlobThatDropsOnlyAChangedFileIsNotCalledUnused() throws IOException {
    repository.create("src/a.js", "test/a.js");
    Path report = repository.write("lcov.info", section("src/a.js", 1, 0));
    Path patch = repository.write("change.diff", change("src/a.js", 1), change("test/a.js", 1));

    Run run =
        repository.strictly(
            "diff", report, "--patch", patch, "--exclude", "test/*", "--exclude", "none/*");

    assertThat(run.err())
        .contains("the pattern \"none/*\" matched nothing")
        .doesNotContain("test/");
  }

  @Test
  void aFileIsMissedThoughTheGlobsDropAllMeasuredFilesOfItsLanguage() throws IOException {
    repository.create("cart/a.js", "shop/a.js");
    Path report = repository.write("lcov.info", section("cart/a.js", 1, 0));
    Path patch = repository.write("change.diff", change("shop/a.js", 1));

    Run run =
        repository.strictly(
            "diff", report, "--patch", patch, "--include", "shop/*", "--fail-on-unmeasured");

    assertThat(run.err()).contains("gate failed: changed files were not measured: shop/a.js");
  }

  @Test
  void aLanguageThatOnlyTheBaselineMeasuresIsNotMissed() throws IOException {
    Path report = repository.write("now.info", section("a.c", 1));
    Path baseline = repository.write("main.info", section("a.c", 1), section("old.js", 1));
    Path patch = repository.write("change.diff", change("a.c", 1), change("config.js", 1));

    Run run =
        repository.strictly(
            "diff",
            report,
            "--patch",
            patch,
            "--baseline",
            baseline,
            "--exclude",
            "none/*",
            "--no-markers");

    assertThat(run.ok()).doesNotContain("config.js");
  }

  @Test
  void aChangeInTheMiddleOfAGoBlockCountsItsStatements() throws IOException {
    Path profile = repository.write("cover.out", "mode: set\na.go:1.9,2.9 1 1\na.go:2.9,6.2 3 0\n");
    Path patch = repository.write("change.diff", change("a.go", 4));

    assertThat(Run.of("diff", profile, "--patch", patch, "--fail-under-region", "80").err())
        .contains("gate failed", "(0 of 3)");
  }
}
