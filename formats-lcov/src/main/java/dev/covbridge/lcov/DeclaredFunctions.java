package dev.covbridge.lcov;

import dev.covbridge.internal.helper.items.FunctionColumns;
import dev.covbridge.model.Counts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The functions that one section has declared, in arrays that serve section after section. */
final class DeclaredFunctions {
  /** Numbers of {@link FunctionNames}. */
  private int[] names = new int[16];

  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private long[] counts = new long[16];
  private int size;

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  int name(int row) {
    return names[row];
  }

  /** Adds a function. An end before its start is unknown. */
  void add(int name, int start, int end, long count) {
    if (size == names.length) {
      names = Arrays.copyOf(names, 2 * size);
      starts = Arrays.copyOf(starts, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
      counts = Arrays.copyOf(counts, 2 * size);
    }
    names[size] = name;
    starts[size] = start;
    ends[size] = end < start ? 0 : end;
    counts[size++] = count;
  }

  void addCount(int row, long count) {
    counts[row] = Counts.add(counts[row], count);
  }

  /** Removes the functions that have no start line, and returns their names. */
  List<Integer> removeUnplaced() {
    List<Integer> removed = new ArrayList<>(0);
    int rows = size;
    size = 0;
    while (size < rows && starts[size] >= 1) {
      size++;
    }
    for (int row = size; row < rows; row++) {
      if (starts[row] < 1) {
        removed.add(names[row]);
      } else {
        add(names[row], starts[row], ends[row], counts[row]);
      }
    }
    return removed;
  }

  FunctionColumns toColumns(FunctionNames known) {
    String[] texts = new String[size];
    int[] hashes = new int[size];
    for (int row = 0; row < size; row++) {
      texts[row] = known.text(names[row]);
      hashes[row] = known.hash(names[row]);
    }
    return new FunctionColumns(
        texts,
        hashes,
        Arrays.copyOf(starts, size),
        Arrays.copyOf(ends, size),
        Arrays.copyOf(counts, size));
  }
}
