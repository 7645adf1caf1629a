package dev.covbridge.merge;

import dev.covbridge.internal.helper.lists.SortedLists;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Counts;
import dev.covbridge.model.Decision;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Totals;
import java.util.ArrayList;
import java.util.List;

/**
 * Merges two records of one file, but for their functions, which {@link RecordSum} adds apart. For
 * records of one {@link RecordKind}, every rule here is commutative and associative.
 */
final class FileMerge {
  private FileMerge() {}

  static FileCoverage of(FileCoverage a, FileCoverage b, MergeConflict.Listener conflicts) {
    List<Exclusion> exclusions = new ArrayList<>(a.exclusions());
    exclusions.addAll(b.exclusions());
    return FileCoverage.builder(a.path())
        .version(version(a.version().orElse(""), b.version().orElse(""), conflicts))
        .lines(lines(a.lines(), b.lines(), conflicts))
        .producer(a.producer())
        .standIn(a.isStandIn())
        .countedBranches(BranchSum.of(a.countedBranches(), b.countedBranches(), a.producer()))
        .talliedBranches(
            BranchTallies.builder().addAll(a.talliedBranches()).addAll(b.talliedBranches()).build())
        .decisions(SortedLists.merge(a.decisions(), b.decisions(), Decision.ORDER, Decision::plus))
        .statements(a.statements().plus(b.statements()))
        .ranOrNot(a.isRanOrNot() && b.isRanOrNot())
        .exclusions(exclusions, larger(a.excluded(), b.excluded()))
        .build();
  }

  private static String version(String a, String b, MergeConflict.Listener conflicts) {
    return smallest(a, b, MergeConflict.VERSION, 0, conflicts);
  }

  private static String smallest(
      String a, String b, MergeConflict conflict, int line, MergeConflict.Listener conflicts) {
    if (a.isEmpty() || b.isEmpty() || a.equals(b)) {
      return a.isEmpty() ? b : a;
    }
    conflicts.found(conflict, line);
    return a.compareTo(b) < 0 ? a : b;
  }

  private static Lines lines(Lines a, Lines b, MergeConflict.Listener conflicts) {
    Lines.Builder sum = Lines.builder();
    int i = 0;
    int j = 0;
    while (i < a.size() || j < b.size()) {
      int order =
          i == a.size() ? 1 : j == b.size() ? -1 : Integer.compare(a.number(i), b.number(j));
      if (order < 0) {
        sum.add(a.number(i), a.count(i), a.checksum(i));
      } else if (order > 0) {
        sum.add(b.number(j), b.count(j), b.checksum(j));
      } else {
        String checksum =
            smallest(a.checksum(i), b.checksum(j), MergeConflict.CHECKSUM, a.number(i), conflicts);
        sum.add(a.number(i), Counts.add(a.count(i), b.count(j)), checksum);
      }
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return sum.build();
  }

  /** Two shards exclude the same items, so adding what they excluded would count those twice. */
  private static Totals larger(Totals a, Totals b) {
    for (Metric metric : Metric.values()) {
      int order = Long.compare(a.get(metric).total(), b.get(metric).total());
      order = order != 0 ? order : Long.compare(a.get(metric).covered(), b.get(metric).covered());
      if (order != 0) {
        return order > 0 ? a : b;
      }
    }
    return a;
  }
}
