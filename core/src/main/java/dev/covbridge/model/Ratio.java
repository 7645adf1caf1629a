package dev.covbridge.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How many of some items ran, such as the lines of one file.
 *
 * @param covered the items that ran
 * @param total all items
 */
public record Ratio(long covered, long total) {
  /** Nothing to cover. */
  public static final Ratio NONE = new Ratio(0, 0);

  /**
   * Creates a ratio.
   *
   * @throws IllegalArgumentException unless {@code 0 <= covered <= total}
   */
  public Ratio {
    if (covered < 0 || covered > total) {
      throw new IllegalArgumentException(covered + " covered of " + total);
    }
  }

  /** Returns the number of items that did not run. */
  public long missed() {
    return total - covered;
  }

  /** Returns the ratio of this one's items and the other's together. */
  public Ratio plus(Ratio other) {
    return new Ratio(covered + other.covered, total + other.total);
  }

  /** Returns the covered share from 0 to 1, or nothing where there is nothing to cover. */
  public OptionalDouble share() {
    return total == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) covered / total);
  }

  /**
   * Returns the percentage as lcov prints it: one decimal, and 0.0 or 100.0 only where that is
   * exact. It is empty where there is nothing to cover.
   */
  public Optional<BigDecimal> percent() {
    if (total == 0) {
      return Optional.empty();
    }
    // C's printf rounds the exact value of the double, ties to even.
    BigDecimal rate = new BigDecimal(covered * 100.0 / total).setScale(1, RoundingMode.HALF_EVEN);
    if (covered > 0) {
      rate = rate.max(BigDecimal.valueOf(1, 1));
    }
    return Optional.of(covered < total ? rate.min(BigDecimal.valueOf(999, 1)) : rate);
  }

  /** Tells whether there is something to cover and the exact share reaches {@code percent}. */
  public boolean reaches(BigDecimal percent) {
    BigDecimal needed = percent.multiply(BigDecimal.valueOf(total));
    return total > 0 && BigDecimal.valueOf(covered).movePointRight(2).compareTo(needed) >= 0;
  }

  @Override
  public String toString() {
    return covered + "/" + total;
  }
}
