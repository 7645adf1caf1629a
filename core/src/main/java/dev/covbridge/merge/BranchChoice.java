package dev.covbridge.merge;

import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Producer;
import dev.covbridge.model.Ratio;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Merges the branches that different producers counted in one file. They cannot be paired, so each
 * line gets the larger total and the larger number taken.
 */
final class BranchChoice {
  private final Map<Producer, Branches> byProducer = new LinkedHashMap<>();

  /** Takes the sums of the kinds of record, in the order of their kinds. */
  BranchChoice(List<FileCoverage> parts, MergeConflict.Listener conflicts) {
    for (FileCoverage part : parts) {
      if (part.countedBranches().size() > 0) {
        byProducer.merge(
            part.producer(), part.countedBranches(), (a, b) -> BranchSum.of(a, b, part.producer()));
      }
    }
    // A report that does not name its producer is taken to be of the only one that it can be of.
    Branches unknown = byProducer.get(Producer.UNKNOWN);
    if (unknown != null && byProducer.size() == 2 && !anyVaries()) {
      byProducer.remove(Producer.UNKNOWN);
      BlockSizeConflicts sizes = new BlockSizeConflicts();
      sizes.add(unknown, conflicts);
      byProducer.values().forEach(known -> sizes.add(known, conflicts));
      byProducer.replaceAll((producer, known) -> BranchSum.byPosition(known, unknown));
    }
  }

  private boolean anyVaries() {
    return byProducer.keySet().stream().anyMatch(p -> p.has(Producer.Trait.VARYING_BRANCHES));
  }

  /**
   * Returns who counted the result. Where several did, whose branches a line has depends on the
   * runs, so positions identify nothing.
   */
  Producer producer() {
    return switch (byProducer.size()) {
      case 0 -> Producer.UNKNOWN;
      case 1 -> byProducer.keySet().iterator().next();
      default ->
          Producer.of(
              byProducer.keySet().stream()
                  .map(Producer::name)
                  .filter(name -> !name.isEmpty())
                  .collect(Collectors.joining(", ")),
              Producer.Trait.VARYING_BRANCHES);
    };
  }

  Branches branches(LowerBounds doubts) {
    return byProducer.values().stream()
        .reduce((a, b) -> larger(a, b, doubts))
        .orElse(Branches.NONE);
  }

  private static Branches larger(Branches a, Branches b, LowerBounds doubts) {
    Branches.Builder chosen = Branches.builder();
    BranchLine.forEach(
        a,
        b,
        (x, y) -> {
          Ratio first = x.ratio();
          Ratio second = y.ratio();
          long order = first.total() - second.total();
          order = order != 0 ? order : first.covered() - second.covered();
          order = order != 0 ? order : x.size() - y.size();
          long taken = Math.max(first.covered(), second.covered());
          raise(order >= 0 ? x : y, taken, chosen);
          if (x.size() > 0 && y.size() > 0 && taken < Math.max(first.total(), second.total())) {
            doubts.add(LowerBounds.Cause.PRODUCERS, x.line());
          }
        });
    return chosen.build();
  }

  /** Copies a line, with estimates that bring it to so many taken. A throw is the last guess. */
  private static void raise(BranchLine line, long taken, Branches.Builder to) {
    long owed = taken - line.ratio().covered();
    BitSet guessed = new BitSet();
    for (boolean throwing : new boolean[] {false, true}) {
      for (int i = 0; i < line.size() && owed > 0; i++) {
        if (!line.isTaken(i)
            && line.all().has(line.from() + i, BranchFlag.THROW) == throwing
            && !line.all().has(line.from() + i, BranchFlag.UNREACHABLE)) {
          guessed.set(i);
          owed--;
        }
      }
    }
    for (int i = 0; i < line.size(); i++) {
      if (guessed.get(i)) {
        line.copy(i, 1, to).flag(BranchFlag.ESTIMATED);
      } else {
        line.copy(i, line.count(i), to);
      }
    }
  }
}
