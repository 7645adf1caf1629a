package dev.covbridge.model;

/** Argument checks shared by the model's builders. */
final class Checks {
  private Checks() {}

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
}
