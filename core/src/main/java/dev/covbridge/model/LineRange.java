package dev.covbridge.model;

/**
 * Consecutive lines.
 *
 * @param first the first line
 * @param last the last line, included
 */
public record LineRange(int first, int last) {
  /**
   * Creates a range.
   *
   * @throws IllegalArgumentException unless {@code 1 <= first <= last}
   */
  public LineRange {
    if (first < 1 || last < first) {
      throw new IllegalArgumentException("not a range of lines: " + first + " to " + last);
    }
  }

  /** Tells whether {@code line} is in this range. */
  public boolean contains(int line) {
    return first <= line && line <= last;
  }

  /** Returns {@code 7} for one line and {@code 7-9} for several. */
  @Override
  public String toString() {
    return first == last ? Integer.toString(first) : first + "-" + last;
  }
}
