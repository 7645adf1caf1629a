package dev.covbridge.html;

import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Totals;
import java.util.ArrayList;
import java.util.List;

/** Spells numbers, the same in every locale. */
final class NumberText {
  private static final long LARGEST_EXACT = 9_999_999;

  private NumberText() {}

  /** Returns a count with commas between the thousands. */
  static String exact(long count) {
    String digits = Long.toString(count);
    if (count < 1000) {
      return digits;
    }
    StringBuilder grouped = new StringBuilder(digits);
    for (int i = digits.length() - 3; i > 0; i -= 3) {
      grouped.insert(i, ',');
    }
    return grouped.toString();
  }

  /** Returns a count that fits the gutter, such as {@code 12.3M}. It is never rounded up. */
  static String brief(long count) {
    if (count <= LARGEST_EXACT) {
      return exact(count);
    }
    long tenths = count / 100_000;
    int unit = 0;
    for (; tenths >= 10_000; unit++) {
      tenths /= 1000;
    }
    return tenths / 10 + "." + tenths % 10 + "MGTPE".charAt(unit);
  }

  /** Returns the exact count where {@link #brief} shortens it, and else the empty string. */
  static String tooltip(long count) {
    return count <= LARGEST_EXACT ? "" : exact(count);
  }

  /** Returns words such as {@code 3 of 4}. */
  static String of(Ratio ratio) {
    return exact(ratio.covered()) + " of " + exact(ratio.total());
  }

  /** Returns the number of items of each metric that has any, such as {@code 4 branches}. */
  static List<String> items(Totals totals) {
    List<String> items = new ArrayList<>();
    for (Metric metric : Metric.values()) {
      long total = totals.get(metric).total();
      if (total > 0) {
        items.add(count(total, totals.noun(metric, 1), totals.noun(metric, 2)));
      }
    }
    return items;
  }

  /** Returns a count with the noun that agrees with it. */
  static String count(long count, String one, String many) {
    return exact(count) + " " + (count == 1 ? one : many);
  }
}
