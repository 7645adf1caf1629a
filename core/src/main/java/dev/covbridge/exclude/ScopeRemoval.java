package dev.covbridge.exclude;

import dev.covbridge.internal.helper.items.ItemRemoval;
import dev.covbridge.internal.helper.items.LineSet;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Counts;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Lines;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;

/** What each {@link Exclusion.Scope} removes from a file. */
final class ScopeRemoval {
  /**
   * The order of removal. Branches and MC/DC decisions go before lines and functions, because a
   * template's totals are those of its best instance, which depends on the decisions that are left.
   */
  private static final List<Exclusion.Scope> ORDER =
      List.of(
          Exclusion.Scope.BRANCHES,
          Exclusion.Scope.LINES,
          Exclusion.Scope.EXCEPTION_BRANCHES,
          Exclusion.Scope.UNREACHABLE);

  private ScopeRemoval() {}

  static FileCoverage remove(
      FileCoverage file, Collection<Exclusion> exclusions, SharedLines shared) {
    FileCoverage result = file;
    for (Exclusion.Scope scope : ORDER) {
      List<LineRange> ranges =
          exclusions.stream().filter(e -> e.scope() == scope).map(Exclusion::lines).toList();
      if (!ranges.isEmpty()) {
        LineSet lines = new LineSet(ranges);
        result =
            switch (scope) {
              case LINES ->
                  shared.restore(result, ItemRemoval.ofLines(result, lines::contains), lines);
              case BRANCHES -> ItemRemoval.ofBranches(result, lines::contains);
              case EXCEPTION_BRANCHES -> ThrowBranches.withoutPairs(result, lines::contains);
              case UNREACHABLE -> shared.withBlocks(result, withoutUnreached(result, lines), lines);
            };
      }
    }
    return result;
  }

  /** Returns the summed counts of what is in an exclusion's scope. */
  static long hits(Lines lines, Branches branches, Exclusion exclusion) {
    LineRange range = exclusion.lines();
    boolean throwsOnly = exclusion.scope() == Exclusion.Scope.EXCEPTION_BRANCHES;
    long hits = 0;
    if (throwsOnly || exclusion.scope() == Exclusion.Scope.BRANCHES) {

      for (int i = branches.indexFrom(range.first());
          i < branches.size() && range.contains(branches.line(i));
          i++) {
        hits =
            Counts.addBranch(
                hits, throwsOnly && !branches.has(i, BranchFlag.THROW) ? 0 : branches.count(i));
      }
    } else {

      for (int i = lines.indexFrom(range.first());
          i < lines.size() && range.contains(lines.number(i));
          i++) {
        hits = Counts.add(hits, lines.count(i));
      }
    }
    return hits;
  }

  private static FileCoverage withoutUnreached(FileCoverage file, LineSet marked) {
    BranchTallies branches = file.branchesPerLine();
    IntPredicate dead =
        line ->
            marked.contains(line)
                && file.lineCount(line).orElse(branches.ratioOf(line).covered()) == 0;
    FileCoverage rest = ItemRemoval.ofCounts(ItemRemoval.ofBranches(file, dead), dead);
    return ItemRemoval.ofRegions(
        ItemRemoval.ofFunctions(
            rest, f -> f.count() == 0 && f.hasKnownStart() && marked.contains(f.startLine())),
        region ->
            region.count() == 0
                && region.falseCount() == 0
                && marked.contains(region.span().startLine()));
  }
}
