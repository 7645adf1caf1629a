package dev.covbridge.model;

import org.jspecify.annotations.Nullable;

/** One instrumented line, as iterating over {@link Lines} gives it. Immutable. */
public final class LineCoverage {
  private final int number;
  private final long count;
  private final String checksum;

  LineCoverage(Lines lines, int index) {
    number = lines.number(index);
    count = lines.count(index);
    checksum = lines.checksum(index);
  }

  /** Returns its number, from 1. */
  public int number() {
    return number;
  }

  /** Returns how often it ran. */
  public long count() {
    return count;
  }

  /** Tells whether it ran. */
  public boolean isCovered() {
    return count > 0;
  }

  /** Returns the checksum of its source text, or the empty string where none is known. */
  public String checksum() {
    return checksum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LineCoverage line
        && number == line.number
        && count == line.count
        && checksum.equals(line.checksum);
  }

  @Override
  public int hashCode() {
    return 31 * number + Long.hashCode(count);
  }

  @Override
  public String toString() {
    return number + "=" + count;
  }
}
