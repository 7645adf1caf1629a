package dev.covbridge.support.write;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Ratio;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;

/**
 * Finds a line for each branch, for formats in which branches are attributes of a line. A default
 * parameter has a branch on a line without a count, and writing that line would change the line
 * total. So its branches move to the next line that has a count, or else to the last. Thread-safe.
 */
public final class BranchPlacement {
  /**
   * What to write of a file.
   *
   * @param lines its lines
   * @param branches its branches, each on one of those lines
   */
  public record Placed(Lines lines, BranchTallies branches) {}

  private final WriteContext context;
  private final SortedMap<String, Integer> firstMoved = new ConcurrentSkipListMap<>();
  private final LongAdder moved = new LongAdder();

  /** Creates the placement for one output. */
  public BranchPlacement(WriteContext context) {
    this.context = context;
  }

  /** Returns a file's lines and branches. Only a file without lines gains any, with a warning. */
  public Placed of(FileCoverage file) {
    Lines lines = file.lines();
    BranchTallies branches = file.branchesPerLine();
    if (lines.size() == 0) {
      return new Placed(linesOf(file.branches(), file.path()), branches);
    }
    Map<Integer, Ratio> arrivals = new TreeMap<>();
    for (int i = 0; i < branches.size(); i++) {
      int line = branches.line(i);
      int target = lines.number(Math.min(lines.indexFrom(line), lines.size() - 1));
      if (target != line) {
        arrivals.merge(target, branches.ratioOf(line), Ratio::plus);
        firstMoved.putIfAbsent(file.path(), line);
        moved.add(branches.total(i));
      }
    }
    return new Placed(lines, arrivals.isEmpty() ? branches : with(arrivals, lines, branches));
  }

  /** Writes one note on the branches that were moved, if any were. */
  public void noteMoved() {
    if (!firstMoved.isEmpty()) {
      String path = firstMoved.firstKey();
      context.report(
          Diagnostic.of(
              Kind.MOVED_BRANCHES,
              (moved.sum() == 1 ? "1 branch" : moved + " branches")
                  + " on lines without a count, such as "
                  + path
                  + ":"
                  + firstMoved.get(path)
                  + ", went to a neighbouring line, so that the totals hold"));
    }
  }

  private static BranchTallies with(
      Map<Integer, Ratio> arrivals, Lines lines, BranchTallies branches) {
    BranchTallies untouched =
        branches.select(
            i ->
                lines.countOf(branches.line(i)).isPresent()
                    && !arrivals.containsKey(branches.line(i)));
    BranchTallies.Builder all = BranchTallies.builder().addAll(untouched);
    arrivals.forEach(
        (line, arrived) -> {
          Ratio sum = arrived.plus(branches.ratioOf(line));
          all.add(line, capped(sum.covered()), capped(sum.total()));
        });
    return all.build();
  }

  private static int capped(long branches) {
    return (int) Math.min(branches, Integer.MAX_VALUE);
  }

  private Lines linesOf(Branches branches, String path) {
    Lines.Builder sums = Lines.builder();
    for (int i = 0; i < branches.size(); i++) {
      if (!branches.has(i, BranchFlag.UNREACHABLE)) {
        sums.add(branches.line(i), Math.max(0, branches.count(i)));
      }
    }
    Lines lines = sums.build();
    for (int i = 0; i < lines.size(); i++) {
      context.report(
          Diagnostic.of(
              Kind.ADAPTED_DATA,
              Position.of(path, lines.number(i)),
              "this line has branches but no count; written as "
                  + (lines.count(i) > 0
                      ? "covered, since one was taken"
                      : "not covered, since none was taken")));
    }
    return lines;
  }
}
