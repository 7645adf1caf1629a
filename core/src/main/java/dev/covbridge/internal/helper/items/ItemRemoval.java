package dev.covbridge.internal.helper.items;

import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Region;
import dev.covbridge.model.Statements;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Removes what starts on certain lines of a file. It never adds an item or changes a count. */
public final class ItemRemoval {
  private ItemRemoval() {}

  /** Removes those lines, and the branches, decisions, functions and regions that start on them. */
  public static FileCoverage ofLines(FileCoverage file, IntPredicate line) {
    FileCoverage rest =
        ofFunctions(
            ofCounts(ofBranches(file, line), line),
            f -> f.hasKnownStart() && line.test(f.startLine()));
    return ofRegions(rest, region -> line.test(region.span().startLine()));
  }

  /**
   * Removes functions. The instances of a template count their MC/DC decisions once between them,
   * so where all instances go, only the decisions of the best one stay.
   */
  public static FileCoverage ofFunctions(FileCoverage file, Predicate<FunctionCoverage> test) {
    List<FunctionCoverage> kept = file.functions().stream().filter(test.negate()).toList();
    List<Decision> decisions = file.decisions();
    if (kept.size() < file.functions().size() && !decisions.isEmpty()) {
      Set<String> surplus = surplusOwners(file, test);
      kept.forEach(function -> surplus.remove(function.name()));
      decisions =
          decisions.stream()
              .filter(d -> d.isInMacro() || !surplus.contains(d.function().orElse("")))
              .toList();
    }
    return file.toBuilder().functions(kept).decisions(decisions).build();
  }

  /** Returns the names of the removed instances whose decisions another instance stands for. */
  private static Set<String> surplusOwners(FileCoverage file, Predicate<FunctionCoverage> removed) {
    Map<String, Ratio> byOwner = new HashMap<>();
    for (Decision decision : file.decisions()) {
      if (!decision.isInMacro()) {
        byOwner.merge(decision.function().orElse(""), decision.ratio(), Ratio::plus);
      }
    }
    Comparator<FunctionCoverage> byDecisions =
        Comparator.comparing(
            function -> byOwner.getOrDefault(function.name(), Ratio.NONE),
            Comparator.comparingLong(Ratio::total).thenComparingLong(Ratio::covered));
    Set<String> surplus = new HashSet<>();
    for (List<FunctionCoverage> group : file.functionGroups()) {
      group.stream().filter(removed).forEach(function -> surplus.add(function.name()));
      if (group.stream().allMatch(removed)) {
        surplus.remove(Collections.max(group, byDecisions).name());
      }
    }
    return surplus;
  }

  /** Removes only the counts of those lines. */
  public static FileCoverage ofCounts(FileCoverage file, IntPredicate line) {
    return file.toBuilder().lines(file.lines().onLines(line.negate())).build();
  }

  /** Removes the branches and decisions of those lines. A macro's belong to the line of its use. */
  public static FileCoverage ofBranches(FileCoverage file, IntPredicate line) {
    List<FunctionCoverage> functions = new ArrayList<>();
    for (FunctionCoverage function : file.functions()) {
      functions.add(
          function.regions().isEmpty()
              ? function
              : function.withRegions(withoutBranches(function.regions(), line)));
    }
    return file.toBuilder()
        .countedBranches(file.countedBranches().onLines(line.negate()))
        .talliedBranches(file.talliedBranches().onLines(line.negate()))
        .decisions(file.decisions().stream().filter(d -> !line.test(d.line())).toList())
        .functions(functions)
        .build();
  }

  /**
   * Removes the outermost regions that pass the test, with all that they expand to, and the
   * statements that pass it as code regions.
   */
  public static FileCoverage ofRegions(FileCoverage file, Predicate<Region> test) {
    List<FunctionCoverage> functions = new ArrayList<>();
    for (FunctionCoverage function : file.functions()) {
      functions.add(
          function.regions().isEmpty()
              ? function
              : function.withRegions(function.regions().stream().filter(test.negate()).toList()));
    }
    Statements statements = file.statements();
    return file.toBuilder()
        .functions(functions)
        .statements(
            statements.select(
                i ->
                    !test.test(
                        Region.of(Region.Kind.CODE, statements.span(i), statements.count(i)))))
        .build();
  }

  private static List<Region> withoutBranches(List<Region> regions, IntPredicate line) {
    List<Region> kept = new ArrayList<>();
    for (Region region : regions) {
      if (!line.test(region.span().startLine())) {
        kept.add(region);
      } else if (!region.kind().isBranch()) {
        kept.add(region.withChildren(withoutBranches(region.children(), any -> true)));
      }
    }
    return kept;
  }
}
