package dev.covbridge.internal.pipeline.repair;

import dev.covbridge.internal.pipeline.repair.RepairCounts.Change;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Repairs the MC/DC decisions of a file whose functions are already repaired. */
final class DecisionRepair {
  private DecisionRepair() {}

  static FileCoverage apply(FileCoverage file, RepairCounts counts) {
    if (file.decisions().isEmpty()) {
      return file;
    }
    List<FunctionsOnLine> uncalled =
        FunctionsOnLine.of(file).stream().filter(location -> !location.called()).toList();
    Map<List<Integer>, List<Decision>> byLineAndSize = new LinkedHashMap<>();
    for (Decision decision : file.decisions()) {
      if (impliesCoveredLine(decision, file)
          && uncalled.stream().anyMatch(location -> contains(location, decision.line()))) {
        counts.add(Change.DECISION_DROPPED, 1);
      } else {
        List<Integer> key = List.of(decision.line(), decision.conditions().size());
        byLineAndSize.computeIfAbsent(key, any -> new ArrayList<>()).add(decision);
      }
    }
    List<Decision> decisions = new ArrayList<>();
    for (List<Decision> group : byLineAndSize.values()) {
      boolean clash = textsClash(group);
      group.forEach(decision -> decisions.add(clash ? withoutTexts(decision, counts) : decision));
    }
    return file.toBuilder().decisions(decisions).build();
  }

  /** lcov gives a decision's line a count if it has none, and then checks functions against it. */
  private static boolean impliesCoveredLine(Decision decision, FileCoverage file) {
    return file.lineCount(decision.line()).isEmpty()
        && decision.conditions().stream()
            .anyMatch(c -> !c.isUnreachable() && (c.trueCount() > 0 || c.falseCount() > 0));
  }

  private static boolean contains(FunctionsOnLine location, int line) {
    return line >= location.firstCheckedLine()
        && line <= location.statedEnd().orElse(location.derivedEnd().orElse(0));
  }

  /**
   * lcov takes the decisions of one line and size for one, and wants the same texts in each. Those
   * that share a span are written as one anyway.
   */
  private static boolean textsClash(List<Decision> group) {
    Decision first = group.get(0);
    boolean oneSpan =
        first.span().isPresent() && group.stream().allMatch(d -> d.span().equals(first.span()));
    return !oneSpan && group.stream().anyMatch(d -> !texts(d).equals(texts(first)));
  }

  private static List<String> texts(Decision decision) {
    return decision.conditions().stream().map(Condition::label).toList();
  }

  private static Decision withoutTexts(Decision decision, RepairCounts counts) {
    Decision stripped = decision.mapConditions(condition -> condition.withLabel(""));
    counts.add(Change.DECISION_UNLABELLED, stripped.equals(decision) ? 0 : 1);
    return stripped;
  }
}
