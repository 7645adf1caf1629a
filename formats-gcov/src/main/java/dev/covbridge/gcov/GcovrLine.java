package dev.covbridge.gcov;

import dev.covbridge.model.Branches;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Counts;
import dev.covbridge.model.Decision;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** One source line in gcovr's JSON: one entry, or the sum of those of several functions. */
final class GcovrLine {
  /** What pairs a branch with one of another entry. Position counts among equal IDs; -1 is none. */
  record BranchKey(int number, int sourceBlock, int destinationBlock, int position) {
    static final Comparator<BranchKey> ORDER =
        Comparator.comparingInt(BranchKey::number)
            .thenComparingInt(BranchKey::sourceBlock)
            .thenComparingInt(BranchKey::destinationBlock)
            .thenComparingInt(BranchKey::position);

    BranchKey at(int position) {
      return new BranchKey(number, sourceBlock, destinationBlock, position);
    }
  }

  /** A branch, with its flags as {@link BranchBlock} takes them. */
  record MarkedBranch(long count, int kind, boolean excluded) {
    MarkedBranch plus(MarkedBranch other) {
      return new MarkedBranch(
          Counts.add(count, other.count), kind | other.kind, excluded || other.excluded);
    }
  }

  private record DecisionKey(int number, int size) {
    static final Comparator<DecisionKey> ORDER =
        Comparator.comparingInt(DecisionKey::number).thenComparingInt(DecisionKey::size);
  }

  private record MarkedDecision(List<Condition> conditions, boolean excluded) {
    /** gcovr knows only whether an outcome was covered, so the two are ORed and not summed. */
    MarkedDecision or(MarkedDecision other) {
      List<Condition> either = new ArrayList<>();
      for (int i = 0; i < conditions.size(); i++) {
        Condition a = conditions.get(i);
        Condition b = other.conditions.get(i);
        either.add(
            Condition.ofOutcomes(a.trueCount() | b.trueCount(), a.falseCount() | b.falseCount()));
      }
      return new MarkedDecision(either, excluded || other.excluded);
    }
  }

  private final SortedMap<BranchKey, MarkedBranch> branches = new TreeMap<>(BranchKey.ORDER);
  private final SortedMap<DecisionKey, MarkedDecision> decisions = new TreeMap<>(DecisionKey.ORDER);
  private long conditions;
  private long count;
  private long excludedCount;
  private boolean hasKeptEntry;
  private boolean hasExcludedEntry;

  /** Adds the count of an entry that is code. */
  void addCount(long executions, boolean excluded) {
    if (excluded) {
      hasExcludedEntry = true;
      excludedCount = Counts.add(excludedCount, executions);
    } else {
      hasKeptEntry = true;
      count = Counts.add(count, executions);
    }
  }

  void addBranch(BranchKey key, MarkedBranch branch) {
    branches.merge(key, branch, MarkedBranch::plus);
  }

  void addDecision(int number, List<Condition> outcomes, boolean excluded) {
    if (!outcomes.isEmpty()) {
      DecisionKey key = new DecisionKey(number, outcomes.size());
      conditions += decisions.containsKey(key) ? 0 : outcomes.size();
      decisions.merge(key, new MarkedDecision(outcomes, excluded), MarkedDecision::or);
    }
  }

  /** Adds another entry of the same line. */
  void absorb(GcovrLine other) {
    if (other.hasKeptEntry) {
      addCount(other.count, false);
    }
    if (other.hasExcludedEntry) {
      addCount(other.excludedCount, true);
    }
    other.branches.forEach(this::addBranch);
    other.decisions.forEach(
        (key, decision) -> addDecision(key.number(), decision.conditions(), decision.excluded()));
  }

  /** Returns how many branches or conditions it has, whichever is more. */
  long width() {
    return Math.max(branches.size(), conditions);
  }

  /** Adds each of its items to one of two records of a file. */
  void addTo(int line, GcovrItems kept, GcovrItems excluded) {
    boolean whollyExcluded = hasExcludedEntry && !hasKeptEntry;
    if (hasKeptEntry) {
      kept.file.addLine(line, count);
    } else if (whollyExcluded) {
      excluded.file.addLine(line, excludedCount);
    }
    boolean reached = count > 0 || branches.values().stream().anyMatch(way -> way.count() > 0);
    BranchBlock keptBlock = new BranchBlock();
    BranchBlock excludedBlock = new BranchBlock();
    for (MarkedBranch branch : branches.values()) {
      (whollyExcluded || branch.excluded() ? excludedBlock : keptBlock)
          .add(reached ? branch.count() : Branches.NOT_EVALUATED, branch.kind(), "");
    }
    keptBlock.addTo(kept.branches, line, false);
    excludedBlock.addTo(excluded.branches, line, false);
    for (MarkedDecision decision : decisions.values()) {
      (whollyExcluded || decision.excluded() ? excluded : kept)
          .file.addDecision(Decision.of(line, decision.conditions()));
    }
  }
}
