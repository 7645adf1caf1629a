package dev.covbridge.llvmjson;

import dev.covbridge.model.Lines;
import java.util.Arrays;

/**
 * A file's segments, in parallel arrays. A segment is a line, a column and a count, which applies
 * to the text from there to the next segment.
 */
final class Segments {
  static final int HAS_COUNT = 1;
  static final int ENTRY = 2;
  static final int GAP = 4;

  private long[] places = new long[16];
  private long[] counts = new long[16];
  private byte[] flags = new byte[16];
  private int size;

  void add(int line, int column, long count, int flagBits) {
    if (size == places.length) {
      places = Arrays.copyOf(places, 2 * size);
      counts = Arrays.copyOf(counts, 2 * size);
      flags = Arrays.copyOf(flags, 2 * size);
    }
    places[size] = (long) line << 32 | column;
    counts[size] = count;
    flags[size++] = (byte) flagBits;
  }

  int size() {
    return size;
  }

  int line(int index) {
    return PackedPlaces.line(places[index]);
  }

  int column(int index) {
    return PackedPlaces.column(places[index]);
  }

  long count(int index) {
    return counts[index];
  }

  int flags(int index) {
    return flags[index];
  }

  boolean has(int index, int flag) {
    return (flags[index] & flag) != 0;
  }

  /** Returns the number of lines that a counted segment reaches beyond its own. */
  long linesCarried(int index) {
    return index + 1 < size && has(index, HAS_COUNT) ? line(index + 1) - (long) line(index) : 0;
  }

  /** Returns a bound on the lines that {@link #lines} makes beyond one for each segment. */
  long linesCarried() {
    long lines = 0;
    for (int i = 0; i < size; i++) {
      lines += linesCarried(i);
    }
    return lines;
  }

  /**
   * Derives line counts as llvm-cov does: the largest among the segment carried into a line and the
   * regions that start on it.
   *
   * @param sinceLlvm18 whether a counted region makes a line instrumented even after skipped text
   */
  Lines lines(boolean sinceLlvm18) {
    Lines.Builder lines = Lines.builder();
    for (int from = 0, to = 0; from < size; from = to) {
      boolean carried = from > 0 && has(from - 1, HAS_COUNT);
      long count = carried ? counts[from - 1] : 0;
      for (int line = carried ? line(from - 1) + 1 : line(from); line < line(from); line++) {
        lines.add(line, count);
      }
      boolean anyEntry = false;
      boolean anyStart = false;
      for (; to < size && line(to) == line(from); to++) {
        boolean entry = has(to, HAS_COUNT) && has(to, ENTRY);
        anyEntry |= entry;
        if (entry && !has(to, GAP)) {
          anyStart = true;
          count = Math.max(count, counts[to]);
        }
      }
      boolean opensSkipped = has(from, ENTRY) && !has(from, HAS_COUNT);
      if (line(from) > 0
          && ((sinceLlvm18 && anyEntry) || (!opensSkipped && (anyStart || carried)))) {
        lines.add(line(from), count);
      }
    }
    return lines.build();
  }
}
