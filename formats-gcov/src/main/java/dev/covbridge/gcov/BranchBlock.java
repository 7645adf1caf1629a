package dev.covbridge.gcov;

import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Counts;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The branches that one instance of a line has, such as one instance of a template. */
final class BranchBlock {
  static final byte PLAIN = 0;
  static final byte FALLTHROUGH = 1;
  static final byte THROW = 2;

  /** Annotated text gives no flag for a branch that never ran, so it fits any shape. */
  static final byte UNKNOWN = 4;

  private byte[] kinds = new byte[2];
  private long[] counts = new long[2];
  private String @Nullable [] labels;
  private int size;

  int size() {
    return size;
  }

  void add(long count, int kind, String label) {
    if (size == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * size);
      counts = Arrays.copyOf(counts, 2 * size);
      labels = labels == null ? null : Arrays.copyOf(labels, 2 * size);
    }
    if (!label.isEmpty()) {
      labels = labels == null ? new String[kinds.length] : labels;
      labels[size] = label;
    }
    kinds[size] = (byte) kind;
    counts[size++] = count;
  }

  void markNotEvaluated() {
    Arrays.fill(counts, Branches.NOT_EVALUATED);
  }

  /**
   * Adds the counts of another block, as lcov does, if it has the same shape: as many branches,
   * with the same flags. Tells whether it did.
   */
  boolean absorb(BranchBlock other) {
    if (size != other.size || !Arrays.equals(labels, other.labels)) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      if (kinds[i] != other.kinds[i] && kinds[i] != UNKNOWN && other.kinds[i] != UNKNOWN) {
        return false;
      }
    }
    for (int i = 0; i < size; i++) {
      kinds[i] = kinds[i] == UNKNOWN ? other.kinds[i] : kinds[i];
      counts[i] = Counts.addBranch(counts[i], other.counts[i]);
    }
    return true;
  }

  /**
   * Orders blocks by shape, so that their order does not depend on which instance was read first.
   */
  static int compare(BranchBlock a, BranchBlock b) {
    return Arrays.compare(a.kinds, 0, a.size, b.kinds, 0, b.size);
  }

  /** Adds it to a file's branches. Where {@code estimated}, taken ones have no true count. */
  void addTo(Branches.Builder branches, int line, boolean estimated) {
    branches.block(line);
    for (int i = 0; i < size; i++) {
      branches.add(estimated ? Math.min(1, counts[i]) : counts[i]);
      if ((kinds[i] & FALLTHROUGH) != 0) {
        branches.flag(BranchFlag.FALLTHROUGH);
      }
      if ((kinds[i] & THROW) != 0) {
        branches.flag(BranchFlag.THROW);
      }
      if (estimated && counts[i] > 0) {
        branches.flag(BranchFlag.ESTIMATED);
      }
      if (labels != null && labels[i] != null) {
        branches.label(labels[i]);
      }
    }
  }
}
