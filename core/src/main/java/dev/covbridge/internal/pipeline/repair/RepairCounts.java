package dev.covbridge.internal.pipeline.repair;

import dev.covbridge.internal.helper.log.Words;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;

/** Counts the changes of one repair by kind. */
final class RepairCounts {
  /** A kind of change, with its words in the note. */
  enum Change {
    FUNCTION_CALLED("function", "functions", "marked as called"),
    FUNCTION_NOT_CALLED("function", "functions", "marked as not called"),
    FUNCTION_DROPPED("function", "functions", "without lines dropped"),
    START_MOVED("function start", "function starts", "moved"),
    END_MOVED("function end", "function ends", "moved"),
    BRANCH_WITHOUT_LINE("branch", "branches", "dropped from lines without a count"),
    BRANCH_NONE_TAKEN("branch", "branches", "dropped from lines that ran but took none"),
    BRANCH_NOT_TAKEN("branch", "branches", "marked as not taken"),
    DECISION_DROPPED("MC/DC decision", "MC/DC decisions", "dropped from uncalled functions"),
    DECISION_UNLABELLED("MC/DC decision", "MC/DC decisions", "stripped of condition texts");

    private final String one;
    private final String many;
    private final String fate;

    Change(String one, String many, String fate) {
      this.one = one;
      this.many = many;
      this.fate = fate;
    }
  }

  private final Map<Change, Long> counts = new EnumMap<>(Change.class);

  void add(Change change, long items) {
    if (items > 0) {
      counts.merge(change, items, Long::sum);
    }
  }

  boolean isEmpty() {
    return counts.isEmpty();
  }

  /** Returns a text such as {@code 1 function marked as called, 2 function ends moved}. */
  String describe() {
    StringJoiner text = new StringJoiner(", ");
    counts.forEach(
        (change, items) ->
            text.add(Words.count(items, change.one, change.many) + " " + change.fate));
    return text.toString();
  }
}
