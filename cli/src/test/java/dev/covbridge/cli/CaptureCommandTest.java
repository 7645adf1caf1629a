package dev.covbridge.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.testdata.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The fake gcov is a shell script")
class CaptureCommandTest {
  private Path build;
  private String gcov;

  @BeforeEach
  void createBuild(@TempDir Path root) throws IOException {
    build = Files.createDirectory(root.resolve("my build"));
    Files.writeString(build.resolve("a.gcno"), "oncg*22B1111");
    Files.writeString(build.resolve("a.gcda"), "adcg*22B1111csum\0\0\0\0");
    Path script =
        Files.writeString(
            root.resolve("gcov"),
            """
            [ "$1" != --version ] || { echo 'gcov (GCC) 12.2.0'; exit; }
            echo '{"gcc_version":"12.2.0","files":[{"file":"/old/a.c","lines":[
              {"line_number":1,"count":3},{"line_number":2,"count":0}]}]}'
            """);
    gcov = "/bin/sh '" + script + "'";
  }

  @Test
  void pathRulesAndGatesApplyAsInConvert() {
    Run run =
        Run.of(
            "capture", build, "--gcov", gcov, "--map-path", "/old=/new", "--fail-under-line", "60");

    assertThat(run.out()).contains("SF:/new/a.c\n", "DA:1,3\nDA:2,0\n");
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void aResetDeletesTheCountersOnlyOnceTheOutputIsWritten() throws IOException {
    Path taken = Files.createDirectory(build.resolveSibling("taken.info"));
    assertThat(Run.of("capture", build, "--gcov", gcov, "--reset", "-o", taken).exit())
        .isEqualTo(3);
    Run.of("capture", build, "--gcov", gcov).ok();
    assertThat(build.resolve("a.gcda")).exists();

    assertThat(Run.of("capture", build, "--gcov", gcov, "--reset").ok()).contains("DA:1,3");
    assertThat(build.resolve("a.gcda")).doesNotExist();
    assertThat(build.resolve("a.gcno")).exists();
  }

  @Test
  void aFailedGateResetsTooSinceTheOutputHasTheCounts() {
    Run run = Run.of("capture", build, "--gcov", gcov, "--reset", "--fail-under-line", "60");

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("DA:1,3");
    assertThat(build.resolve("a.gcda")).doesNotExist();
  }

  @Test
  void aTestHasItsGivenNameElseItsLabelElseItsBuildFolder() {
    assertThat(Run.of("capture", build, "--gcov", gcov, "--test-name", "parser").ok())
        .startsWith("TN:parser\n");
    assertThat(Run.of("capture", "unit=" + build, "--gcov", gcov, "--keep-tests").ok())
        .startsWith("TN:unit\n");
    assertThat(Run.of("capture", build, "--gcov", gcov, "--keep-tests").ok())
        .startsWith("TN:" + build.toString().replaceAll("\\W", "_") + "\n");
  }

  @Test
  void theSummaryIsThatOfTheReportAndStaysOutOfIt() {
    Run capture = Run.of("capture", build, "--gcov", gcov, "--print-summary", "-q");
    String summary = Run.withInput(capture.ok(), "summary", "-").ok();

    assertThat(capture.err()).isEqualTo(summary).contains("1/2");
    assertThat(Run.withInput(capture.ok(), "convert", "-", "--print-summary", "-q").err())
        .isEqualTo(summary);
  }

  @Test
  void debugShowsEachCommand() {
    assertThat(Run.of("capture", build, "--gcov", gcov, "--debug").err())
        .contains(
            "covbridge: run: /bin/sh ", " -b --json-format --stdout '" + build + "/a.gcno'\n");
  }

  @Test
  void aMissingToolsHintNamesItsOption() throws IOException {
    assertThat(Run.of("capture", build, "--gcov", "/nowhere/gcov").err())
        .contains("hint: install the gcov of GCC 12, or name it with --gcov");
    Path binary = Fixtures.checkout().resolve("capture/src/test/resources/binaries/elf64.so");
    assertThat(Run.of("capture", binary, "--llvm-cov", "/nowhere/llvm-cov").err())
        .contains("or name llvm-cov with --llvm-cov");
  }

  @Test
  void whatOnlyAppliesToReportsIsAUsageError() {
    assertThat(Run.of("capture", "-").exit()).isEqualTo(2);
    assertThat(Run.of("capture", build, "--from", "lcov").exit()).isEqualTo(2);
    assertThat(Run.of("capture", build, "--gcov", "").exit()).isEqualTo(2);
    assertThat(Run.of("capture", "--help").ok())
        .contains("A build folder")
        .doesNotContain("A report, a folder");
  }

  @Test
  void theOtherCommandsPointToCaptureWhenTheyMeetRawData() throws IOException {
    String hint = "give the build folder to covbridge capture";
    Path profile =
        Files.writeString(build.resolveSibling("a.profraw"), "\201rforpl\377\12\0", ISO_8859_1);

    assertThat(Run.of("convert", build).err()).contains(hint);
    assertThat(Run.of("summary", profile).err()).contains(hint);
    Files.writeString(build.resolve("a.info"), "SF:a.c\nDA:1,1\nend_of_record\n");
    assertThat(Run.of("summary", build).err()).contains(hint);
  }
}
