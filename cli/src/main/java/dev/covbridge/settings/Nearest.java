package dev.covbridge.settings;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Finds what a misspelt name was meant to be. */
public final class Nearest {
  private Nearest() {}

  /** Returns the known name that takes the fewest edits, or that the given one abbreviates. */
  public static String to(String given, Collection<String> known) {
    return known.stream()
        .min(Comparator.comparingInt(name -> name.startsWith(given) ? 1 : edits(given, name)))
        .orElseThrow();
  }

  /** Counts the letters to add, drop or change. */
  private static int edits(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int[] above = row.clone();
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int change = above[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(change, Math.min(above[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
