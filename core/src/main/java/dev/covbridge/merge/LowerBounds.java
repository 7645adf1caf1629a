package dev.covbridge.merge;

import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Producer;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Finds the lines of one file on which more branches may have been taken than its merge says. */
final class LowerBounds {
  /** Why branches could not be added up. Each text follows the words "merged inputs". */
  enum Cause {
    /** Two records that each say 1 of 2 may have taken both between them. */
    TALLIES("say how many branches were taken, but not which"),
    PRODUCERS("are of different compilers or tools, whose branches cannot be paired"),
    /** A run may have taken a branch that it does not list. */
    VARYING("list different branches, depending on what ran");

    final String text;

    Cause(String text) {
      this.text = text;
    }
  }

  final Set<Cause> causes = EnumSet.noneOf(Cause.class);
  final SortedSet<Integer> lines = new TreeSet<>();

  void add(Cause cause, int line) {
    causes.add(cause);
    lines.add(line);
  }

  /** Watches the records of the file as they come. */
  static final class Watch {
    /** For each line, the records that took some of its branches without saying which. */
    private final Lines.Builder unnamed = Lines.builder();

    /** The lines on which a record took some branches, and named those that it missed. */
    private final Lines.Builder named = Lines.builder();

    /** For each producer whose branches vary, those of its first record. */
    private final Map<Producer, Branches> firstListed = new HashMap<>();

    private final Set<Integer> varied = new TreeSet<>();

    void add(FileCoverage file) {
      BranchTallies tallies = file.talliedBranches();
      for (int i = 0; i < tallies.size(); i++) {
        if (tallies.taken(i) > 0 && tallies.taken(i) < tallies.total(i)) {
          (tallies.namesMissed(i) ? named : unnamed).add(tallies.line(i), 1);
        }
      }
      // A baseline, in which nothing ran, cannot have taken a branch that it does not list.
      if (file.producer().has(Producer.Trait.VARYING_BRANCHES)
          && file.lines().ratio().covered() > 0) {
        BranchLine.forEach(
            firstListed.computeIfAbsent(file.producer(), producer -> file.countedBranches()),
            file.countedBranches(),
            (first, other) -> {
              if (!BranchSum.areAlike(first, other, file.producer())) {
                varied.add(first.line());
              }
            });
      }
    }

    /** Adds the lines in doubt to {@code bounds}, given the merge of all records. */
    void tell(FileCoverage merged, LowerBounds bounds) {
      varied.forEach(line -> bounds.add(Cause.VARYING, line));
      if (merged.talliedBranches().size() == 0) {
        return;
      }
      Lines exact = named.build();
      Lines.Builder all = Lines.builder().addAll(unnamed.build());
      IntStream.range(0, exact.size()).forEach(i -> all.add(exact.number(i), 1));
      Lines witnesses = all.build();
      BranchTallies result = merged.branchesPerLine();
      for (int i = 0; i < witnesses.size(); i++) {
        int line = witnesses.number(i);
        if (result.ratioOf(line).missed() > 0
            && (witnesses.count(i) > 1 || merged.countedBranches().ratioOf(line).covered() > 0)) {
          bounds.add(Cause.TALLIES, line);
        }
      }
    }
  }
}
