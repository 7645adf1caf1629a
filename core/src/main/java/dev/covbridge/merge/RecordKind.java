package dev.covbridge.merge;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Producer;
import dev.covbridge.model.Span;
import dev.covbridge.model.Statements;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What records must have in common for their items to pair beyond doubt, so that they can be added
 * in any order. The sums of different kinds are joined last, in the order of this class.
 */
final class RecordKind implements Comparable<RecordKind> {
  private final boolean standIn;
  private final Producer producer;

  /** The statements without an end column, each of which could be any of several that have one. */
  private final Span[] openEnded;

  RecordKind(FileCoverage file) {
    standIn = file.isStandIn();
    producer = file.producer();
    Statements statements = file.statements();
    List<Span> open = new ArrayList<>();
    for (int i = 0; i < statements.size(); i++) {
      Span span = statements.span(i);
      if (span.endColumn() == Statements.END_OF_LINE) {
        open.add(span);
      }
    }
    openEnded = open.toArray(new Span[0]);
  }

  @Override
  public int compareTo(RecordKind other) {
    int order = Boolean.compare(standIn, other.standIn);
    if (order == 0 && !producer.equals(other.producer)) {
      order = producer.toString().compareTo(other.producer.toString());
    }
    return order != 0 ? order : Arrays.compare(openEnded, other.openEnded);
  }
}
