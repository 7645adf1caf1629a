package dev.covbridge.merge;

import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import java.util.stream.IntStream;

/**
 * Finds the lines whose merged branches are only a lower bound. Two records that each say 1 of 2
 * merge to 1 of 2, though between them they may have taken both.
 */
final class LowerBoundLines {
  /** For each line, the records that took some of its branches without saying which. */
  private final Lines.Builder unnamed = Lines.builder();

  /** The lines on which a record took some branches, and named those that it missed. */
  private final Lines.Builder named = Lines.builder();

  void add(BranchTallies tallies) {
    for (int i = 0; i < tallies.size(); i++) {
      if (tallies.taken(i) > 0 && tallies.taken(i) < tallies.total(i)) {
        (tallies.namesMissed(i) ? named : unnamed).add(tallies.line(i), 1);
      }
    }
  }

  /** Returns the lines in doubt, given the merge of all records. */
  Lines in(FileCoverage merged) {
    Lines exact = named.build();
    Lines.Builder witnesses = Lines.builder().addAll(unnamed.build());
    IntStream.range(0, exact.size()).forEach(i -> witnesses.add(exact.number(i), 1));
    Lines lines = witnesses.build();
    BranchTallies result = merged.branchesPerLine();
    return lines.select(
        i ->
            result.ratioOf(lines.number(i)).missed() > 0
                && (lines.count(i) > 1
                    || merged.countedBranches().ratioOf(lines.number(i)).covered() > 0));
  }
}
