package dev.covbridge.merge;

import dev.covbridge.model.Counts;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import org.jspecify.annotations.Nullable;

/** Sums records of a file that differ only in their counts, as the shards of one build do. */
final class SameShapeSum {
  private FileCoverage shape;
  private long @Nullable [] sums;

  SameShapeSum(FileCoverage first) {
    this.shape = first;
  }

  /** Returns a measure of what it costs to merge this sum with one of another shape. */
  long weight() {
    return 1L
        + shape.lines().size()
        + shape.countedBranches().size()
        + shape.talliedBranches().size()
        + shape.functions().size()
        + shape.decisions().size();
  }

  /** Adds a record if it has this shape, and tells whether it did. */
  boolean tryAdd(FileCoverage file) {
    if (!shape.sameShape(file) || (sums == null && !hasOnlyPlainCounts(shape))) {
      return false;
    }
    if (sums == null) {
      sums = shape.counts();
      shape = shape.withCounts(sums); // Recounted files tell their shapes apart more quickly.
    }
    add(sums, file.counts());
    return true;
  }

  FileCoverage result() {
    return sums == null ? shape : shape.withCounts(sums);
  }

  private static void add(long[] sums, long[] counts) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] = Counts.addBranch(sums[i], counts[i]);
    }
  }

  /** Regions and decisions have counts of their own, which equal records must add up too. */
  private static boolean hasOnlyPlainCounts(FileCoverage file) {
    for (FunctionCoverage function : file.functions()) {
      if (!function.regions().isEmpty()) {
        return false;
      }
    }
    return file.decisions().isEmpty();
  }
}
