package dev.covbridge.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.covbridge.compare.Operations;
import dev.covbridge.exclude.Exclusions;
import dev.covbridge.exclude.Markers;
import dev.covbridge.fold.Folding;
import dev.covbridge.merge.Merger;
import dev.covbridge.source.Sources;
import dev.covbridge.summary.Style;
import dev.covbridge.summary.SummaryView;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.RandomReports;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class StatementsTest {
  private static final Span IF = new Span(3, 2, 3, 9);
  private static final Span BODY = new Span(4, 3, 6, 4);

  private static Report report(Statements.Builder statements) {
    return Report.of(
        FileCoverage.builder("a.go")
            .addLine(3, 1)
            .statements(statements.build())
            .ranOrNot(true)
            .build());
  }

  private static Statements of(Report report) {
    return report.files().get(0).statements();
  }

  private final Report first = report(Statements.builder().add(BODY, 3, 0).add(IF, 1, 2));
  private final Report second = report(Statements.builder().add(BODY, 4, 5).add(BODY, 1, 0));

  @Test
  void theyCountAsRegionsByTheirWeightAndAreCalledStatements() {
    Totals totals = first.totals();

    assertThat(totals.regions()).isEqualTo(new Ratio(1, 4));
    assertThat(SummaryView.of(first).render(Style.TEXT))
        .contains("Statements")
        .doesNotContain("Regions");
    assertThat(totals.plus(RandomReports.ofTemplates(1).totals()).heading(Metric.REGIONS))
        .isEqualTo("Regions");
    assertThatIllegalArgumentException().isThrownBy(() -> Statements.builder().add(IF, -1, 0));
  }

  @Test
  void mergingPairsThemBySpanAndRank() {
    assertThat(of(Merger.merge(first, second)))
        .hasToString("[3.2-3.9*1=2, 4.3-6.4*4=5, 4.3-6.4*1=0]")
        .isEqualTo(of(Merger.merge(second, first)));
  }

  @Test
  void aMergeSaysOnlyRanOrNotIfAllItsInputsDo() {
    Report counted = Report.of(FileCoverage.builder("a.go").addLine(3, 7).build());

    assertThat(Merger.merge(first, second).files().get(0).isRanOrNot()).isTrue();
    assertThat(Merger.merge(first, counted).files().get(0).isRanOrNot()).isFalse();
  }

  @Test
  void setOperationsAndMarkersApplyToThem() throws IOException {
    Sources marked = path -> Optional.of("\n\n\nx++ // LCOV_EXCL_LINE\n".getBytes(UTF_8));

    assertThat(of(Operations.intersect(first, second))).hasToString("[4.3-6.4*4=5]");
    assertThat(of(Operations.subtract(first, second))).hasToString("[3.2-3.9*1=2]");
    assertThat(Operations.zero(first).totals().regions()).isEqualTo(new Ratio(0, 4));
    assertThat(
            of(
                Exclusions.builder()
                    .markers(Markers.defaults())
                    .build()
                    .apply(first, marked, said -> {})))
        .hasToString("[3.2-3.9*1=2]");
  }

  @Test
  void aFunctionWithoutAKnownStartIsUntouchedByItsStandInLine() throws IOException {
    Report report =
        Report.of(
            FileCoverage.builder("A.kt")
                .addLine(1, 1)
                .addLine(2, 1)
                .addFunction(FunctionCoverage.of("f", 1, 1).withUnknownStart())
                .addFunction(FunctionCoverage.of("g", 1, 0).withUnknownStart())
                .build());
    Sources marked = path -> Optional.of("// LCOV_EXCL_LINE\n\n".getBytes(UTF_8));
    Report placed = Report.of(FileCoverage.builder("A.kt").addFunction("f", 2, 1).build());

    Report rest =
        Exclusions.builder()
            .markers(Markers.defaults())
            .function(Pattern.compile("g"))
            .build()
            .apply(report, marked, said -> {});

    assertThat(Folding.foldInstances(report)).isEqualTo(report);
    assertThat(rest.files().get(0).functions()).hasToString("[f@1=1]");
    assertThat(Facts.lines(rest)).containsExactly("A.kt:2=1");
    assertThat(Merger.merge(report, placed).files().get(0).functions())
        .hasToString("[g@1=0, f@2=2]");
  }
}
