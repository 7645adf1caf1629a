package dev.covbridge.model;

/** Argument checks shared by the model's builders. */
final class ArgumentChecks {
  private ArgumentChecks() {}

  static long count(long count) {
    if (count < 0) {
      throw new IllegalArgumentException("a count cannot be negative: " + count);
    }
    return count;
  }

  static int line(int line) {
    if (line < 1) {
      throw new IllegalArgumentException("line numbers start at 1: " + line);
    }
    return line;
  }

  /** Returns a copy of some counts, none of which may be below {@code lowest}. */
  static long[] counts(long[] counts, long lowest) {
    long[] copy = counts.clone();
    for (long count : copy) {
      if (count < lowest) {
        throw new IllegalArgumentException("a count cannot be negative: " + count);
      }
    }
    return copy;
  }
}
