package dev.covbridge.lcov;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.support.scan.ImpliedItemLimit;
import dev.covbridge.support.scan.LineScanner;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The {@code MCDC} records of one section. An outcome that comes again starts a new decision. */
final class McdcRecords {
  private static final Condition UNLISTED = Condition.ofOutcomes(0, 0);

  private final List<Partial> decisions = new ArrayList<>();
  private final Map<Long, Partial> latest = new HashMap<>();

  private record Partial(int line, List<Condition> conditions, BitSet outcomesSeen) {}

  void clear() {
    decisions.clear();
    latest.clear();
  }

  /** Reads {@code MCDC:line,[U]size,sense,count,index,text}. */
  void add(LineScanner line, String path, ReadContext context, ImpliedItemLimit implied)
      throws ReportException {
    int number = SectionRecords.lineNumber(line);
    line.comma("a number of conditions");
    boolean unreachable = line.skip('U');
    int size = line.integer("a number of conditions");
    line.comma("t or f");
    boolean sense = line.skip('t');
    if (!sense && !line.skip('f')) {
      throw line.malformed("expected t or f in " + line.quoted());
    }
    line.comma("a count");
    long count = line.count(path);
    line.comma("a condition's index");
    int index = line.integer("a condition's index");
    line.comma("the condition's text");
    String text = line.rest();
    if (index < 0 || index >= size) {
      throw line.malformed("a decision of " + size + " conditions has no condition " + index);
    }
    if (size > context.limits().get(Limit.BRANCHES_PER_LINE)) {
      throw line.exceeded(Limit.BRANCHES_PER_LINE);
    }
    if (SectionRecords.isPlaced(number, line, context)) {
      implied.listed(1);
      int outcome = 2 * index + (sense ? 1 : 0);
      Partial decision = decisionFor(number, size, outcome, implied, line);
      List<Condition> conditions = decision.conditions();
      Condition old = conditions.get(index);
      if (decision.outcomesSeen().get(outcome ^ 1) && old.isUnreachable() != unreachable) {
        context.warn(
            Kind.ADAPTED_DATA,
            line.line(),
            "only one sense of this condition is marked unreachable; read as both");
      }
      Condition condition =
          old.withCounts(sense ? count : old.trueCount(), sense ? old.falseCount() : count);
      // lcov writes the index where it has no text.
      condition = text.equals(Integer.toString(index)) ? condition : condition.withLabel(text);
      conditions.set(index, unreachable ? condition.asUnreachable() : condition);
    }
  }

  List<Decision> finish() {
    List<Decision> finished = new ArrayList<>(decisions.size());
    for (Partial decision : decisions) {
      finished.add(Decision.of(decision.line(), decision.conditions()));
    }
    return finished;
  }

  private Partial decisionFor(
      int number, int size, int outcome, ImpliedItemLimit implied, LineScanner line)
      throws ReportException {
    long key = (long) number << 32 | size;
    Partial decision = latest.get(key);
    if (decision == null || decision.outcomesSeen().get(outcome)) {
      implied.implied(size, line.line());
      decision =
          new Partial(number, new ArrayList<>(Collections.nCopies(size, UNLISTED)), new BitSet());
      decisions.add(decision);
      latest.put(key, decision);
    }
    decision.outcomesSeen().set(outcome);
    return decision;
  }
}
