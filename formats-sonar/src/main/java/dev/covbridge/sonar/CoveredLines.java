package dev.covbridge.sonar;

import dev.covbridge.model.Lines;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The lines of one file that a document has called covered so far. The records of a file are summed
 * later, so a line that the document repeats must have a count of 1 in only one of them.
 */
final class CoveredLines {
  /** Most files have one record, whose compact lines are all that is kept. */
  private @Nullable Lines first;

  private final Set<Integer> later = new HashSet<>();

  /** Returns the file's next record with 1 for each line that is newly covered, and else 0. */
  Lines countOnce(Lines record) {
    long[] counts = new long[record.size()];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = record.count(i) > 0 && isNew(record.number(i)) ? 1 : 0;
    }
    Lines counted = record.withCounts(counts);
    first = first == null ? counted : first;
    return counted;
  }

  private boolean isNew(int line) {
    return first == null || (first.countOf(line).orElse(0) == 0 && later.add(line));
  }
}
