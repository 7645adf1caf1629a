package dev.covbridge.simplecov;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.exclude.Exclusions;
import dev.covbridge.exclude.Markers;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.Support;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testkit.ReaderContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimpleCovFormatTest extends ReaderContract {
  private final Format format = new SimpleCovFormat();

  SimpleCovFormatTest() {
    super("simplecov");
  }

  @Override
  protected List<Path> samples() throws IOException {
    return Fixtures.endingIn(".json").stream()
        .filter(file -> file.startsWith(Fixtures.report("ruby")))
        .toList();
  }

  private static Report withMarkers(String report) throws IOException {
    return Covbridge.loader()
        .mapPath("/project/ruby", "")
        .sources(Sources.under(Fixtures.programs().resolve("ruby")))
        .exclusions(Exclusions.builder().markers(Markers.defaults()).build())
        .load(Fixtures.report("ruby/" + report));
  }

  private static List<String> items(Report report) {
    return report.files().stream().map(FileCoverage::toString).toList();
  }

  /** The versions differ on an arm that starts right below a marker. */
  @ParameterizedTest
  @ValueSource(strings = {"simplecov0.22/", "simplecov1.1/"})
  void aResultsetWithItsMarkersGivesTheToolsFinalReport(String folder) throws IOException {
    Report expected =
        Covbridge.loader()
            .mapPath("/project/ruby", "")
            .load(Fixtures.report("ruby/" + folder + "coverage.json"));

    assertThat(items(withMarkers(folder + ".resultset.json"))).isEqualTo(items(expected));
    assertThat(items(withMarkers(folder + "coverage.json"))).isEqualTo(items(expected));
  }

  @Test
  void givesTheTotalsThatTheFinalReportStates() throws IOException {
    Totals totals = withMarkers("simplecov1.1/.resultset.json").totals();

    assertThat(List.of(totals.lines(), totals.branches(), totals.functions()))
        .containsExactly(new Ratio(20, 22), new Ratio(7, 13), new Ratio(3, 4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'$schema': 'x', 'meta': {'schema_version': '1.0', 'simplecov_version': ",
        "{'RSpec': {'coverage': {'/p/a.rb': [\n null",
        "{'RSpec': {'timestamp': 1, 'coverage': {'a.rb': {'lines': []}, '/p/Rakefile': {'lines': [1",
        "{'RSpec': {'coverage': {'a.rb': {'branches': {'[:if",
        "{'RSpec': {'coverage': {}, 'timestamp': 1}}"
      })
  void itsVersionOrTheCountsOfACommandAreASign(String head) {
    assertThat(format.recognizes(head.replace('\'', '"'))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'result': {'line': 83.33, 'branch': 50.0}}",
        "{'coverage': {'a.rb': [null, 1]}}",
        "{'test': {'coverage': {}}}",
        "{'test': {'coverage': {'range': [70, 100], 'a.js': ['x'], 'src/': {'lines': 80, 'branches': 70}}}}",
        "{'run': {'meta': {'simplecov_version': '1'}}}"
      })
  void otherJsonIsNotClaimed(String head) {
    assertThat(format.recognizes(head.replace('\'', '"'))).isFalse();
  }

  @Test
  void aResultsetGivesWayToTheFinalReport() {
    assertThat(format.finalReportOf(".resultset.json")).contains("coverage.json");
    assertThat(format.finalReportOf("coverage.json")).isEmpty();
  }

  @Test
  void holdsBranchCountsAndNoRegions() {
    assertThat(Feature.BRANCH_COUNTS.supportIn(format)).isEqualTo(Support.FULL);
    assertThat(Feature.REGIONS.supportIn(format)).isEqualTo(Support.NONE);
  }
}
