package dev.covbridge.model;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One branch, as iterating over {@link Branches} gives it. Immutable. */
public final class BranchCoverage {
  private final Branches all;
  private final int index;

  BranchCoverage(Branches all, int index) {
    this.all = all;
    this.index = index;
  }

  /** Returns its line. */
  public int line() {
    return all.line(index);
  }

  /** Returns how often it was taken, or {@link Branches#NOT_EVALUATED}. */
  public long count() {
    return all.count(index);
  }

  /** Tells whether it was taken. Totals leave out one that is {@link BranchFlag#UNREACHABLE}. */
  public boolean isCovered() {
    return count() > 0;
  }

  /** Tells whether it has a flag. */
  public boolean has(BranchFlag flag) {
    return all.has(index, flag);
  }

  /** Returns the producer's text for it, or the empty string. */
  public String label() {
    return all.label(index);
  }

  /** Returns the column where its condition starts, where that is known. */
  public OptionalInt column() {
    return all.column(index);
  }

  /** Tells whether it is the first of its block. */
  public boolean opensBlock() {
    return all.opensBlock(index);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BranchCoverage branch
        && line() == branch.line()
        && count() == branch.count()
        && all.isDescribedLike(index, branch.all, branch.index);
  }

  @Override
  public int hashCode() {
    return 31 * line() + Long.hashCode(count());
  }

  @Override
  public String toString() {
    return line() + ":" + (count() == Branches.NOT_EVALUATED ? "-" : Long.toString(count()));
  }
}
