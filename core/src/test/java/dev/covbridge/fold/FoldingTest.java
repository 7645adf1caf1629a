package dev.covbridge.fold;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Region;
import dev.covbridge.model.Report;
import dev.covbridge.model.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class FoldingTest {
  private static FunctionCoverage at(String name, int column, long count) {
    return FunctionCoverage.of(name, 1, count)
        .withRegions(List.of(Region.of(Region.Kind.CODE, new Span(1, column, 1, 80), count)));
  }

  private static Decision decision(String owner, boolean first) {
    return Decision.of(1, List.of(Condition.of(first), Condition.of(!first)))
        .withSpan(new Span(1, 9, 1, 20))
        .inFunction(owner);
  }

  @Test
  void functionsThatStartAtOnePlaceBecomeOneWithTheirDecisions() {
    FileCoverage file =
        FileCoverage.builder("a.cpp")
            .functions(List.of(at("f<double>", 5, 0), at("f<int>", 5, 3), at("lambda", 40, 0)))
            .decisions(
                List.of(
                    decision("f<int>", true), decision("f<double>", false), decision("gone", true)))
            .build();

    FileCoverage folded = Folding.foldInstances(Report.of(file)).files().get(0);

    assertThat(folded.functions()).hasToString("[f<int>@1=3, lambda@1=0]");
    assertThat(folded.decisions())
        .extracting(Decision::ratio)
        .containsExactly(new Ratio(2, 2), new Ratio(1, 2));
  }
}
