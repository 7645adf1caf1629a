package dev.covbridge.merge;

import dev.covbridge.model.Branches;
import dev.covbridge.model.Ratio;
import java.util.function.BiConsumer;

/**
 * The branches that one record has on one line, which may be none.
 *
 * @param from the index of the first in {@code all}
 */
record BranchLine(Branches all, int line, int from, int size) {
  /** Returns the branches of a line. */
  static BranchLine of(Branches all, int line) {
    return at(all, line, all.indexFrom(line));
  }

  /** Hands over both sides of each line on which either has branches, in ascending order. */
  static void forEach(Branches a, Branches b, BiConsumer<BranchLine, BranchLine> action) {
    for (int i = 0, j = 0; i < a.size() || j < b.size(); ) {
      int line =
          i == a.size() ? b.line(j) : j == b.size() ? a.line(i) : Math.min(a.line(i), b.line(j));
      BranchLine first = at(a, line, i);
      BranchLine second = at(b, line, j);
      action.accept(first, second);
      i += first.size;
      j += second.size;
    }
  }

  private static BranchLine at(Branches all, int line, int from) {
    boolean any = from < all.size() && all.line(from) == line;
    return new BranchLine(all, line, from, any ? all.lineEnd(from) - from : 0);
  }

  long count(int position) {
    return all.count(from + position);
  }

  boolean isTaken(int position) {
    return position < size && count(position) > 0;
  }

  Ratio ratio() {
    return all.ratioOf(line);
  }

  /** Tells whether both have the same blocks at the same columns, in the same order. */
  boolean listsSameAs(BranchLine other) {
    boolean same = size == other.size;
    for (int i = 0; same && i < size; i++) {
      same =
          all.opensBlock(from + i) == other.all.opensBlock(other.from + i)
              && all.column(from + i).orElse(0) == other.all.column(other.from + i).orElse(0);
    }
    return same;
  }

  /**
   * Orders lines by how many branches they took, then by which. The result is 0 only if they took
   * those at the same positions.
   */
  int compareTaken(BranchLine other) {
    int more = 0;
    int firstDifference = 0;
    for (int i = Math.max(size, other.size) - 1; i >= 0; i--) {
      int difference = Boolean.compare(isTaken(i), other.isTaken(i));
      more += difference;
      firstDifference = difference == 0 ? firstDifference : difference;
    }
    return more != 0 ? more : firstDifference;
  }

  /** Appends one branch with another count. */
  Branches.Builder copy(int position, long count, Branches.Builder to) {
    return BranchSum.copy(all, from + position, count, to);
  }

  void copyAll(Branches.Builder to) {
    for (int i = 0; i < size; i++) {
      copy(i, count(i), to);
    }
  }
}
