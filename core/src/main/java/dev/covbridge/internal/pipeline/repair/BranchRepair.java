package dev.covbridge.internal.pipeline.repair;

import dev.covbridge.internal.pipeline.repair.RepairCounts.Change;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Ratio;
import java.util.HashSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;

/** Leaves branches only on lines with a count, and one of them taken exactly if the line ran. */
final class BranchRepair {
  private BranchRepair() {}

  static FileCoverage apply(FileCoverage file, RepairCounts counts) {
    boolean needsOneTaken = LcovLanguage.of(file.path()) != LcovLanguage.PERL;
    Branches branches = file.branches();
    Set<Integer> dropped = new HashSet<>();
    Set<Integer> zeroed = new HashSet<>();
    for (int from = 0, to; from < branches.size(); from = to) {
      to = branches.lineEnd(from);
      int line = branches.line(from);
      long taken = IntStream.range(from, to).filter(row -> branches.count(row) > 0).count();
      // lcov checks unreachable branches too, but only one form of tracefile lists them.
      Ratio reachable = branches.ratioOf(line);
      boolean noneTaken = reachable.total() > 0 ? reachable.covered() == 0 : taken == 0;
      OptionalLong runs = file.lineCount(line);
      if (runs.isEmpty()) {
        counts.add(Change.BRANCH_WITHOUT_LINE, to - from);
        dropped.add(line);
      } else if (runs.getAsLong() > 0 && noneTaken && needsOneTaken) {
        counts.add(Change.BRANCH_NONE_TAKEN, to - from);
        dropped.add(line);
      } else if (runs.getAsLong() == 0 && taken > 0) {
        counts.add(Change.BRANCH_NOT_TAKEN, taken);
        zeroed.add(line);
      }
    }
    if (dropped.isEmpty() && zeroed.isEmpty()) {
      return file;
    }
    return file.toBuilder()
        .countedBranches(counted(file.countedBranches(), dropped, zeroed))
        .talliedBranches(tallied(file.talliedBranches(), dropped, zeroed))
        .build();
  }

  private static Branches counted(Branches branches, Set<Integer> dropped, Set<Integer> zeroed) {
    long[] taken = new long[branches.size()];
    for (int row = 0; row < taken.length; row++) {
      long count = branches.count(row);
      taken[row] = count > 0 && zeroed.contains(branches.line(row)) ? 0 : count;
    }
    return branches.withCounts(taken).onLines(line -> !dropped.contains(line));
  }

  private static BranchTallies tallied(
      BranchTallies tallies, Set<Integer> dropped, Set<Integer> zeroed) {
    BranchTallies.Builder kept = BranchTallies.builder();
    for (int row = 0; row < tallies.size(); row++) {
      int line = tallies.line(row);
      if (!dropped.contains(line)) {
        kept.add(line, zeroed.contains(line) ? 0 : tallies.taken(row), tallies.total(row));
      }
    }
    return kept.build();
  }
}
