package dev.covbridge.merge;

import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Producer;
import dev.covbridge.model.Ratio;
import java.util.List;

/**
 * Joins the sums of the {@linkplain RecordKind kinds} of a file's records. The rules here depend on
 * order and grouping, so the result keeps its parts, and a later merge starts from those again.
 */
final class PartJoin {
  private PartJoin() {}

  /** Takes two or more parts, in the order of their kinds. */
  static FileCoverage of(
      List<FileCoverage> parts, MergeConflict.Listener conflicts, LowerBounds doubts) {
    boolean loaded = parts.stream().anyMatch(part -> !part.isStandIn() && saysMoreThanLines(part));
    List<FileCoverage> counted =
        parts.stream().map(part -> loaded && part.isStandIn() ? onlyLines(part) : part).toList();
    RecordSum rest = new RecordSum(conflicts);
    counted.forEach(part -> rest.add(part.toBuilder().countedBranches(Branches.NONE).build()));
    BranchChoice choice = new BranchChoice(counted, conflicts);
    return rest.result().toBuilder()
        .countedBranches(choice.branches(doubts))
        .producer(choice.producer())
        .standIn(!loaded && parts.stream().anyMatch(FileCoverage::isStandIn))
        .mergedFrom(parts)
        .build();
  }

  /** Tells whether a record has anything but lines that never ran, which a stand-in has too. */
  private static boolean saysMoreThanLines(FileCoverage file) {
    return file.lines().ratio().covered() > 0
        || !file.totals().with(Metric.LINES, Ratio.NONE).isEmpty();
  }

  /** No test could ever cover what was made up for a stand-in, which may be its lines too. */
  private static FileCoverage onlyLines(FileCoverage standIn) {
    boolean guessed = standIn.producer().has(Producer.Trait.GUESSED_STAND_INS);
    return FileCoverage.builder(standIn.path())
        .lines(guessed ? Lines.NONE : standIn.lines())
        .build();
  }
}
