package dev.covbridge.testkit.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Feature;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReportFactsTest {
  private static final Report WITH_BRANCHES =
      Report.of(FileCoverage.builder("a.c").addLine(1, 3).addBranches(1, 3, 0).build());
  private static final Report LINES_ONLY =
      Report.of(FileCoverage.builder("a.c").addLine(1, 3).build());

  @Test
  void branchesAreTakenOrNotAndTheirCountsAreAFeatureApart() {
    assertThat(ReportFacts.of(Feature.BRANCHES, WITH_BRANCHES))
        .containsExactly("a.c:1=false", "a.c:1=true");
    assertThat(ReportFacts.of(Feature.BRANCH_COUNTS, WITH_BRANCHES))
        .containsExactly("a.c:1=0", "a.c:1=3");
  }

  @Test
  void aLossPassesOnlyIfTheNoteNamesIt() {
    ReportFacts.assertKeptOrNoted(
        WITH_BRANCHES, LINES_ONLY, List.of(Diagnostic.of(Kind.LOSS, "dropped 2 branches")));

    assertThatThrownBy(
            () ->
                ReportFacts.assertKeptOrNoted(
                    WITH_BRANCHES,
                    LINES_ONLY,
                    List.of(Diagnostic.of(Kind.LOSS, "dropped 1 function"))))
        .hasMessageStartingWith("BRANCHES changed");
  }

  @ParameterizedTest
  @EnumSource(Feature.class)
  void everyFeatureIsGeneratedAndHasFacts(Feature feature) {
    List<Report> withFeature =
        new Random(1)
            .longs(50)
            .mapToObj(ReportGenerator::any)
            .filter(report -> report.files().stream().anyMatch(file -> feature.countIn(file) > 0))
            .toList();

    assertThat(withFeature)
        .isNotEmpty()
        .allSatisfy(report -> assertThat(ReportFacts.of(feature, report)).isNotEmpty());
  }
}
