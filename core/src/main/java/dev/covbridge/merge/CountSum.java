package dev.covbridge.merge;

import dev.covbridge.internal.helper.items.ItemPairing;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Counts;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sums, in place, the counts of records whose lines and branches it has already. After a few shards
 * that is true of nearly every record, also where each test program has only some of a file's
 * lines.
 */
final class CountSum {
  private final FileCoverage items;
  private @Nullable Boolean severalSizes;
  private long @Nullable [] lineSums;
  private long @Nullable [] branchSums;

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
    int[] lineRows = onlyCounts ? rowsOf(file.lines()) : null;
    int[] branchRows = lineRows == null ? null : rowsOf(file.countedBranches());
    if (lineRows == null
        || branchRows == null
        || !BranchSum.addsByPosition(file.countedBranches(), items)) {
      return false;
    }
    if (lineSums == null || branchSums == null) {
      lineSums = new long[items.lines().size()];
      branchSums = new long[items.countedBranches().size()];
      Arrays.setAll(lineSums, items.lines()::count);
      Arrays.setAll(branchSums, items.countedBranches()::count);
    }
    add(file.lines(), lineRows, lineSums);
    add(file.countedBranches(), branchRows, branchSums);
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
    return lineSums == null || branchSums == null
        ? items
        : items.toBuilder()
            .lines(items.lines().withCounts(lineSums))
            .countedBranches(items.countedBranches().withCounts(branchSums))
            .build();
  }

  /** Returns the row of each line here, or null if one is missing or has another checksum. */
  private int @Nullable [] rowsOf(Lines lines) {
    Lines own = items.lines();
    int[] rows = new int[lines.size()];
    int row = 0;
    for (int i = 0; i < rows.length; i++, row++) {
      if (row == own.size() || own.number(row) != lines.number(i)) {
        row = own.indexFrom(lines.number(i));
        if (row == own.size() || own.number(row) != lines.number(i)) {
          return null;
        }
      }
      if (lines.hasChecksums() && !lines.checksum(i).equals(own.checksum(row))) {
        return null;
      }
      rows[i] = row;
    }
    return rows;
  }

  private int @Nullable [] rowsOf(Branches branches) {
    Branches own = items.countedBranches();
    if (branches.size() == own.size()) {
      int[] rows = new int[own.size()];
      for (int i = 0; i < rows.length; i++) {
        if (branches.line(i) != own.line(i) || !branches.isDescribedLike(i, own, i)) {
          return null;
        }
        rows[i] = i;
      }
      return rows;
    }
    int[] rows = ItemPairing.branchesByPosition(branches, own);
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] < 0 || !branches.isDescribedLike(i, own, rows[i])) {
        return null;
      }
    }
    return rows;
  }

  private static void add(Lines lines, int[] rows, long[] sums) {
    for (int i = 0; i < rows.length; i++) {
      sums[rows[i]] = Counts.add(sums[rows[i]], lines.count(i));
    }
  }

  private static void add(Branches branches, int[] rows, long[] sums) {
    for (int i = 0; i < rows.length; i++) {
      sums[rows[i]] = Counts.addBranch(sums[rows[i]], branches.count(i));
    }
  }
}
