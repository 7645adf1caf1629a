package dev.covbridge.html;

import dev.covbridge.model.Region;
import dev.covbridge.model.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The text of one file that never ran. Regions with the same span, such as those of a template's
 * instances, count together, and where regions nest the innermost decides. For one thread.
 */
final class UnrunRegions {
  /** Characters of one line, from {@code start} until {@code end}. */
  record Part(int start, int end) {}

  /** What is known of a span. A later constant overrules an earlier one. */
  private enum State {
    NOT_CODE,
    MISSED,
    RAN
  }

  /** Text between two {@linkplain #place places}. */
  private record Stretch(long start, long end, State state) {}

  private final List<Stretch> missed = new ArrayList<>();
  private long swept;
  private int next;

  UnrunRegions(List<Region> regions) {
    SortedMap<Span, State> states = new TreeMap<>();
    for (Region region : regions) {
      states.merge(region.span(), stateOf(region), (a, b) -> a.compareTo(b) >= 0 ? a : b);
    }
    Deque<Stretch> enclosing = new ArrayDeque<>();
    for (Map.Entry<Span, State> entry : states.entrySet()) {
      Span span = entry.getKey();
      long start = place(span.startLine(), span.startColumn());
      sweep(enclosing, start);
      enclosing.push(new Stretch(start, place(span.endLine(), span.endColumn()), entry.getValue()));
    }
    sweep(enclosing, Long.MAX_VALUE);
  }

  /**
   * Returns what never ran of a line, without blanks around it. Ask for lines in ascending order.
   */
  List<Part> partsOf(int line, String text) {
    long lineStart = place(line, 1);
    long lineEnd = place(line, Integer.MAX_VALUE);
    while (next < missed.size() && missed.get(next).end() <= lineStart) {
      next++;
    }
    if (next == missed.size()) {
      return List.of();
    }
    List<Part> parts = new ArrayList<>();
    Columns columns = new Columns(text);
    for (int i = next; i < missed.size() && missed.get(i).start() < lineEnd; i++) {
      int start = columns.advanceTo(missed.get(i).start() - lineStart);
      int end = columns.advanceTo(missed.get(i).end() - lineStart);
      while (start < end && text.charAt(start) <= ' ') {
        start++;
      }
      while (start < end && text.charAt(end - 1) <= ' ') {
        end--;
      }
      if (start < end) {
        parts.add(new Part(start, end));
      }
    }
    return parts;
  }

  /** Gives the text up to {@code limit} to the innermost of the regions around it. */
  private void sweep(Deque<Stretch> enclosing, long limit) {
    while (!enclosing.isEmpty() && swept < limit) {
      Stretch inner = enclosing.element();
      long end = Math.min(inner.end(), limit);
      if (swept < end && inner.state() == State.MISSED) {
        boolean adjoins = !missed.isEmpty() && missed.get(missed.size() - 1).end() == swept;
        long start = adjoins ? missed.remove(missed.size() - 1).start() : swept;
        missed.add(new Stretch(start, end, State.MISSED));
      }
      swept = Math.max(swept, end);
      if (inner.end() <= limit) {
        enclosing.pop();
      }
    }
    swept = limit;
  }

  private static State stateOf(Region region) {
    if (region.kind() != Region.Kind.CODE && region.kind() != Region.Kind.EXPANSION) {
      return State.NOT_CODE;
    }
    return region.count() > 0 ? State.RAN : State.MISSED;
  }

  /** Returns a number that orders positions, and within a line counts bytes. */
  private static long place(int line, int column) {
    return ((long) line << 32) + column;
  }
}
