package dev.covbridge.internal.pipeline.repair;

import dev.covbridge.internal.pipeline.repair.RepairCounts.Change;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeSet;

/**
 * Makes a function count as called exactly if one of its lines ran. Each must start on a line with
 * a count.
 *
 * <p>Which lines those are depends on whether the tracefile has end lines. The end that lcov
 * derives cannot be changed, so it decides, and a stated end that gives another answer moves to it.
 */
final class FunctionRepair {
  private final TreeSet<Integer> linesThatRan = new TreeSet<>();

  private final RepairCounts counts;

  private FunctionRepair(Lines lines, RepairCounts counts) {
    for (int i = 0; i < lines.size(); i++) {
      if (lines.count(i) > 0) {
        linesThatRan.add(lines.number(i));
      }
    }
    this.counts = counts;
  }

  static FileCoverage apply(FileCoverage file, RepairCounts counts) {
    FunctionRepair repair = new FunctionRepair(file.lines(), counts);
    List<FunctionCoverage> functions = new ArrayList<>();
    FunctionsOnLine.of(file).forEach(location -> functions.addAll(repair.repair(location)));
    return file.toBuilder().functions(functions).build();
  }

  private List<FunctionCoverage> repair(FunctionsOnLine location) {
    List<FunctionCoverage> aliases = new ArrayList<>(location.aliases());
    OptionalInt stated = location.statedEnd();
    OptionalInt checked = location.derivedEnd().isPresent() ? location.derivedEnd() : stated;
    if (checked.isEmpty()) {
      return aliases;
    }
    int end = checked.getAsInt();
    boolean ran = ranUpTo(location, end);
    if (stated.isPresent() && ranUpTo(location, stated.getAsInt()) != ran) {
      aliases.replaceAll(alias -> moveEnd(alias, stated.getAsInt(), end));
    }
    if (!ran) {
      aliases.replaceAll(this::markNotCalled);
    } else if (!location.called()) {
      counts.add(Change.FUNCTION_CALLED, 1);
      aliases.set(0, aliases.get(0).withCount(1));
    }
    return aliases;
  }

  private boolean ranUpTo(FunctionsOnLine location, int end) {
    Integer first = linesThatRan.ceiling(location.firstCheckedLine());
    return first != null && first <= end;
  }

  /** Moves an alias's end if that is needed to make {@code wanted} the largest of its location. */
  private FunctionCoverage moveEnd(FunctionCoverage alias, int largest, int wanted) {
    int end = alias.endLine().orElse(0);
    if (end != largest && end <= wanted) {
      return alias;
    }
    counts.add(Change.END_MOVED, 1);
    return alias.withEndLine(wanted);
  }

  private FunctionCoverage markNotCalled(FunctionCoverage alias) {
    if (alias.count() == 0) {
      return alias;
    }
    counts.add(Change.FUNCTION_NOT_CALLED, 1);
    return alias.withCount(0);
  }
}
