package dev.covbridge.exclude;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Where a file's functions end, for reports that do not say. */
final class FunctionExtents {
  private final Lines lines;

  /**
   * For each line on which functions start, how many lines they have if all are lambdas; else 0.
   */
  private final NavigableMap<Integer, Integer> starts = new TreeMap<>();

  FunctionExtents(FileCoverage file) {
    lines = file.lines();
    for (FunctionCoverage function : file.functions()) {
      starts.merge(
          function.startLine(),
          lambdaLines(function),
          (a, b) -> a == 0 || b == 0 ? 0 : Math.max(a, b));
    }
  }

  /**
   * Returns the stated end, or else the last instrumented line before the next function. Where a
   * report states how many lines each has, a lambda ends after those, and a method that has more to
   * come goes on behind its lambdas.
   */
  int endOf(FunctionCoverage function) {
    if (function.endLine().isPresent()) {
      return function.endLine().getAsInt();
    }
    int row = lines.indexFrom(function.startLine());
    long owed = function.lineTotal().orElse(0);
    Map.Entry<Integer, Integer> next = starts.higherEntry(function.startLine());
    int end = rowOf(next);
    while (next != null && next.getValue() > 0 && owed > end - row) {
      owed -= Math.max(0, end - row);
      row = (int) Math.max(row, Math.min(lines.size(), (long) end + next.getValue()));
      next = starts.higherEntry(next.getKey());
      end = rowOf(next);
    }
    if (lambdaLines(function) > 0) {
      end = (int) Math.min(end, row + owed);
    }
    return Math.max(function.startLine(), end == 0 ? 0 : lines.number(end - 1));
  }

  private int rowOf(Map.@Nullable Entry<Integer, Integer> start) {
    return start == null ? lines.size() : lines.indexFrom(start.getKey());
  }

  private static int lambdaLines(FunctionCoverage function) {
    return function.anonymousAt().isPresent() ? function.lineTotal().orElse(0) : 0;
  }
}
