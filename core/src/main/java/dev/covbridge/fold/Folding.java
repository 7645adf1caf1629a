package dev.covbridge.fold;

import dev.covbridge.internal.helper.items.FunctionRenaming;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Folds functions that start at one place. Thread-safe. */
public final class Folding {
  private static final Comparator<FunctionCoverage> SHORTEST_NAME =
      Comparator.comparingInt((FunctionCoverage f) -> f.name().length())
          .thenComparing(FunctionCoverage::name);

  private Folding() {}

  /**
   * Returns the report with each {@linkplain FileCoverage#functionGroups() group} as one function.
   * It has the group's shortest name, and the sum of its counts and regions.
   */
  public static Report foldInstances(Report report) {
    return report.map(Folding::fold);
  }

  private static FileCoverage fold(FileCoverage file) {
    Map<FunctionCoverage, FunctionCoverage> leaders = new HashMap<>();
    for (List<FunctionCoverage> group : file.functionGroups()) {
      FunctionCoverage leader = Collections.min(group, SHORTEST_NAME);
      group.forEach(function -> leaders.put(function, leader));
    }
    return FunctionRenaming.apply(
        file,
        function -> {
          FunctionCoverage leader = leaders.getOrDefault(function, function);
          return function.withName(leader.name()).withReadableName(leader.statedReadableName());
        });
  }
}
