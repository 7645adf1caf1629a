package dev.covbridge.merge;

import static java.util.Objects.requireNonNull;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.internal.helper.items.MethodName;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The running sum of one file. A record that brings no new line or branch is added in place. Others
 * are stacked and merged with neighbours of like size, so that many small records of a large file
 * take n log n.
 */
final class FileSum implements MergeConflict.Listener {
  /** The only record so far. Most files of a single report never get a second. */
  private @Nullable FileCoverage only;

  private boolean onlyIsSaturated;
  private @Nullable Parts parts;
  private final Map<MergeConflict, Integer> firstConflicts = new EnumMap<>(MergeConflict.class);

  /** The sums of each kind of item. */
  private final class Parts {
    final List<CountSum> stack = new ArrayList<>(2);
    final BlockSizeConflicts blockSizes = new BlockSizeConflicts();
    final FunctionSum functions = new FunctionSum();
    final MethodSum methods = new MethodSum();
    final LowerBoundLines doubts = new LowerBoundLines();
    final V8Blocks v8Blocks = new V8Blocks();

    void add(FileCoverage file) {
      doubts.add(file.talliedBranches());
      v8Blocks.add(file);
      if (MethodName.anyIn(file.functionsInAnyOrder())) {
        methods.add(file.functions());
      } else {
        functions.add(file);
      }
      for (CountSum sum : stack) {
        if (sum.tryAdd(file)) {
          if (sum.hasBlocksOfSeveralSizes()) {
            blockSizes.add(file.countedBranches(), FileSum.this);
          }
          return;
        }
      }
      blockSizes.add(file.countedBranches(), FileSum.this);
      stack.add(new CountSum(file.toBuilder().functions(List.of()).build()));
      while (stack.size() > 1 && 8 * fromTop(0).weight() >= fromTop(1).weight()) {
        mergeTop();
      }
    }

    FileCoverage result() {
      while (stack.size() > 1) {
        mergeTop();
      }
      return fromTop(0).result().toBuilder()
          .functions(methods.resultWith(functions.result()))
          .build();
    }

    private CountSum fromTop(int depth) {
      return stack.get(stack.size() - 1 - depth);
    }

    private void mergeTop() {
      FileCoverage merged = FileMerge.of(fromTop(1).result(), fromTop(0).result(), FileSum.this);
      stack.remove(stack.size() - 1);
      stack.set(stack.size() - 1, new CountSum(merged));
    }
  }

  synchronized void add(FileCoverage file) {
    if (only == null && parts == null) {
      only = file;
      onlyIsSaturated = isSaturated(file); // Now, while its counts are in the cache.
      return;
    }
    if (parts == null) {
      parts = new Parts();
      parts.add(requireNonNull(only));
      only = null;
    }
    parts.add(file);
  }

  synchronized Optional<FileCoverage> result(Consumer<Diagnostic> listener) {
    FileCoverage file = parts == null ? only : parts.result();
    if (file == null) {
      return Optional.empty();
    }
    firstConflicts.forEach((conflict, line) -> listener.accept(conflict.at(file.path(), line)));
    if (parts != null) {
      parts.v8Blocks.noteLowerBound(file, listener);
    }
    if (parts == null ? onlyIsSaturated : isSaturated(file)) {
      String message =
          "a count reached " + Long.MAX_VALUE + ", the largest there is, and stays there";
      listener.accept(Diagnostic.of(Kind.SATURATED_COUNT, Position.of(file.path()), message));
    }
    return Optional.of(file);
  }

  /** Returns the lines of the result on which more branches may have been taken than it says. */
  synchronized Lines linesInDoubt(FileCoverage result) {
    return parts == null || result.talliedBranches().size() == 0
        ? Lines.NONE
        : parts.doubts.in(result);
  }

  @Override
  public synchronized void found(MergeConflict conflict, int line) {
    firstConflicts.merge(conflict, line, Math::min);
  }

  private static boolean isSaturated(FileCoverage file) {
    Lines lines = file.lines();
    Branches branches = file.countedBranches();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.count(i) == Long.MAX_VALUE) {
        return true;
      }
    }
    for (int i = 0; i < branches.size(); i++) {
      if (branches.count(i) == Long.MAX_VALUE) {
        return true;
      }
    }
    for (FunctionCoverage function : file.functionsInAnyOrder()) {
      if (function.count() == Long.MAX_VALUE) {
        return true;
      }
    }
    return false;
  }
}
