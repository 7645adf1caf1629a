package dev.covbridge.exclude;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import java.util.Arrays;

/** Where a file's functions end, for reports that do not say. */
final class FunctionExtents {
  private final Lines lines;
  private final int[] starts;

  FunctionExtents(FileCoverage file) {
    lines = file.lines();
    starts = file.functions().stream().mapToInt(FunctionCoverage::startLine).distinct().toArray();
  }

  /** Returns the stated end, or else the last instrumented line before the next function. */
  int endOf(FunctionCoverage function) {
    if (function.endLine().isPresent()) {
      return function.endLine().getAsInt();
    }
    int next = Arrays.binarySearch(starts, function.startLine()) + 1;
    int row = (next < starts.length ? lines.indexFrom(starts[next]) : lines.size()) - 1;
    return Math.max(function.startLine(), row < 0 ? 0 : lines.number(row));
  }
}
