package dev.covbridge.internal.helper.items;

import dev.covbridge.model.LineRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Any lines, held as ranges, so that line 2,000,000,000 costs one entry. Immutable. */
public final class LineSet {
  private final int[] firsts;
  private final int[] lasts;

  /** Creates the union of ranges that may come in any order and overlap. */
  public LineSet(Collection<LineRange> ranges) {
    List<LineRange> sorted = new ArrayList<>(ranges);
    sorted.sort(Comparator.comparingInt(LineRange::first));
    int[] from = new int[sorted.size()];
    int[] to = new int[sorted.size()];
    int size = 0;
    for (LineRange range : sorted) {
      if (size == 0 || range.first() - 1 > to[size - 1]) {
        from[size++] = range.first();
      }
      to[size - 1] = Math.max(to[size - 1], range.last());
    }
    firsts = Arrays.copyOf(from, size);
    lasts = Arrays.copyOf(to, size);
  }

  /** Tells whether a line is in the set. */
  public boolean contains(int line) {
    return reachFrom(line) >= line;
  }

  /** Tells whether any line of a range is in the set. */
  public boolean overlaps(LineRange range) {
    return reachFrom(range.last()) >= range.first();
  }

  /** Tells whether every line after one and before another is in the set. */
  public boolean containsAllBetween(int before, int after) {
    return after - before < 2 || reachFrom(before + 1) >= after - 1;
  }

  /** Tells whether it has no line. */
  public boolean isEmpty() {
    return firsts.length == 0;
  }

  /**
   * Returns the end of the last range that starts at or before a line; without one, less than any.
   */
  private long reachFrom(int line) {
    int found = Arrays.binarySearch(firsts, line);
    int index = found >= 0 ? found : -found - 2;
    return index < 0 ? Long.MIN_VALUE : lasts[index];
  }
}
