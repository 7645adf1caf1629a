package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.model.Ratio;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Clover XML and gcovr's JSON among the other formats, and on the command line. */
class CloverAndGcovrTest {
  private static final Path PHPUNIT = Fixtures.report("php/phpunit");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "php/phpunit/clover.xml,    clover",
    "php/phpunit/cobertura.xml, cobertura",
    "cpp/gcovr5/gcovr.json,     gcovr-json",
    "cpp/gcovr8/gcovr.json,     gcovr-json",
    "cpp/llvm19/export.json,    llvm-json"
  })
  void exactlyOneFormatClaimsAReport(String report, String id) throws IOException {
    String head = Files.readString(Fixtures.report(report));

    assertThat(Formats.installed().all())
        .filteredOn(format -> format.recognizes(head))
        .extracting(Format::id)
        .containsExactly(id);
  }

  @Test
  void phpUnitsCloverHasTheLinesOfItsCobertura() throws IOException {
    assertThat(Facts.lines(Covbridge.read(PHPUNIT.resolve("clover.xml"))))
        .hasSize(10)
        .isEqualTo(Facts.lines(Covbridge.read(PHPUNIT.resolve("cobertura.xml"))));
  }

  @Test
  void aFolderWithBothOfPhpUnitsReportsCountsTheRunOnce() throws IOException {
    Run run = Run.of("convert", PHPUNIT, "--no-markers");

    assertThat(run.ok()).contains("DA:9,2\n");
    assertThat(run.err()).contains("holds the same run");
    assertThat(run.report().totals().lines()).isEqualTo(new Ratio(5, 10));
  }

  @Test
  void whatGcovrExcludedStaysOutWithoutMarkers() throws IOException {
    Run run = Run.of("convert", Fixtures.report("marked/gcovr8/gcovr.json"), "--no-markers");

    assertThat(run.report().totals().lines()).isEqualTo(new Ratio(10, 11));
  }

  @Test
  void gcovrsSummaryIsRefusedByNameAndSkippedInAFolder() throws IOException {
    Files.copy(Fixtures.report("c/gcovr8/gcovr.json"), folder.resolve("coverage.json"));
    Path summary =
        Files.writeString(
            folder.resolve("summary.json"),
            "{\"root\": \".\", \"gcovr/summary_format_version\": \"0.6\", \"files\": []}");

    Run named = Run.of("convert", summary);
    Run found = Run.of("convert", folder, "--no-markers", "--strict");

    assertThat(named.exit()).isEqualTo(3);
    assertThat(named.err()).contains("only gcovr's summary", "--json instead");
    assertThat(found.report().totals().lines()).isEqualTo(new Ratio(23, 32));
  }
}
