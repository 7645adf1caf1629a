package dev.covbridge.model;

/**
 * Combines the two ways in which reports describe the branches of a line. Some list each branch
 * with its count, such as [1, 0]. Others give only a tally, such as "3 of 4 taken". Both may
 * describe the same branches, so they are never added up: the tally is a minimum that the list is
 * raised to.
 *
 * <p>Branches that the list lacks are added, and are the first to be called taken. Only if that is
 * not enough does a listed branch change from 0 to 1. Each such guess is flagged {@link
 * BranchFlag#ESTIMATED}, shown here by a star:
 *
 * <pre>
 * listed   tally    result
 * [1, 0]   1 of 2   [1, 0]
 * [1, 0]   3 of 4   [1, 0] [1*, 1*]
 * [5, 0]   2 of 2   [5, 1*]
 * none     1 of 2   [1*, 0*]
 * </pre>
 */
final class TallyFloor {
  private TallyFloor() {}

  /**
   * Returns how many branches each line has and took, by its list or its tally, whichever is more.
   */
  static BranchTallies perLine(Branches counted, BranchTallies floor) {
    if (counted.size() == 0) {
      return floor;
    }
    BranchTallies.Builder tallies = BranchTallies.builder().addAll(floor);
    for (int i = 0; i < counted.size(); ) {
      int line = counted.line(i);
      int taken = 0;
      int total = 0;
      for (int end = counted.lineEnd(i); i < end; i++) {
        if (!counted.has(i, BranchFlag.UNREACHABLE)) {
          total++;
          taken += counted.count(i) > 0 ? 1 : 0;
        }
      }
      tallies.add(line, taken, total);
    }
    return tallies.build();
  }

  /** Returns {@code counted}, with estimated branches wherever a tally says that there are more. */
  static Branches raise(Branches counted, BranchTallies floor) {
    Branches.Builder raised = Branches.builder();
    int row = 0;
    for (int i = 0; i < floor.size(); i++) {
      int line = floor.line(i);
      for (; row < counted.size() && counted.line(row) < line; row++) {
        copy(counted, row, counted.count(row), raised);
      }
      Ratio known = counted.ratioOf(line);
      long extra = Math.max(0, floor.total(i) - known.total());
      long owed = Math.max(0, floor.taken(i) - known.covered());
      // The tally has "extra" more branches and "owed" more taken ones than the list. If the added
      // branches cannot supply all of those, the rest are listed branches that were at 0.
      long overruled = Math.max(0, owed - extra);
      for (; row < counted.size() && counted.line(row) == line; row++) {
        if (overruled > 0 && counted.count(row) <= 0 && !counted.has(row, BranchFlag.UNREACHABLE)) {
          overruled--;
          copy(counted, row, 1, raised).flag(BranchFlag.ESTIMATED);
        } else {
          copy(counted, row, counted.count(row), raised);
        }
      }
      raised.block(line);
      for (int k = 0; k < extra; k++) {
        raised.add(k < owed ? 1 : 0).flag(BranchFlag.ESTIMATED);
      }
    }
    for (; row < counted.size(); row++) {
      copy(counted, row, counted.count(row), raised);
    }
    return raised.build();
  }

  /** Appends one branch with another count, keeping its block, label and flags. */
  static Branches.Builder copy(Branches from, int row, long count, Branches.Builder to) {
    if (from.opensBlock(row)) {
      to.block(from.line(row));
    }
    return to.add(count).describeAs(from, row);
  }
}
