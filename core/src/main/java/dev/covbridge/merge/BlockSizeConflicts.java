package dev.covbridge.merge;

import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds the lines whose branches cannot be matched between records: one has a block of two branches
 * there, say, and another only a block of three. The order of the records does not matter.
 */
final class BlockSizeConflicts {
  private static final int LARGEST = Long.SIZE - 1;

  /** For each line, a bit for each size that all records so far have there. */
  private final Map<Integer, Long> common = new HashMap<>();

  void add(Branches branches, MergeConflict.Listener conflicts) {
    for (int from = 0, to; from < branches.size(); from = to) {
      to = branches.lineEnd(from);
      // gcov flags its branches, and there instances of a template differ in size by nature.
      if (!isFlagged(branches, from, to)
          && common.merge(branches.line(from), sizes(branches, from, to), (a, b) -> a & b) == 0) {
        conflicts.found(MergeConflict.BLOCKS, branches.line(from));
      }
    }
  }

  /**
   * Tells whether a line has blocks of several sizes, so that a record with some may lack a size.
   */
  static boolean differOnALine(Branches branches) {
    for (int from = 0, to; from < branches.size(); from = to) {
      to = branches.lineEnd(from);
      if (Long.bitCount(sizes(branches, from, to)) > 1) {
        return true;
      }
    }
    return false;
  }

  private static long sizes(Branches branches, int from, int to) {
    long sizes = 0;
    for (int i = from; i < to; i = branches.blockEnd(i)) {
      sizes |= 1L << Math.min(LARGEST, branches.blockEnd(i) - i);
    }
    return sizes;
  }

  private static boolean isFlagged(Branches branches, int from, int to) {
    for (int i = from; i < to; i++) {
      if (branches.has(i, BranchFlag.THROW) || branches.has(i, BranchFlag.FALLTHROUGH)) {
        return true;
      }
    }
    return false;
  }
}
