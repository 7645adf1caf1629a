package dev.covbridge.merge;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.internal.helper.items.MethodName;
import dev.covbridge.model.BranchTallies;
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
 * The running sum of one file. A record shaped like the last is added in place. Others are stacked
 * and merged with neighbours of like size, so that many small records of a large file take n log n.
 */
final class FileSum implements MergeConflict.Listener {
  private final List<SameShapeSum> stack = new ArrayList<>(2);
  private @Nullable Map<MergeConflict, Integer> firstConflicts;
  private @Nullable BlockSizes blockSizes;
  private @Nullable MethodSum methods;
  private BranchTallies firstTallies = BranchTallies.NONE;
  private @Nullable TallyDoubts doubts;

  synchronized void add(FileCoverage file) {
    if (file.talliedBranches().size() > 0) {
      if (firstTallies.size() == 0) {
        firstTallies = file.talliedBranches();
      } else {
        doubts().add(file.talliedBranches());
      }
    }
    if (MethodName.anyIn(file.functions())) {
      methods = methods == null ? new MethodSum() : methods;
      methods.add(file.functions());
      push(file.toBuilder().functions(List.of()).build());
    } else {
      push(file);
    }
  }

  private void push(FileCoverage file) {
    for (int i = stack.size() - 1; i >= 0; i--) {
      if (stack.get(i).tryAdd(file)) {
        return;
      }
    }
    if (!stack.isEmpty()) {
      if (blockSizes == null) {
        blockSizes = new BlockSizes();
        blockSizes.add(fromTop(0).result().countedBranches(), this);
      }
      blockSizes.add(file.countedBranches(), this);
    }
    stack.add(new SameShapeSum(file));
    while (stack.size() > 1 && 2 * fromTop(0).weight() >= fromTop(1).weight()) {
      mergeTop();
    }
  }

  synchronized Optional<FileCoverage> result(Consumer<Diagnostic> listener) {
    if (stack.isEmpty()) {
      return Optional.empty();
    }
    while (stack.size() > 1) {
      mergeTop();
    }
    FileCoverage file = fromTop(0).result();
    if (methods != null) {
      file = file.toBuilder().functions(methods.resultWith(file.functions())).build();
    }
    String path = file.path();
    if (firstConflicts != null) {
      firstConflicts.forEach((conflict, line) -> listener.accept(conflict.at(path, line)));
    }
    if (isSaturated(file)) {
      String message =
          "a count reached " + Long.MAX_VALUE + ", the largest there is, and stays there";
      listener.accept(Diagnostic.of(Kind.SATURATED_COUNT, Position.of(file.path()), message));
    }
    return Optional.of(file);
  }

  @Override
  public synchronized void found(MergeConflict conflict, int line) {
    if (firstConflicts == null) {
      firstConflicts = new EnumMap<>(MergeConflict.class);
    }
    firstConflicts.merge(conflict, line, Math::min);
  }

  /** Returns the lines of the result on which more branches may have been taken than it says. */
  synchronized Lines linesInDoubt(FileCoverage result) {
    boolean mixed = firstTallies.size() > 0 && result.countedBranches().size() > 0;
    return doubts != null || mixed ? doubts().in(result) : Lines.NONE;
  }

  private TallyDoubts doubts() {
    if (doubts == null) {
      doubts = new TallyDoubts();
      doubts.add(firstTallies);
    }
    return doubts;
  }

  private SameShapeSum fromTop(int depth) {
    return stack.get(stack.size() - 1 - depth);
  }

  private void mergeTop() {
    FileCoverage merged = FileMerge.of(fromTop(1).result(), fromTop(0).result(), this);
    stack.remove(stack.size() - 1);
    stack.set(stack.size() - 1, new SameShapeSum(merged));
  }

  private static boolean isSaturated(FileCoverage file) {
    long largest = 0;
    for (int i = 0; i < file.lines().size(); i++) {
      largest = Math.max(largest, file.lines().count(i));
    }
    for (int i = 0; i < file.countedBranches().size(); i++) {
      largest = Math.max(largest, file.countedBranches().count(i));
    }
    for (FunctionCoverage function : file.functions()) {
      largest = Math.max(largest, function.count());
    }
    return largest == Long.MAX_VALUE;
  }
}
