package dev.covbridge.lcov;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Feature;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A file's decisions as lcov 2.5 holds them: one for all instances of a template, each counted,
 * with two outcomes for a condition. llvm-cov instead counts the best instance, and nothing in a
 * macro.
 */
final class McdcGroups {
  private McdcGroups() {}

  /** Returns the decisions to write. Those that lie at one place are the instances of one. */
  static List<Decision> of(FileCoverage file) {
    List<Decision> groups = new ArrayList<>();
    Map<List<Object>, Integer> indexByPlace = new HashMap<>();
    for (Decision decision : withOutcomes(file)) {
      Integer index =
          decision.span().isEmpty()
              ? null
              : indexByPlace.putIfAbsent(
                  List.of(decision.line(), decision.span().get(), decision.conditions().size()),
                  groups.size());
      if (index == null) {
        groups.add(decision);
      } else {
        groups.set(index, groups.get(index).plus(decision));
      }
    }
    return groups;
  }

  static Ratio total(List<Decision> groups) {
    return groups.stream().map(Decision::ratio).reduce(Ratio.NONE, Ratio::plus);
  }

  /** Notes it as a loss where the tracefile's total is not the report's. */
  static void noteRecount(Report report, WriteContext context) {
    Ratio own = Ratio.NONE;
    Ratio written = Ratio.NONE;
    for (FileCoverage file : report.files()) {
      if (!file.decisions().isEmpty()) {
        own = own.plus(file.toBuilder().decisions(withOutcomes(file)).build().total(Metric.MCDC));
        written = written.plus(total(of(file)));
      }
    }
    if (!own.equals(written)) {
      context.report(
          Diagnostic.of(
              Kind.LOSS,
              "lcov2 cannot hold which template instance or macro a decision is in, so MC/DC of "
                  + own.percent().orElse(BigDecimal.ZERO)
                  + "% becomes "
                  + written.percent().orElse(BigDecimal.ZERO)
                  + "% of "
                  + Feature.MCDC.describe(written.total() / 2)));
    }
  }

  private static List<Decision> withOutcomes(FileCoverage file) {
    return file.decisions().stream()
        .map(decision -> decision.mapConditions(McdcGroups::withOutcomes))
        .toList();
  }

  private static Condition withOutcomes(Condition condition) {
    Condition outcomes =
        Condition.ofOutcomes(condition.trueCount(), condition.falseCount())
            .withLabel(condition.label());
    return condition.isUnreachable() ? outcomes.asUnreachable() : outcomes;
  }
}
