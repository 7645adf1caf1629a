package dev.covbridge.go;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.model.Span;
import dev.covbridge.support.scan.LineScanner;
import org.jspecify.annotations.Nullable;

/** One row of a profile, such as {@code example.com/shop/cart.go:5.43,9.27 2 17}. */
record BlockRow(String path, Span span, int statements, long count) {
  /** What stands before each of the five numbers between the path and the count. */
  private static final String SEPARATORS = ":.,. ";

  /** So many digits always fit a {@code long}. */
  private static final int SAFE_DIGITS = 18;

  /**
   * Takes the current line if it is a row; else takes nothing and returns null. It works from the
   * right, because a path may hold colons and spaces.
   */
  static @Nullable BlockRow take(LineScanner line) throws ReportException {
    int beforeCount = separatorAt(line, line.remaining(), ' ');
    int end = beforeCount;
    int[] numbers = new int[SEPARATORS.length()];
    for (int i = numbers.length - 1; i >= 0; i--) {
      int separator = separatorAt(line, end, SEPARATORS.charAt(i));
      long value = separator < 0 ? Long.MAX_VALUE : valueOf(line, separator + 1, end);
      if (value > Integer.MAX_VALUE) {
        return null;
      }
      numbers[i] = (int) value;
      end = separator;
    }
    String path = line.text(end);
    line.discard(beforeCount + 1 - end);
    Span span = new Span(numbers[0], numbers[1], numbers[2], numbers[3]);
    return new BlockRow(path, span, numbers[4], line.count(path));
  }

  /** Returns where the separator is, if text, it and digits come before {@code end}; else -1. */
  private static int separatorAt(LineScanner line, int end, char separator) {
    int at = end - 1;
    while (at > 0 && isDigit(line.peek(at))) {
      at--;
    }
    return at > 0 && at < end - 1 && line.peek(at) == separator ? at : -1;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static long valueOf(LineScanner line, int from, int to) {
    if (to - from > SAFE_DIGITS) {
      return Long.MAX_VALUE;
    }
    long value = 0;
    for (int i = from; i < to; i++) {
      value = 10 * value + (line.peek(i) - '0');
    }
    return value;
  }
}
