package dev.covbridge.merge;

import static dev.covbridge.model.Producer.Trait.BRANCH_COLUMNS;
import static dev.covbridge.model.Producer.Trait.VARYING_BRANCHES;

import dev.covbridge.internal.helper.items.BlockPlace;
import dev.covbridge.internal.helper.items.ItemPairing;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Counts;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Producer;
import java.util.BitSet;
import java.util.List;

/**
 * Adds the branches of two records of one producer, by the best identity that it gives them. Each
 * rule is commutative and associative.
 */
final class BranchSum {
  private BranchSum() {}

  static Branches of(Branches a, Branches b, Producer producer) {
    if (a.size() == 0 || b.size() == 0) {
      return a.size() == 0 ? b : a;
    }
    if (!producer.has(BRANCH_COLUMNS) && !producer.has(VARYING_BRANCHES)) {
      return byPosition(a, b);
    }
    Branches.Builder sum = Branches.builder();
    BranchLine.forEach(
        a,
        b,
        (x, y) -> {
          if (x.size() == 0 || y.size() == 0) {
            (x.size() == 0 ? y : x).copyAll(sum);
          } else if (producer.has(BRANCH_COLUMNS) && !x.listsSameAs(y)) {
            byColumn(x, y, sum);
          } else {
            inStep(x, y, producer.has(BRANCH_COLUMNS) ? 0 : x.compareTaken(y), sum);
          }
        });
    return sum.build();
  }

  /** Tells whether adding some branches to those of a record comes to adding them by position. */
  static boolean addsByPosition(Branches added, FileCoverage sum) {
    Producer producer = sum.producer();
    if (producer.has(BRANCH_COLUMNS) || producer.has(VARYING_BRANCHES)) {
      for (int row = 0; row < added.size(); row = added.lineEnd(row)) {
        int line = added.line(row);
        if (!areAlike(
            BranchLine.of(added, line), BranchLine.of(sum.countedBranches(), line), producer)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Tells whether two runs list the same branches, as far as their producer lets one tell. */
  static boolean areAlike(BranchLine a, BranchLine b, Producer producer) {
    return a.listsSameAs(b) && (producer.has(BRANCH_COLUMNS) || a.compareTaken(b) == 0);
  }

  /** Blocks that only {@code b} has come last, so the builder ranks them after their like. */
  static Branches byPosition(Branches a, Branches b) {
    int[] partners = ItemPairing.branchesByPosition(a, b);
    BitSet paired = new BitSet(b.size());
    Branches.Builder sum = Branches.builder();
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] < 0) {
        copy(a, i, a.count(i), sum);
      } else {
        add(a, i, b, partners[i], sum);
        paired.set(partners[i]);
      }
    }
    for (int j = paired.nextClearBit(0); j < b.size(); j = paired.nextClearBit(j + 1)) {
      copy(b, j, b.count(j), sum);
    }
    return sum.build();
  }

  /** Lists the blocks of both in the order of their columns, each pair of partners as one. */
  private static void byColumn(BranchLine a, BranchLine b, Branches.Builder sum) {
    List<BlockPlace> own = BlockPlace.byColumn(a.all(), a.from(), a.from() + a.size());
    List<BlockPlace> others = BlockPlace.byColumn(b.all(), b.from(), b.from() + b.size());
    for (int i = 0, j = 0; i < own.size() || j < others.size(); ) {
      int order =
          i == own.size()
              ? 1
              : j == others.size() ? -1 : BlockPlace.BY_COLUMN.compare(own.get(i), others.get(j));
      Branches first = order <= 0 ? a.all() : b.all();
      BlockPlace block = order <= 0 ? own.get(i++) : others.get(j++);
      int partner = order == 0 ? others.get(j++).row() : -1;
      for (int k = 0; k < block.size(); k++) {
        if (partner < 0) {
          copy(first, block.row() + k, first.count(block.row() + k), sum);
        } else {
          add(first, block.row() + k, b.all(), partner + k, sum);
        }
      }
    }
  }

  /**
   * Lists as many branches as the longer line has. Without an identity, adding [1, 0] to [0, 1]
   * might cover a branch that neither run took, so only the counts of the better run stay.
   *
   * @param better above 0 to count only {@code a}, below 0 only {@code b}, and 0 to add both
   */
  private static void inStep(BranchLine a, BranchLine b, int better, Branches.Builder sum) {
    BranchLine longer = a.size() >= b.size() ? a : b;
    BranchLine shorter = a.size() >= b.size() ? b : a;
    for (int i = 0; i < longer.size(); i++) {
      long count = Counts.addBranch(countOf(a, i, better >= 0), countOf(b, i, better <= 0));
      longer.copy(i, count, sum);
      if (i < shorter.size()) {
        sum.describeAs(shorter.all(), shorter.from() + i);
      }
    }
  }

  private static long countOf(BranchLine line, int position, boolean counts) {
    long count = position < line.size() ? line.count(position) : Branches.NOT_EVALUATED;
    return counts ? count : Math.min(0, count);
  }

  private static void add(Branches a, int row, Branches b, int partner, Branches.Builder sum) {
    copy(a, row, Counts.addBranch(a.count(row), b.count(partner)), sum).describeAs(b, partner);
  }

  static Branches.Builder copy(Branches from, int row, long count, Branches.Builder to) {
    return (from.opensBlock(row) ? to.block(from.line(row)) : to).add(count).describeAs(from, row);
  }
}
