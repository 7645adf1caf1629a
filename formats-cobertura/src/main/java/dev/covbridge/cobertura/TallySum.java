package dev.covbridge.cobertura;

import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Ratio;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds up the tallies of different code on one line, where merging would keep the larger. */
final class TallySum {
  private final BranchTallies.Builder inOrder = BranchTallies.builder();
  private @Nullable Map<Integer, Ratio> sums;
  private int lastLine;

  void add(int line, int taken, int total) {
    if (sums == null && line > lastLine) {
      lastLine = line;
      inOrder.add(line, taken, total);
      return;
    }
    if (sums == null) {
      sums = new HashMap<>();
      addAll(inOrder.build());
    }
    sums.merge(line, new Ratio(taken, total), Ratio::plus);
  }

  /** Adds a tally that names its missed branches. A sum with other code forgets the names. */
  void addMissing(int line, int total, Set<String> missed) {
    if (sums == null && line > lastLine) {
      lastLine = line;
      inOrder.addMissing(line, total, missed);
    } else {
      add(line, total - missed.size(), total);
    }
  }

  void addAll(BranchTallies tallies) {
    for (int i = 0; i < tallies.size(); i++) {
      List<String> missed = tallies.missedNames(i);
      if (missed.isEmpty()) {
        add(tallies.line(i), tallies.taken(i), tallies.total(i));
      } else {
        addMissing(tallies.line(i), tallies.total(i), Set.copyOf(missed));
      }
    }
  }

  BranchTallies build() {
    if (sums == null) {
      return inOrder.build();
    }
    BranchTallies.Builder summed = BranchTallies.builder();
    sums.forEach(
        (line, sum) ->
            summed.add(
                line,
                (int) Math.min(sum.covered(), Integer.MAX_VALUE),
                (int) Math.min(sum.total(), Integer.MAX_VALUE)));
    return summed.build();
  }
}
