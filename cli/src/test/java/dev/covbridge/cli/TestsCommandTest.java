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
import org.junit.jupiter.params.provider.CsvSource;

class TestsCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void writeAProject() throws IOException {
    Files.writeString(folder.resolve("a.c"), "a();\nb();\nc(); // LCOV_EXCL_LINE\n");
    String section = "TN:%s\nSF:a.c\nDA:1,1\nDA:2,%d\nDA:3,%d\nend_of_record\n";
    Files.writeString(
        folder.resolve("runs.info"),
        section.formatted("bees", 1, 0) + section.formatted("seas", 0, 1));
    Files.writeString(folder.resolve("bare.info"), section.formatted("", 1, 0));
    Files.writeString(
        folder.resolve("b.diff"), "--- a/a.c\n+++ b/a.c\n@@ -2 +2 @@\n-x();\n+b();\n");
    Files.writeString(
        folder.resolve("c.diff"),
        "--- a/a.c\n+++ b/a.c\n@@ -3 +3 @@\n-x();\n+c(); // LCOV_EXCL_LINE\n");
  }

  private Run run(String line) {
    return Run.in(folder, (Object[]) line.replace("./", folder + "/").split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                            | bees seas
          --line a.c:2-3                | bees
          --line a.c:3 --no-markers     | seas
          --line ./a.c:1 --minimal      | bees
          --patch ./b.diff              | bees
          --patch ./c.diff              | ''
          --patch ./c.diff --affected   | seas
          unit=./bare.info --line a.c:2 | bees unit
          """)
  void optionsNarrowTheTests(String options, String names) {
    Run run = run("tests ./runs.info --strict --format names " + options);

    assertThat(String.join(" ", run.ok().lines().toList())).isEqualTo(names);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --line a.c                | 2 | expected FILE:N or FILE:N-M
          --line a.c:3-2            | 2 | not a range of lines
          --affected                | 2 | --affected needs --patch or --since
          --line b.c:1 --strict     | 1 | no report lists b.c
          --fail-under-function 10  | 1 | gate failed
          """)
  void mistakesAndGatesAreNamed(String options, int exit, String message) {
    Run run = run("tests ./runs.info " + options);

    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aReportOfAnotherMachineAnswersByEitherPath() throws IOException {
    Path runs = folder.resolve("runs.info");
    Files.writeString(runs, Files.readString(runs).replace("SF:a.c", "SF:/ci/work/a.c"));

    for (String options :
        List.of("--line a.c:2", "--line /ci/work/a.c:2", "--patch ./b.diff --affected")) {
      assertThat(run("tests ./runs.info --strict --format names " + options).ok())
          .isEqualTo("bees\n");
    }
  }

  @Test
  void losslessKeepsStatedNamesOrFails() {
    Run xml = run("convert ./runs.info --lossless --to cobertura");

    assertThat(run("convert ./runs.info --lossless").ok()).contains("TN:bees\n", "TN:seas\n");
    assertThat(run("convert unit=./bare.info --lossless").ok()).startsWith("TN:\n");
    assertThat(run("convert ./runs.info").ok()).doesNotContain("bees");
    assertThat(xml.exit()).isOne();
    assertThat(xml.err()).contains("cobertura cannot hold 2 test names");
  }
}
