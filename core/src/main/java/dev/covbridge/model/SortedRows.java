package dev.covbridge.model;

import java.util.Arrays;

/** Searches and sorts the parallel arrays that lines and branches are stored in. */
final class SortedRows {
  private SortedRows() {}

  /** Returns the first index whose value is {@code line} or above, or the array's length. */
  static int lowerBound(int[] lines, int line) {
    int low = 0;
    int high = lines.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (lines[middle] < line) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the indexes below {@code size}, ordered by their keys and stable among equal ones. */
  static int[] order(int[] keys, int size) {
    long[] packed = new long[size];
    boolean ascending = true;
    for (int i = 0; i < size; i++) {
      packed[i] = (long) keys[i] << 32 | i;
      ascending &= i == 0 || keys[i - 1] <= keys[i];
    }
    if (!ascending) {
      Arrays.sort(packed);
    }
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = (int) packed[i];
    }
    return order;
  }
}
