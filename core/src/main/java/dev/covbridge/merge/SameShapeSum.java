package dev.covbridge.merge;

import dev.covbridge.model.Branches;
import dev.covbridge.model.Counts;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Sums records that differ only in their counts, as shards of one build do, without allocating. */
final class SameShapeSum {
  private static final long[] UNUSED = {};

  private final FileCoverage first;
  private boolean alone = true;
  private long[] lines = UNUSED;
  private long[] branches = UNUSED;
  private long[] calls = UNUSED;

  SameShapeSum(FileCoverage first) {
    this.first = first;
  }

  /** Returns a measure of the work that merging it takes. */
  long weight() {
    return 1L
        + first.lines().size()
        + first.countedBranches().size()
        + first.talliedBranches().size()
        + first.functions().size()
        + first.decisions().size();
  }

  /** Adds a record if it has this shape, and tells whether it did. */
  boolean tryAdd(FileCoverage file) {
    if (!fits(file)) {
      return false;
    }
    if (alone) {
      alone = false;
      lines = new long[first.lines().size()];
      branches = new long[first.countedBranches().size()];
      calls = new long[first.functions().size()];
      Arrays.fill(branches, Branches.NOT_EVALUATED);
      add(first);
    }
    add(file);
    return true;
  }

  FileCoverage result() {
    if (alone) {
      return first;
    }
    List<FunctionCoverage> functions = new ArrayList<>(calls.length);
    for (int i = 0; i < calls.length; i++) {
      functions.add(first.functions().get(i).withCount(calls[i]));
    }
    return first.toBuilder()
        .lines(first.lines().withCounts(lines))
        .countedBranches(first.countedBranches().withCounts(branches))
        .functions(functions)
        .build();
  }

  private void add(FileCoverage file) {
    addLines(file.lines());
    addBranches(file.countedBranches());
    addCalls(file.functions());
  }

  private void addLines(Lines added) {
    for (int i = 0; i < lines.length; i++) {
      lines[i] = Counts.add(lines[i], added.count(i));
    }
  }

  private void addBranches(Branches added) {
    for (int i = 0; i < branches.length; i++) {
      branches[i] = Counts.addBranch(branches[i], added.count(i));
    }
  }

  private void addCalls(List<FunctionCoverage> added) {
    for (int i = 0; i < calls.length; i++) {
      calls[i] = Counts.add(calls[i], added.get(i).count());
    }
  }

  private boolean fits(FileCoverage file) {
    return first.lines().sameShape(file.lines())
        && first.countedBranches().sameShape(file.countedBranches())
        && first.talliedBranches().equals(file.talliedBranches())
        && first.decisions().isEmpty()
        && file.decisions().isEmpty()
        && first.version().equals(file.version())
        && file.exclusions().isEmpty()
        && file.excluded().isEmpty()
        && fit(first.functions(), file.functions());
  }

  private static boolean fit(List<FunctionCoverage> own, List<FunctionCoverage> others) {
    if (own.size() != others.size()) {
      return false;
    }
    for (int i = 0; i < own.size(); i++) {
      FunctionCoverage a = own.get(i);
      FunctionCoverage b = others.get(i);
      if (a.startLine() != b.startLine()
          || a.endLine().orElse(0) != b.endLine().orElse(0)
          || !b.regions().isEmpty()
          || !a.name().equals(b.name())
          || !a.readableName().equals(b.readableName())) {
        return false;
      }
    }
    return true;
  }
}
