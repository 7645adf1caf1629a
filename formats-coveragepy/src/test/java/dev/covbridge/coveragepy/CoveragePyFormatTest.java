package dev.covbridge.coveragepy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.Support;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.Loaded;
import dev.covbridge.testkit.ReaderContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoveragePyFormatTest extends ReaderContract {
  private static final Path OLD = Fixtures.report("python/coveragepy7.10/coverage.json");
  private static final Path NEW = Fixtures.report("python/coveragepy7.16/coverage.json");

  private final Format format = new CoveragePyFormat();

  CoveragePyFormatTest() {
    super("coveragepy-json");
  }

  @Override
  protected List<Path> samples() {
    return List.of(OLD, NEW);
  }

  private static Loaded withSources(Path report) throws IOException {
    return Loaded.from(
        Covbridge.loader().sources(Sources.under(Fixtures.programs().resolve("python"))),
        Fixtures.content(report));
  }

  @Test
  void givesTheLinesAndBranchesOfTheToolsOwnTracefile() throws IOException {
    for (Path sample : samples()) {
      Loaded json = withSources(sample);
      Report lcov = Covbridge.read(sample.resolveSibling("lcov.info"));

      assertThat(json.said()).isEmpty();
      assertThat(Facts.lines(json.report())).isEqualTo(Facts.lines(lcov));
      assertThat(json.file().branches()).hasToString(lcov.files().get(0).branches().toString());
    }
  }

  @Test
  void givesTheFunctionsOfTheToolsOwnTracefile() throws IOException {
    Report lcov = Covbridge.read(NEW.resolveSibling("lcov.info"));

    assertThat(Facts.of(Feature.FUNCTIONS, withSources(NEW).report()))
        .hasSize(4)
        .isEqualTo(Facts.of(Feature.FUNCTIONS, lcov));
  }

  @Test
  void withoutAStartLineAFunctionStartsAtItsFirstStatement() throws IOException {
    assertThat(withSources(OLD).file().functions())
        .extracting(FunctionCoverage::startLine)
        .containsExactly(8, 11, 17, 18);
  }

  @Test
  void withoutTheSourceDocstringsStayWithAWarning() throws IOException {
    Loaded loaded = Loaded.from(Covbridge.loader(), Fixtures.content(OLD));
    FileCoverage file = loaded.file();

    assertThat(file.lines().ratio().covered()).isEqualTo(12);
    assertThat(loaded.said()).contains("ledger.py: 2 of its executed lines", "docstrings");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'meta': {'version': '6.5.0', 'branch_coverage': false}, 'files': {",
        "{'files': {'a \\' {.py': {'excluded_lines': [], 'executed_lines': ["
      })
  void itsMetaOrAFilesListIsASign(String head) {
    assertThat(format.recognizes(head.replace('\'', '"'))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'meta': {'simplecov_version': '1.1.1', 'branch_coverage': true}, 'coverage': {",
        "{'meta': {'branch_coverage': true}, 'files': [",
        "{'run': {'meta': {'branch_coverage': true}, 'files': {",
        "{'files': [{'executed_lines': [",
        "{'files': {'a.py': {'executed_lines': 3",
        "{'files': {}}",
        "log: {'meta': {'branch_coverage': true}, 'files': {"
      })
  void otherJsonIsNotClaimed(String head) {
    assertThat(format.recognizes(head.replace('\'', '"'))).isFalse();
  }

  @Test
  void itsDatabaseIsNamedWithTheCommandThatMakesAReport() {
    byte[] database = "SQLite format 3\0".getBytes(UTF_8);

    assertThat(
            Loaded.errorOf(() -> Loaded.from(Covbridge.loader(), database)).advice().orElseThrow())
        .contains("coverage json");
  }

  @Test
  void holdsNoCounts() {
    assertThat(Feature.HIT_COUNTS.supportIn(format)).isEqualTo(Support.NONE);
    assertThat(Feature.BRANCH_COUNTS.supportIn(format)).isEqualTo(Support.NONE);
    assertThat(Feature.LABELS.supportIn(format)).isEqualTo(Support.FULL);
  }
}
