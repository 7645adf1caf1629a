package dev.covbridge.model;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One condition of an MC/DC {@link Decision}, and whether it was shown to decide the result.
 * Immutable.
 */
public final class Condition {
  private final long trueCount;
  private final long falseCount;
  private final boolean hasOutcomes;
  private final boolean unreachable;
  private final String label;

  private Condition(
      long trueCount, long falseCount, boolean hasOutcomes, boolean unreachable, String label) {
    this.trueCount = trueCount;
    this.falseCount = falseCount;
    this.hasOutcomes = hasOutcomes;
    this.unreachable = unreachable;
    this.label = label;
  }

  /** Returns a condition known only as a whole, as llvm-cov reports it. */
  public static Condition of(boolean covered) {
    return new Condition(covered ? 1 : 0, covered ? 1 : 0, false, false, "");
  }

  /**
   * Returns a condition whose two outcomes are known apart, as gcov and lcov report it.
   *
   * @throws IllegalArgumentException if a count is negative
   */
  public static Condition ofOutcomes(long trueCount, long falseCount) {
    return new Condition(
        ArgumentChecks.count(trueCount), ArgumentChecks.count(falseCount), true, false, "");
  }

  /** Returns how often it was shown to matter when true. */
  public long trueCount() {
    return trueCount;
  }

  /** Returns how often it was shown to matter when false. */
  public long falseCount() {
    return falseCount;
  }

  /** Tells whether it was shown to matter both ways. */
  public boolean isCovered() {
    return trueCount > 0 && falseCount > 0;
  }

  /** Tells whether its outcomes are known apart. Then it counts as two items, else as one. */
  public boolean hasOutcomes() {
    return hasOutcomes;
  }

  /** Tells whether it is constant or unreachable: listed, but left out of every total. */
  public boolean isUnreachable() {
    return unreachable;
  }

  /** Returns the producer's text for it, or the empty string. */
  public String label() {
    return label;
  }

  /** Returns how many of its items are covered. */
  public Ratio ratio() {
    if (unreachable) {
      return Ratio.NONE;
    }
    return hasOutcomes
        ? new Ratio((trueCount > 0 ? 1 : 0) + (falseCount > 0 ? 1 : 0), 2)
        : new Ratio(isCovered() ? 1 : 0, 1);
  }

  /** Returns this condition with a label. */
  public Condition withLabel(String label) {
    return new Condition(trueCount, falseCount, hasOutcomes, unreachable, requireNonNull(label));
  }

  /**
   * Returns this condition with other counts.
   *
   * @throws IllegalArgumentException if one is negative
   */
  public Condition withCounts(long trueCount, long falseCount) {
    return new Condition(
        ArgumentChecks.count(trueCount),
        ArgumentChecks.count(falseCount),
        hasOutcomes,
        unreachable,
        label);
  }

  /** Returns this condition, left out of every total. */
  public Condition asUnreachable() {
    return new Condition(trueCount, falseCount, hasOutcomes, true, label);
  }

  Condition plus(Condition other) {
    return new Condition(
        Counts.add(trueCount, other.trueCount),
        Counts.add(falseCount, other.falseCount),
        hasOutcomes || other.hasOutcomes,
        unreachable || other.unreachable,
        smallest(label, other.label));
  }

  /** Returns the smaller of two texts, where the empty one means none. */
  static String smallest(String a, String b) {
    return b.isEmpty() || (!a.isEmpty() && a.compareTo(b) <= 0) ? a : b;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Condition condition
        && trueCount == condition.trueCount
        && falseCount == condition.falseCount
        && hasOutcomes == condition.hasOutcomes
        && unreachable == condition.unreachable
        && label.equals(condition.label);
  }

  @Override
  public int hashCode() {
    return Objects.hash(trueCount, falseCount, label);
  }

  @Override
  public String toString() {
    return (unreachable ? "U" : "") + "t" + trueCount + "f" + falseCount;
  }
}
