package dev.covbridge.merge;

import dev.covbridge.model.Branches;
import dev.covbridge.model.Counts;

/** Merges branch blocks by line, size and rank, which is also the order that they are kept in. */
final class BranchMerge {
  private final Branches a;
  private final Branches b;
  private final Branches.Builder sum = Branches.builder();

  private BranchMerge(Branches a, Branches b) {
    this.a = a;
    this.b = b;
  }

  static Branches of(Branches a, Branches b) {
    if (a.size() == 0 || b.size() == 0) {
      return a.size() == 0 ? b : a;
    }
    return new BranchMerge(a, b).merge();
  }

  private Branches merge() {
    int i = 0;
    int j = 0;
    while (i < a.size() || j < b.size()) {
      int order = i == a.size() ? 1 : j == b.size() ? -1 : Integer.compare(a.line(i), b.line(j));
      int endA = order <= 0 ? a.lineEnd(i) : i;
      int endB = order >= 0 ? b.lineEnd(j) : j;
      mergeLine(i, endA, j, endB);
      i = endA;
      j = endB;
    }
    return sum.build();
  }

  private void mergeLine(int fromA, int endA, int fromB, int endB) {
    int i = fromA;
    int j = fromB;
    int sizeA = sizeAt(a, i, endA);
    int sizeB = sizeAt(b, j, endB);
    while (i < endA || j < endB) {
      int size = Math.min(sizeA, sizeB);
      boolean inA = sizeA == size;
      boolean inB = sizeB == size;
      sum.block(inA ? a.line(i) : b.line(j));
      for (int k = 0; k < size; k++) {
        sum.add(
            Counts.addBranch(
                inA ? a.count(i + k) : Branches.NOT_EVALUATED,
                inB ? b.count(j + k) : Branches.NOT_EVALUATED));
        if (inA) {
          sum.describeAs(a, i + k);
        }
        if (inB) {
          sum.describeAs(b, j + k);
        }
      }

      if (inA) {
        i += size;
        sizeA = sizeAt(a, i, endA);
      }
      if (inB) {
        j += size;
        sizeB = sizeAt(b, j, endB);
      }
    }
  }

  private static int sizeAt(Branches branches, int index, int end) {
    return index < end ? branches.blockEnd(index) - index : Integer.MAX_VALUE;
  }
}
