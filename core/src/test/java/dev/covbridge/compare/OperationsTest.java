package dev.covbridge.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.model.Span;
import dev.covbridge.testdata.RandomReports;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OperationsTest {
  private static final Report A =
      Report.of(
          FileCoverage.builder("a.c")
              .addLine(1, 5)
              .addLine(2, 1)
              .addBranches(1, 4, -1)
              .addBranches(1, 1, 1, 1)
              .addFunction("f", 1, 5)
              .addFunction("g", 2, 1)
              .build(),
          FileCoverage.builder("b.c").addLine(1, 1).build());
  private static final Report B =
      Report.of(
          FileCoverage.builder("a.c")
              .addLine(1, 7)
              .addLine(3, 1)
              .addBranches(1, 9)
              .addBranches(1, 1, 1)
              .addFunction("f", 1, 2)
              .build());

  @Test
  void subtractingCountsStopsAtZero() {
    assertThat(Operations.subtractCounts(A, B).files())
        .hasToString(
            "[a.c[{1=0, 2=1}, [1:[3, -], 1:[1, 1, 1]], {}, [f@1=3, g@2=1], []], b.c[{1=1}, [], {}, [], []]]");
  }

  @Test
  void intersectionSumsWhatBothList() {
    assertThat(Operations.intersect(A, B).files())
        .hasToString("[a.c[{1=12}, [1:[5, 1]], {}, [f@1=7], []]]");
  }

  @Test
  void subtractionRemovesWhatTheOtherListsEvenWithCountZero() {
    assertThat(Operations.subtract(A, Operations.zero(B)).files())
        .hasToString("[a.c[{2=1}, [1:[1, 1, 1]], {}, [g@2=1], []], b.c[{1=1}, [], {}, [], []]]");
  }

  @Test
  void talliesAreMatchedByLine() {
    Report tallied =
        Report.of(
            FileCoverage.builder("a.c")
                .talliedBranches(BranchTallies.builder().add(1, 3, 4).add(5, 1, 2).build())
                .build());

    assertThat(Operations.subtractCounts(tallied, B).files().get(0).branchesPerLine())
        .hasToString("{1=0/4, 5=1/2}");
    assertThat(Operations.subtract(tallied, B).files().get(0).branchesPerLine())
        .hasToString("{5=1/2}");
    assertThat(Operations.subtract(B, tallied).totals().branches()).isEqualTo(Ratio.NONE);
  }

  @Property(tries = 150, seed = "1")
  void theOperationsAgreeWithMerging(@ForAll long seed) {
    Report report = RandomReports.any(seed);
    Report zero = Operations.zero(report);

    assertThat(Arrays.stream(Metric.values()).map(zero.totals()::get))
        .allMatch(ratio -> ratio.covered() == 0);
    assertThat(Merger.merge(zero, report)).isEqualTo(report);
    assertThat(Operations.intersect(report, zero)).isEqualTo(report);
    assertThat(Operations.subtract(report, zero)).isEqualTo(Report.empty());
    assertThat(Operations.subtractCounts(Merger.merge(report, report), report).totals())
        .isEqualTo(report.totals());
  }

  @Test
  void oneDecisionForAllInstancesPairsWithEachOfThem() {
    Decision first = Decision.of(1, List.of(Condition.of(true), Condition.of(false)));
    Decision second = Decision.of(1, List.of(Condition.of(false), Condition.of(true)));
    Span place = new Span(1, 5, 1, 9);
    Report instances =
        Report.of(
            FileCoverage.builder("a.cpp")
                .decisions(List.of(first.withSpan(place), second.withSpan(place)))
                .build());
    Report summed =
        Report.of(FileCoverage.builder("a.cpp").decisions(List.of(first.plus(second))).build());

    assertThat(Operations.subtract(instances, summed).files()).isEmpty();
    assertThat(Operations.subtractCounts(instances, summed)).isEqualTo(Operations.zero(instances));
    assertThat(Operations.subtractCounts(summed, instances)).isEqualTo(Operations.zero(summed));
  }

  @Test
  void intersectingTalliesNotesTheLowerBound() {
    Report half =
        Report.of(
            FileCoverage.builder("a.c")
                .addLine(1, 1)
                .talliedBranches(BranchTallies.builder().add(1, 1, 2).build())
                .build());
    List<Diagnostic> said = new ArrayList<>();

    assertThat(Operations.intersect(half, half, said::add).totals().branches())
        .isEqualTo(new Ratio(1, 2));
    assertThat(said).extracting(Diagnostic::kind).containsExactly(Kind.LOWER_BOUND);
  }
}
