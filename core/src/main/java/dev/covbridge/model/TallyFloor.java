package dev.covbridge.model;

/** Combines counted branches with tallies, which act as a floor and are never added to them. */
final class TallyFloor {
  private TallyFloor() {}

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

  /** Returns {@code counted}, with estimated branches wherever it falls short of the floor. */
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
      // New branches take what is owed first; only then is a counted one overruled.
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

  static Branches.Builder copy(Branches from, int row, long count, Branches.Builder to) {
    if (from.opensBlock(row)) {
      to.block(from.line(row));
    }
    return to.add(count).describeAs(from, row);
  }
}
