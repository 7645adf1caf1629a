package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.testdata.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Go's and Istanbul's reports as users hand them to the command line. */
class GoAndIstanbulTest {
  private static final Path PROFILE = Fixtures.report("go/count/cover.out");
  private static final Path MODULE = Fixtures.programs().resolve("go");

  @TempDir Path folder;

  @Test
  void importPathsBecomeSourceFiles() throws IOException {
    Run run = Run.of("convert", PROFILE, "--source-root", MODULE, "--strict");

    assertThat(run.report().files())
        .extracting(FileCoverage::path)
        .containsExactly("fine/fine.go", "shelf/shelf.go");
  }

  @Test
  void withoutTheModuleANoteNamesTheOptions() {
    Run run = Run.of("summary", PROFILE, "--source-root", folder, "--no-markers", "--strict");

    assertThat(run.exit()).isZero();
    assertThat(run.err())
        .contains(
            "found no go.mod for example.com/library/v2/fine/fine.go",
            "--source-root",
            "--map-path");
  }

  @Test
  void theRegionGateJudgesGosStatements() {
    assertThat(Run.of("summary", PROFILE, "--fail-under-region", "84").exit()).isZero();
    assertThat(Run.of("summary", PROFILE, "--fail-under-region", "85").exit()).isOne();
  }

  @Test
  void oneRunAsJsonAndAsATracefileCountsOnce() throws IOException {
    Path reports = Fixtures.report("js/nyc17");

    assertThat(Run.of("convert", reports).ok())
        .isEqualTo(Run.of("convert", reports.resolve("lcov.info")).ok());
  }

  @Test
  void namesakesInJavaScriptAreRenamedWithOnlyANote() {
    String json =
        """
        {"a.js": {"statementMap": {"0": {"start": {"line": 2}}}, "s": {"0": 1},
          "fnMap": {"0": {"name": "step", "loc": {"start": {"line": 1}}},
                    "1": {"name": "step", "loc": {"start": {"line": 5}}}}, "f": {"0": 1, "1": 0}}}
        """;

    Run run = Run.withInput(json, "convert", "-", "--no-markers", "--strict");

    assertThat(run.ok()).contains("FN:1,step", "FN:5,step@5");
    assertThat(run.err()).contains("note: a.js:5: function \"step\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"total\": {\"lines\":{\"total\":8,\"covered\":7}}}",
        "{\"result\":[{\"scriptId\":\"3\",\"url\":\"node:fs\",\"functions\":[]}]}"
      })
  void summariesAndRawV8CoveragePointToTheJsonReporter(String text) throws IOException {
    Run run = Run.of("summary", Files.writeString(folder.resolve("coverage.json"), text));

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("json reporter");
  }

  @Test
  void anEmptyObjectIsAnEmptyInputAndNoReportInAFolder() throws IOException {
    Path empty = Files.writeString(folder.resolve("empty.json"), "{ }\n");
    Path report = Files.copy(Fixtures.report("js/nyc17/lcov.info"), folder.resolve("lcov.info"));

    Run named = Run.of("summary", empty, report);

    assertThat(named.exit()).isZero();
    assertThat(named.err()).contains("empty.json: the input is empty");
    assertThat(Run.of("summary", folder, "--no-markers", "--strict").exit()).isZero();
  }
}
