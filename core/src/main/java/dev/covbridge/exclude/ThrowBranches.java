package dev.covbridge.exclude;

import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The ways of removing the branches that exceptions take. */
final class ThrowBranches {
  private ThrowBranches() {}

  /** Removes each throw, as gcovr does. */
  static FileCoverage withoutThrows(FileCoverage file) {
    Branches branches = file.countedBranches();
    return file.toBuilder()
        .countedBranches(branches.select(i -> !branches.has(i, BranchFlag.THROW)))
        .build();
  }

  /** Removes each throw on those lines and the fall-through before it, as lcov 2 does. */
  static FileCoverage withoutPairs(FileCoverage file, IntPredicate line) {
    Branches branches = file.countedBranches();
    return file.toBuilder()
        .countedBranches(
            branches.select(i -> !(isInPair(branches, i) && line.test(branches.line(i)))))
        .build();
  }

  /**
   * Takes each throw and the fall-through before it out of the totals, as lcov 2's filter does.
   * Where other branches remain beside them, the two stay listed as unreachable.
   */
  static FileCoverage withPairsUncounted(FileCoverage file) {
    Branches branches = file.countedBranches();
    Branches.Builder kept = Branches.builder();
    for (int from = 0; from < branches.size(); from = branches.blockEnd(from)) {
      int end = branches.blockEnd(from);
      if (IntStream.range(from, end).anyMatch(i -> !isInPair(branches, i))) {
        kept.block(branches.line(from));
        for (int i = from; i < end; i++) {
          kept.add(branches.count(i)).describeAs(branches, i);
          if (isInPair(branches, i)) {
            kept.flag(BranchFlag.UNREACHABLE);
          }
        }
      }
    }
    return file.toBuilder().countedBranches(kept.build()).build();
  }

  private static boolean isInPair(Branches branches, int i) {
    return branches.has(i, BranchFlag.THROW)
        || (branches.has(i, BranchFlag.FALLTHROUGH)
            && i + 1 < branches.size()
            && !branches.opensBlock(i + 1)
            && branches.has(i + 1, BranchFlag.THROW));
  }
}
