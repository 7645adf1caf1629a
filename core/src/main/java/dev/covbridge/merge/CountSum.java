package dev.covbridge.merge;

import dev.covbridge.internal.helper.items.ItemPairing;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Counts;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Sums, in place, the counts of records whose lines and branches it has already. After a few shards
 * that is true of nearly every record, also where each test program has only some of a file's
 * lines.
 */
final class CountSum {
  private final FileCoverage items;
  private @Nullable Boolean severalSizes;

  /** In the order of {@link FileCoverage#counts()}; null until a second record comes. */
  private long @Nullable [] sums;

  /** Starts with a record that has no functions, as those that are added have none. */
  CountSum(FileCoverage first) {
    this.items = first;
  }

  /** Returns a measure of what it costs to merge this sum with another. */
  long weight() {
    return 1L
        + items.lines().size()
        + items.countedBranches().size()
        + items.talliedBranches().size()
        + items.decisions().size()
        + items.statements().size();
  }

  /** Adds the counts of a record that has no further item, and tells whether it did. */
  boolean tryAdd(FileCoverage file) {
    boolean onlyCounts =
        file.talliedBranches().size() == 0
            && file.decisions().isEmpty()
            && file.statements().size() == 0
            && (file.isRanOrNot() || !items.isRanOrNot())
            && file.exclusions().isEmpty()
            && file.excluded().isEmpty()
            && (file.version().isEmpty() || file.version().equals(items.version()));
    if (!onlyCounts || !BranchSum.addsByPosition(file.countedBranches(), items)) {
      return false;
    }
    int[] rows = null;
    if (!file.sameShape(items)) {
      rows = new int[file.lines().size() + file.countedBranches().size()];
      if (!findRows(file.lines(), rows) || !findRows(file.countedBranches(), rows)) {
        return false;
      }
    }
    sums = sums != null ? sums : items.counts();
    add(file.lines(), file.countedBranches(), rows, sums);
    return true;
  }

  /** Tells whether a record that it took may lack a size of block that it has on some line. */
  boolean hasBlocksOfSeveralSizes() {
    if (severalSizes == null) {
      severalSizes = BlockSizeConflicts.differOnALine(items.countedBranches());
    }
    return severalSizes;
  }

  FileCoverage result() {
    return sums == null ? items : items.withCounts(sums);
  }

  /** Adds each count at its row, which without {@code rows} is its own place. */
  private static void add(Lines lines, Branches branches, int @Nullable [] rows, long[] sums) {
    int firstBranch = lines.size();
    for (int i = 0; i < firstBranch; i++) {
      int row = rows == null ? i : rows[i];
      sums[row] = Counts.add(sums[row], lines.count(i));
    }
    for (int i = 0, size = branches.size(); i < size; i++) {
      int row = rows == null ? firstBranch + i : rows[firstBranch + i];
      sums[row] = Counts.addBranch(sums[row], branches.count(i));
    }
  }

  /** Stores each line's place among the sums; false if one is missing or has another checksum. */
  private boolean findRows(Lines lines, int[] rows) {
    Lines own = items.lines();
    int row = 0;
    for (int i = 0; i < lines.size(); i++, row++) {
      if (row == own.size() || own.number(row) != lines.number(i)) {
        row = own.indexFrom(lines.number(i));
        if (row == own.size() || own.number(row) != lines.number(i)) {
          return false;
        }
      }
      if (lines.hasChecksums() && !lines.checksum(i).equals(own.checksum(row))) {
        return false;
      }
      rows[i] = row;
    }
    return true;
  }

  /** Does the same for the branches, whose places fill the end of {@code rows}. */
  private boolean findRows(Branches branches, int[] rows) {
    Branches own = items.countedBranches();
    int[] partners = ItemPairing.branchesByPosition(branches, own);
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] < 0 || !branches.isDescribedLike(i, own, partners[i])) {
        return false;
      }
      rows[rows.length - partners.length + i] = items.lines().size() + partners[i];
    }
    return true;
  }
}
