package dev.covbridge.internal.pipeline.repair;

import dev.covbridge.internal.pipeline.repair.RepairCounts.Change;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes every function start on a line with a count, since genhtml cannot place any other. A
 * function moves down to its first such line, and is dropped if it has none.
 */
final class FunctionStartRepair {
  private FunctionStartRepair() {}

  static FileCoverage apply(FileCoverage file, RepairCounts counts) {
    Lines lines = file.lines();
    List<FunctionsOnLine> locations = FunctionsOnLine.of(file);
    List<FunctionCoverage> functions = new ArrayList<>();
    // Where no end is derived, the next function may be a callback in this one's first statement.
    boolean mayShareALine = !LcovLanguage.of(file.path()).derivesEnds();
    for (int i = 0; i < locations.size(); i++) {
      FunctionsOnLine location = locations.get(i);
      int lastPossible =
          i + 1 < locations.size()
              ? locations.get(i + 1).start() - (mayShareALine ? 0 : 1)
              : Integer.MAX_VALUE;
      int row = lines.indexFrom(location.start());
      if (row == lines.size() || lines.number(row) > location.statedEnd().orElse(lastPossible)) {
        counts.add(Change.FUNCTION_DROPPED, location.aliases().size());
      } else if (lines.number(row) == location.start()) {
        functions.addAll(location.aliases());
      } else {
        counts.add(Change.START_MOVED, location.aliases().size());
        location.aliases().forEach(alias -> functions.add(startingAt(lines.number(row), alias)));
      }
    }
    return file.toBuilder().functions(functions).build();
  }

  private static FunctionCoverage startingAt(int line, FunctionCoverage function) {
    return FunctionCoverage.of(function.name(), line, function.count())
        .withReadableName(function.statedReadableName())
        .withEndLine(function.endLine().orElse(0))
        .withRegions(function.regions());
  }
}
