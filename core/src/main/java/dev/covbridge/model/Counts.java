package dev.covbridge.model;

/** Arithmetic on execution counts, which stop at {@link Long#MAX_VALUE} instead of wrapping. */
public final class Counts {
  private Counts() {}

  /** Returns the sum of two counts that are not negative, at most {@link Long#MAX_VALUE}. */
  public static long add(long a, long b) {
    long sum = a + b;
    return sum < 0 ? Long.MAX_VALUE : sum;
  }

  /** Adds two branch counts, where {@link Branches#NOT_EVALUATED} plus n is n. */
  public static long addBranch(long a, long b) {
    return a == Branches.NOT_EVALUATED || b == Branches.NOT_EVALUATED ? Math.max(a, b) : add(a, b);
  }
}
