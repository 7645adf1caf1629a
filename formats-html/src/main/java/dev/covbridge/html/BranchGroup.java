package dev.covbridge.html;

import dev.covbridge.model.Branches;
import dev.covbridge.model.Counts;
import dev.covbridge.model.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The blocks of branches that belong to one condition of a line.
 *
 * <p>A block knows only its column; the functions' regions know each condition's extent, instance
 * and macro. The two are tied where their counts agree, so that a name never stands beside counts
 * that are not its own, as it could after a merge of different builds.
 *
 * @param blocks the first row of each block
 * @param sites what starts at the blocks' column; empty where the report has no regions
 */
record BranchGroup(Tie tie, List<Integer> blocks, List<ConditionSite> sites) {
  /** How the blocks follow from the sites. */
  enum Tie {
    /** Each block is the site at the same index, as up to llvm-cov 19. */
    EACH,
    /** The one block is the sum of the sites, as from llvm-cov 22. */
    SUM,
    /** They share a column, and no more is known. */
    NONE
  }

  /** Groups the rows of one line, from {@code first} until {@code end}, by column. */
  static List<BranchGroup> listOf(Branches all, int first, int end, List<ConditionSite> sites) {
    Map<Integer, List<ConditionSite>> sitesByColumn = new HashMap<>();
    for (ConditionSite site : sites) {
      sitesByColumn.computeIfAbsent(site.place().startColumn(), key -> new ArrayList<>()).add(site);
    }
    SortedMap<Integer, List<Integer>> byColumn = new TreeMap<>();
    for (int block = first; block < end; block = all.blockEnd(block)) {
      byColumn.computeIfAbsent(all.column(block).orElse(0), key -> new ArrayList<>()).add(block);
    }
    List<BranchGroup> groups = new ArrayList<>();
    for (Map.Entry<Integer, List<Integer>> column : byColumn.entrySet()) {
      List<ConditionSite> here = sitesByColumn.getOrDefault(column.getKey(), List.of());
      List<Integer> pairs = new ArrayList<>();
      for (int block : column.getValue()) {
        if (!here.isEmpty() && all.blockEnd(block) == block + 2) {
          pairs.add(block);
        } else {
          groups.add(new BranchGroup(Tie.NONE, List.of(block), List.of()));
        }
      }
      if (pairs.size() == 1 && here.size() == 1) {
        // Most conditions are alone at their column, and need no instance's name.
        groups.add(new BranchGroup(Tie.NONE, pairs, here));
      } else if (!pairs.isEmpty()) {
        groups.addAll(atColumn(all, pairs, here));
      }
    }
    return groups;
  }

  private static Collection<BranchGroup> atColumn(
      Branches all, List<Integer> blocks, List<ConditionSite> sites) {
    List<List<ConditionSite>> sums = sites.size() == blocks.size() ? each(sites) : summed(sites);
    List<Integer> tied = withCountsOf(sums, blocks, all);
    if (tied.size() < blocks.size()) {
      return List.of(new BranchGroup(Tie.NONE, blocks, sites));
    }
    SortedMap<List<Span>, BranchGroup> groups = new TreeMap<>(ConditionSite::compare);
    Tie tie = sites.size() == blocks.size() ? Tie.EACH : Tie.SUM;
    for (int i = 0; i < sums.size(); i++) {
      BranchGroup group =
          groups.computeIfAbsent(
              sums.get(i).get(0).path(),
              key -> new BranchGroup(tie, new ArrayList<>(), new ArrayList<>()));
      group.blocks.add(tied.get(i));
      group.sites.addAll(sums.get(i));
    }
    return groups.values();
  }

  private static List<List<ConditionSite>> each(List<ConditionSite> sites) {
    List<List<ConditionSite>> singles = new ArrayList<>();
    for (ConditionSite site : sites) {
      singles.add(List.of(site));
    }
    return singles;
  }

  /** Groups sites as llvm-cov 22 sums them: all of one column, but apart for each nested macro. */
  private static List<List<ConditionSite>> summed(List<ConditionSite> sites) {
    SortedMap<List<Span>, List<ConditionSite>> sums = new TreeMap<>(ConditionSite::compare);
    for (ConditionSite site : sites) {
      List<Span> uses = site.uses();
      List<Span> inner = uses.isEmpty() ? uses : uses.subList(1, uses.size());
      sums.computeIfAbsent(inner, key -> new ArrayList<>()).add(site);
    }
    return List.copyOf(sums.values());
  }

  /** Returns for each sum a block of its own with the same counts; nothing unless all have one. */
  private static List<Integer> withCountsOf(
      List<List<ConditionSite>> sums, List<Integer> blocks, Branches all) {
    Map<List<Long>, Deque<Integer>> free = new HashMap<>();
    for (int block : blocks) {
      List<Long> counts = List.of(Math.max(all.count(block), 0), Math.max(all.count(block + 1), 0));
      free.computeIfAbsent(counts, key -> new ArrayDeque<>(1)).add(block);
    }
    List<Integer> tied = new ArrayList<>();
    for (List<ConditionSite> sum : sums) {
      long whenTrue = 0;
      long whenFalse = 0;
      for (ConditionSite site : sum) {
        whenTrue = Counts.add(whenTrue, site.condition().count());
        whenFalse = Counts.add(whenFalse, site.condition().falseCount());
      }
      Deque<Integer> alike = free.get(List.of(whenTrue, whenFalse));
      if (alike == null || alike.isEmpty()) {
        return List.of();
      }
      tied.add(alike.pop());
    }
    return tied;
  }
}
