package dev.covbridge.llvmjson;

import dev.covbridge.model.Branches;
import dev.covbridge.model.Counts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Derives a file's branches as {@code llvm-cov export -format=lcov} does. */
final class BranchRules {
  private final ExportedFile file;
  private final FunctionIndex index;
  private final boolean summed;
  private final List<Pair> pairs = new ArrayList<>();
  private final List<RegionTuple> folded = new ArrayList<>();
  private @Nullable EnclosingFunctions regions;
  private @Nullable EnclosingFunctions extents;

  /**
   * A branch and its place. For a branch in a macro, the place is the start of each macro use that
   * leads to it; for any other, it is the branch's own start.
   */
  private static final class Pair {
    final RegionTuple branch;
    final long[] path;

    Pair(RegionTuple branch, long... path) {
      this.branch = branch;
      this.path = path;
    }

    int line() {
      return PackedPlaces.line(path[0]);
    }
  }

  /** Applies the rules of llvm-cov 22 if {@code summed}, else those of 14 to 19. */
  BranchRules(ExportedFile file, FunctionIndex index, boolean summed) {
    this.file = file;
    this.index = index;
    this.summed = summed;
    addOwn();
    if (file.expansions == null) {
      addFromFunctions();
    } else {
      for (ExportedFile.Expansion expansion : file.expansions) {
        Map<Integer, RegionTuple> uses = usesById(expansion.nested());
        uses.put(expansion.source().expandedId(), expansion.source());
        expansion
            .branches()
            .forEach(branch -> pairs.add(new Pair(branch, path(branch, uses, expansion.source()))));
      }
    }
  }

  /** Returns the expansions among {@code regions} that lead to any of {@code branches}. */
  static List<RegionTuple> leadingTo(List<RegionTuple> branches, Map<Integer, RegionTuple> uses) {
    if (branches.isEmpty()) {
      return List.of();
    }
    Set<Integer> seen = new HashSet<>();
    List<RegionTuple> leading = new ArrayList<>();
    for (RegionTuple branch : branches) {
      for (RegionTuple use = uses.get(branch.fileId());
          use != null && seen.add(use.expandedId());
          use = uses.get(use.fileId())) {
        leading.add(use);
      }
    }
    return leading;
  }

  /** Returns the constant conditions, which the file lists and no function does. */
  List<RegionTuple> folded() {
    return folded;
  }

  Branches branches() {
    pairs.removeIf(pair -> pair.line() < 1);
    pairs.sort(summed ? (a, b) -> Arrays.compare(a.path, b.path) : BranchRules::byLineAndColumn);
    Branches.Builder branches = Branches.builder();
    for (int i = 0; i < pairs.size(); ) {
      Pair first = pairs.get(i);
      long taken = 0;
      long notTaken = 0;
      do {
        taken = Counts.add(taken, pairs.get(i).branch.count());
        notTaken = Counts.add(notTaken, pairs.get(i++).branch.falseCount());
      } while (summed && i < pairs.size() && Arrays.equals(first.path, pairs.get(i).path));
      boolean evaluated = taken > 0 || notTaken > 0;
      int column = first.branch.isEmpty() ? 0 : PackedPlaces.column(first.path[0]);
      branches.block(first.line());
      branches.add(evaluated ? taken : Branches.NOT_EVALUATED).column(column);
      branches.add(evaluated ? notTaken : Branches.NOT_EVALUATED).column(column);
    }
    return branches.build();
  }

  /**
   * Adds the branches outside macros. A constant condition, which llvm-cov calls folded, has the
   * counts (0, 0) just like a branch that never ran. The difference is that no function lists it.
   */
  private void addOwn() {
    Map<RegionTuple, Integer> listed = null;

    for (RegionTuple branch : file.branches) {
      if (branch.isZero()) {
        listed = listed == null ? zeroBranchesOfFunctions() : listed;
        if (listed.merge(branch, -1, Integer::sum) < 0) {
          if (liesInAFunction(branch)) {
            folded.add(branch);
            continue;
          }
        }
      }
      pairs.add(new Pair(branch, branch.start()));
    }
  }

  /**
   * Tells whether a branch is inside some function. For a real branch, anywhere from the function's
   * start to its end will do, since rustc puts the branch of {@code if let} between two regions. A
   * branch of zero width was made up by {@link BranchExport}, and must be inside a region.
   */
  private boolean liesInAFunction(RegionTuple branch) {
    if (extents == null) {
      extents = EnclosingFunctions.ofExtents(file.filename, index);
    }
    if (!branch.isEmpty() && extents.around(branch.span()).isPresent()) {
      return true;
    }
    if (regions == null) {
      regions = EnclosingFunctions.ofRegions(file.filename, index);
    }
    return regions.around(branch.span()).isPresent();
  }

  private Map<RegionTuple, Integer> zeroBranchesOfFunctions() {
    Map<RegionTuple, Integer> listed = new HashMap<>();
    for (ExportedFunction function : index.touching(file.filename)) {
      for (RegionTuple branch : function.branches) {
        if (branch.isZero() && function.filenames.get(branch.fileId()).equals(file.filename)) {
          listed.merge(branch, 1, Integer::sum);
        }
      }
    }
    return listed;
  }

  private void addFromFunctions() {
    for (ExportedFunction function : index.startingIn(file.filename)) {
      Map<Integer, RegionTuple> uses = usesById(function.regions);
      for (RegionTuple branch : function.branches) {
        if (branch.fileId() > 0 && uses.containsKey(branch.fileId())) {
          pairs.add(new Pair(branch, path(branch, uses, null)));
        }
      }
    }
  }

  private static long[] path(
      RegionTuple branch, Map<Integer, RegionTuple> uses, @Nullable RegionTuple outermost) {
    Deque<RegionTuple> chain = new ArrayDeque<>();
    for (RegionTuple use = uses.get(branch.fileId());
        use != null && chain.size() < uses.size() && !use.equals(outermost);
        use = uses.get(use.fileId())) {
      chain.push(use);
    }
    if (outermost != null) {
      chain.push(outermost);
    }
    long[] path = new long[chain.size()];
    for (int i = 0; i < path.length; i++) {
      path[i] = chain.pop().start();
    }
    return path;
  }

  static Map<Integer, RegionTuple> usesById(List<RegionTuple> regions) {
    Map<Integer, RegionTuple> uses = new HashMap<>();
    for (RegionTuple region : regions) {
      if (region.kind() == RegionTuple.EXPANSION) {
        uses.putIfAbsent(region.expandedId(), region);
      }
    }
    return uses;
  }

  private static int byLineAndColumn(Pair a, Pair b) {
    return a.line() != b.line()
        ? Integer.compare(a.line(), b.line())
        : Integer.compare(a.branch.span().startColumn(), b.branch.span().startColumn());
  }
}
