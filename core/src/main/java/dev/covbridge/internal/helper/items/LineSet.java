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
    int index = Arrays.binarySearch(firsts, line);
    return index >= 0 || (index < -1 && line <= lasts[-index - 2]);
  }

  /** Tells whether any line of a range is in the set. */
  public boolean overlaps(LineRange range) {
    int index = Arrays.binarySearch(firsts, range.last());
    return index >= 0 || (index < -1 && range.first() <= lasts[-index - 2]);
  }

  /** Tells whether every line after one and before another is in the set. */
  public boolean containsAllBetween(int before, int after) {
    int found = Arrays.binarySearch(firsts, before + 1);
    int index = found >= 0 ? found : -found - 2;
    return after - before < 2 || (index >= 0 && after - 1 <= lasts[index]);
  }

  /** Tells whether it has no line. */
  public boolean isEmpty() {
    return firsts.length == 0;
  }
}
