package dev.covbridge.cli;

import static dev.covbridge.cli.TinyRepository.section;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.Loaded;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which of the reports in a repository count. */
class ReportSearchTest {
  private TinyRepository repository;

  @BeforeEach
  void createRepository(@TempDir Path root) throws IOException {
    repository = TinyRepository.in(root);
  }

  @Test
  void reportsOfLikeNamedFilesInTwoPackagesAreTwoRuns() throws IOException {
    repository.create("cart/index.js", "shop/index.js", "tax/index.js");
    repository.write("reports/cart.info", section("cart/index.js", 1, 0));
    repository.write("reports/shop.info", section("shop/index.js", 1, 0));
    repository.write("reports/shop.gcov", "file:shop/index.js\nlcount:1,1\nlcount:2,0\n");
    repository.write("reports/tax.gcov", "file:tax/index.js\nlcount:1,1\nlcount:2,0\n");

    Run run = repository.strictly("convert", repository.root().resolve("reports"));

    assertThat(run.report().files()).hasSize(3).allMatch(file -> file.lines().count(0) == 1);
  }

  @Test
  void aRepeatThatIsLeftOutCausesNoWarning() throws IOException {
    repository.write(
        "cov/lcov.info", "SF:a.cpp\nFN:1,_Z1fv\nFNDA:1,_Z1fv\nDA:1,1\nend_of_record\n");
    repository.write("cov/a.gcov", "file:a.cpp\nfunction:1,1,f()\nlcount:1,1\n");

    Run run = repository.strictly("summary", repository.root().resolve("cov"), "--no-markers");

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.err()).contains("holds the same run");
  }

  @Test
  void reportsThatTookOtherBranchesOnTheSameLinesAreTwoRuns() throws IOException {
    repository.write(
        "cov/unit.info", "SF:a.c\nDA:1,1\nBRDA:1,0,0,1\nBRDA:1,0,1,0\nend_of_record\n");
    repository.write("cov/e2e.gcov", "file:a.c\nlcount:1,1\nbranch:1,nottaken\nbranch:1,taken\n");

    Run run = repository.strictly("convert", repository.root().resolve("cov"), "--no-markers");

    assertThat(run.ok()).contains("BRF:2\nBRH:2\n");
  }

  @Test
  void aRunThatAGlobMatchesTwiceGetsANote() throws IOException {
    repository.write("cov/lcov.info", section("a.c", 1));
    repository.write("cov/a.gcov", "file:a.c\nlcount:1,1\n");

    Run run = repository.strictly("convert", repository.root() + "/cov/*", "--no-markers");

    assertThat(run.ok()).contains("DA:1,2");
    assertThat(run.err()).contains("note: ", "and its counts were added too");
  }

  @ParameterizedTest
  @CsvSource({"src/a.c", "/ci/src/a.c"})
  void aRunThatAStreamHoldsTwiceCountsOnce(String path) throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      zip.putNextEntry(new ZipEntry("lcov.info"));
      zip.write(section("src/a.c", 1).getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("a.gcov"));
      zip.write(("file:" + path + "\nlcount:1,1\n").getBytes(UTF_8));
    }

    Loaded loaded = Loaded.from(Covbridge.loader(), archive.toByteArray());

    assertThat(Facts.lines(loaded.report())).containsExactly("src/a.c:1=1");
    assertThat(loaded.kinds()).containsExactly(Kind.SKIPPED_FILES);
  }

  @Test
  void theSpellingOfARepeatThatIsLeftOutMatchesNoGlob() throws IOException {
    repository.create("a.c");
    repository.write("cov/lcov.info", section("a.c", 1));
    repository.write("cov/a.gcov", "file:" + repository.root() + "/a.c\nlcount:1,1\n");

    Run run = repository.strictly("convert", repository.root().resolve("cov"), "--exclude", "/*");

    assertThat(run.ok()).contains("SF:a.c\n");
  }

  @Test
  void aRunThatOneReportTiesToACopyOfTheSourcesCountsOnce() throws IOException {
    repository.create("pkg/a.py", "build/lib/pkg/a.py");
    repository.write("cov/lcov.info", section("pkg/a.py", 1, 0));
    repository.write("cov/a.gcov", "file:build/lib/pkg/a.py\nlcount:1,1\nlcount:2,0\n");

    assertThat(repository.strictly("summary", repository.root().resolve("cov")).ok())
        .contains("1/2");
  }

  @Test
  void mergingMangledWithReadableNamesGetsANote() throws IOException {
    Path mangled =
        repository.write("a.info", "SF:/a.cpp\nFN:1,_Z1fv\nFNDA:1,_Z1fv\nDA:1,1\nend_of_record\n");
    Path readable = repository.write("a.gcov", "file:/a.cpp\nfunction:1,1,f()\nlcount:1,1\n");

    assertThat(Run.of("summary", mangled, readable).err())
        .contains("functions may count twice", "--demangle");
    assertThat(Run.of("summary", readable).err()).doesNotContain("twice");
  }
}
