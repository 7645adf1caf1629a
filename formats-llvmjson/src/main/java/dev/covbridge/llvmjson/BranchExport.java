package dev.covbridge.llvmjson;

import dev.covbridge.format.Feature;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Fills in the {@code branches} and {@code expansions} of an exported file, so that a reader
 * derives the model's branches from them.
 *
 * <p>llvm-cov knows a branch only as a pair of counts, true and false, at a place in the source. A
 * line keeps the pairs that its functions' regions have, if those give the model's counts.
 * Otherwise pairs are made up from the model's counts, at columns 1, 2 and so on:
 *
 * <pre>
 * line   model          regions            written
 * 4      [3, 1]         4:7 has (3, 1)     4:7 (3, 1)
 * 5      [8, 2]         5:7 has (6, 2)     5:1 (8, 2)
 * 6      [1, 0, 2, 5]   none               6:1 (1, 0) and 6:2 (2, 5)
 * 7      [1, 0, 9]      none               7:1 (1, 0)
 * </pre>
 *
 * <p>The loss note then says that the blocks of lines 6 and 7 and the last branch of line 7 are
 * lost.
 */
final class BranchExport {
  private final ExportedFile file;
  private final FunctionIndex index;
  private final boolean summed;
  private final WriteContext context;
  private final List<ExportedFile.Expansion> expansions = new ArrayList<>();
  private @Nullable EnclosingFunctions enclosures;

  BranchExport(ExportedFile file, FunctionIndex index, boolean summed, WriteContext context) {
    this.file = file;
    this.index = index;
    this.summed = summed;
    this.context = context;
    file.expansions = expansions;
  }

  void fill(Branches all) {
    Branches wanted = all.select(i -> !all.has(i, BranchFlag.UNREACHABLE));
    index.touching(file.filename).forEach(this::addRegionsOf);
    orderInstancesAs(wanted);
    Branches derived = new BranchRules(file, index, summed).branches();
    Set<Integer> right = new HashSet<>();
    for (int from = 0; from < wanted.size(); from = wanted.lineEnd(from)) {
      if (blocks(wanted, from).equals(blocks(derived, derived.indexFrom(wanted.line(from))))) {
        right.add(wanted.line(from));
      }
    }
    file.branches.removeIf(branch -> !right.contains(branch.span().startLine()));
    for (ExportedFile.Expansion expansion : expansions) {
      if (!right.contains(expansion.source().span().startLine())) {
        expansion.branches().clear();
      }
    }
    for (int from = 0; from < wanted.size(); from = wanted.lineEnd(from)) {
      if (!right.contains(wanted.line(from))) {
        makeUp(wanted, from, wanted.lineEnd(from));
      }
    }
  }

  private void addRegionsOf(ExportedFunction function) {
    Map<Integer, ExportedFile.Expansion> outermost = new HashMap<>();
    if (function.filenames.get(0).equals(file.filename)) {
      List<RegionTuple> uses =
          function.regions.stream()
              .filter(region -> region.kind() == RegionTuple.EXPANSION)
              .toList();
      // An expansion always comes before those inside it.
      for (RegionTuple use : uses) {
        if (use.fileId() == 0) {
          expansions.add(
              new ExportedFile.Expansion(use, new ArrayList<>(), new ArrayList<>(), function));
        }
        ExportedFile.Expansion outer =
            use.fileId() == 0 ? expansions.get(expansions.size() - 1) : outermost.get(use.fileId());
        if (outer != null) {
          outer.nested().add(use);
          outermost.put(use.expandedId(), outer);
        }
      }
    }
    for (RegionTuple branch : function.branches) {
      // llvm-cov 22 lists a macro's branch at its definition as well as at its use.
      if ((branch.fileId() == 0 || summed)
          && function.filenames.get(branch.fileId()).equals(file.filename)) {
        file.branches.add(branch);
      }
      ExportedFile.Expansion expansion = outermost.get(branch.fileId());
      if (expansion != null) {
        expansion.branches().add(branch);
      }
    }
  }

  /**
   * Puts the pairs in the order that the model has them in. A template has one pair at the same
   * place for each instance, and a reader tells those apart only by their order in the file.
   */
  private void orderInstancesAs(Branches wanted) {
    Map<List<Long>, Queue<Integer>> rows = new HashMap<>();
    for (int i = 0; i + 1 < wanted.size(); i = wanted.blockEnd(i)) {
      List<Long> pair =
          List.of(
              (long) wanted.line(i),
              (long) wanted.column(i).orElse(0),
              Math.max(0, wanted.count(i)),
              Math.max(0, wanted.count(i + 1)));
      rows.computeIfAbsent(pair, key -> new ArrayDeque<>(1)).add(i);
    }
    sortBy(file.branches, branch -> takeRow(rows, branch.span(), branch));
    sortBy(
        expansions,
        expansion ->
            expansion.branches().stream()
                .mapToInt(branch -> takeRow(rows, expansion.source().span(), branch))
                .min()
                .orElse(0));
  }

  private static int takeRow(Map<List<Long>, Queue<Integer>> rows, Span place, RegionTuple branch) {
    Queue<Integer> free =
        rows.get(
            List.of(
                (long) place.startLine(),
                (long) place.startColumn(),
                branch.count(),
                branch.falseCount()));
    return free == null || free.isEmpty() ? 0 : free.remove();
  }

  /** Sorts by a rank that is asked once for each item, in order. */
  private static <T> void sortBy(List<T> items, ToIntFunction<T> rank) {
    List<Map.Entry<Integer, T>> ranked = new ArrayList<>();
    items.forEach(item -> ranked.add(Map.entry(rank.applyAsInt(item), item)));
    ranked.sort(Map.Entry.comparingByKey());
    items.clear();
    ranked.forEach(entry -> items.add(entry.getValue()));
  }

  /**
   * Returns the branches of the line that starts at index {@code from}, in a form to compare: for
   * each block, its line and size packed into one number, and then its counts.
   */
  private static List<Long> blocks(Branches branches, int from) {
    List<Long> blocks = new ArrayList<>();
    for (int i = from, end = from < branches.size() ? branches.lineEnd(from) : from; i < end; i++) {
      if (branches.opensBlock(i)) {
        blocks.add((long) branches.line(i) << 32 | (branches.blockEnd(i) - i));
      }
      blocks.add(branches.count(i));
    }
    return blocks;
  }

  private void makeUp(Branches branches, int from, int to) {
    int line = branches.line(from);
    for (int start = from; start < to; start = branches.blockEnd(start)) {
      context.lose(Feature.BRANCH_BLOCKS, branches.blockEnd(start) - start == 2 ? 0 : 1);
    }
    context.lose(Feature.BRANCHES, (to - from) % 2);
    for (int i = from; i + 1 < to; i += 2) {
      long taken = branches.count(i);
      long notTaken = branches.count(i + 1);
      boolean evaluated = taken > 0 || notTaken > 0;
      // A reader takes (0, 0) as "never evaluated" and any other pair as evaluated. Count the
      // branches of which the model says otherwise.
      context.lose(
          Feature.NOT_EVALUATED,
          (evaluated == (taken < 0) ? 1 : 0) + (evaluated == (notTaken < 0) ? 1 : 0));
      int column = (i - from) / 2 + 1;
      file.branches.add(
          listed(new Span(line, column, line, column), Math.max(0, taken), Math.max(0, notTaken)));
    }
  }

  /**
   * Makes a pair, and adds it to the function around it too. A reader takes a (0, 0) pair that no
   * function lists for a constant condition, and drops it.
   */
  private RegionTuple listed(Span span, long taken, long notTaken) {
    if (enclosures == null) {
      enclosures = EnclosingFunctions.ofRegions(file.filename, index);
    }
    Optional<Map.Entry<RegionTuple, ExportedFunction>> around = enclosures.around(span);
    RegionTuple pair =
        new RegionTuple(
            span,
            taken,
            notTaken,
            around.isEmpty() ? 0 : around.get().getKey().fileId(),
            0,
            RegionTuple.BRANCH);
    around.ifPresent(region -> region.getValue().branches.add(pair));
    return pair;
  }
}
