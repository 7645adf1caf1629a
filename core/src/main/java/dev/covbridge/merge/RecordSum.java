package dev.covbridge.merge;

import dev.covbridge.internal.helper.items.FunctionColumns;
import dev.covbridge.internal.helper.items.MethodName;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import java.util.ArrayList;
import java.util.List;

/**
 * The running sum of some records of one file. A record that brings no new line or branch is added
 * in place. Others are stacked and merged with neighbours of like size, so that many small records
 * of a large file take n log n.
 */
final class RecordSum {
  private final MergeConflict.Listener conflicts;
  private final List<CountSum> stack = new ArrayList<>(2);
  private final BlockSizeConflicts blockSizes = new BlockSizeConflicts();
  private final FunctionSum functions = new FunctionSum();
  private final MethodSum methods = new MethodSum();
  private final AnonymousSum anonymous = new AnonymousSum();

  RecordSum(MergeConflict.Listener conflicts) {
    this.conflicts = conflicts;
  }

  void add(FileCoverage whole) {
    addFunctions(whole);
    FileCoverage file = whole.toBuilder().functions(List.of()).build();
    for (CountSum sum : stack) {
      if (sum.tryAdd(file)) {
        if (sum.hasBlocksOfSeveralSizes()) {
          blockSizes.add(file.countedBranches(), conflicts);
        }
        return;
      }
    }
    blockSizes.add(file.countedBranches(), conflicts);
    stack.add(new CountSum(file));
    while (stack.size() > 1 && 8 * fromTop(0).weight() >= fromTop(1).weight()) {
      mergeTop();
    }
  }

  /** Returns the sum of the records so far, of which there must be one. */
  FileCoverage result() {
    while (stack.size() > 1) {
      mergeTop();
    }
    List<FunctionCoverage> named = methods.resultWith(functions.result());
    List<FunctionCoverage> all = anonymous.result();
    if (all.isEmpty()) {
      all = named;
    } else {
      all.addAll(named);
    }
    return fromTop(0).result().toBuilder().functions(all).build();
  }

  private void addFunctions(FileCoverage file) {
    FileCoverage named = file;
    if (anyAnonymous(FunctionColumns.withDetails(file.functionsInAnyOrder()))) {
      List<FunctionCoverage> with = new ArrayList<>();
      List<FunctionCoverage> without = new ArrayList<>();
      file.functions().forEach(f -> (f.anonymousAt().isPresent() ? without : with).add(f));
      anonymous.add(without);
      named = file.toBuilder().functions(with).build();
    }
    if (MethodName.anyIn(FunctionColumns.withDetails(named.functionsInAnyOrder()))) {
      methods.add(named.functions());
    } else {
      functions.add(named);
    }
  }

  private static boolean anyAnonymous(List<FunctionCoverage> functions) {
    for (int i = 0, size = functions.size(); i < size; i++) {
      if (functions.get(i).anonymousAt().isPresent()) {
        return true;
      }
    }
    return false;
  }

  private CountSum fromTop(int depth) {
    return stack.get(stack.size() - 1 - depth);
  }

  private void mergeTop() {
    FileCoverage merged = FileMerge.of(fromTop(1).result(), fromTop(0).result(), conflicts);
    stack.remove(stack.size() - 1);
    stack.set(stack.size() - 1, new CountSum(merged));
  }
}
