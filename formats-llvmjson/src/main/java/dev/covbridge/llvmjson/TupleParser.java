package dev.covbridge.llvmjson;

import dev.covbridge.internal.json.JsonCursor;
import dev.covbridge.io.Limit;
import dev.covbridge.io.Limits;
import dev.covbridge.model.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the arrays of numbers that an export is made of. Values beyond the known are skipped. */
final class TupleParser {
  private static final String SEGMENT = "a segment";
  private static final String REGION = "a region";
  private static final String DECISION = "an MC/DC record";

  private final JsonCursor json;
  private final int longestRegion;
  private final int mostConditions;
  private boolean underflow;

  TupleParser(JsonCursor json, Limits limits) {
    this.json = json;
    this.longestRegion = limits.get(Limit.REGION_LINES);
    this.mostConditions = limits.get(Limit.BRANCHES_PER_LINE);
  }

  /** Tells whether a count had underflowed since the last call. */
  boolean takeUnderflow() {
    boolean seen = underflow;
    underflow = false;
    return seen;
  }

  /** Many counts are differences. llvm-cov prints a negative one as the largest there is. */
  long count() throws IOException {
    long count = json.plainCount();
    if (count < 0) {
      count = json.parseCount(json.oddCount(), () -> underflow = true);
    }
    underflow |= count == Long.MAX_VALUE;
    return count == Long.MAX_VALUE ? 0 : count;
  }

  Segments segments() throws IOException {
    Segments segments = new Segments();
    json.enterArray("the segments");
    while (json.nextElement()) {
      json.enterArray(SEGMENT);
      int line = position(SEGMENT);
      int column = position(SEGMENT);
      json.next(SEGMENT);
      long count = count();
      int flags = json.next(SEGMENT).flag("true or false") ? Segments.HAS_COUNT : 0;
      flags |= json.next(SEGMENT).flag("true or false") ? Segments.ENTRY : 0;
      if (json.nextElement()) {
        flags |= json.flag("true or false") ? Segments.GAP : 0;
        json.skipElements();
      }
      int last = segments.size() - 1;
      if (last >= 0
          && (line < segments.line(last)
              || (line == segments.line(last) && column < segments.column(last)))) {
        throw json.malformed(
            "the segments are not sorted: "
                + line
                + ":"
                + column
                + " follows "
                + segments.line(last)
                + ":"
                + segments.column(last));
      }
      segments.add(line, column, count, flags);
      if (last >= 0 && segments.linesCarried(last) > longestRegion) {
        throw json.exceeded(Limit.REGION_LINES);
      }
    }
    return segments;
  }

  Tuple region() throws IOException {
    return tuple(false);
  }

  Tuple branch() throws IOException {
    return tuple(true);
  }

  /** Tells the versions apart by how many numbers come before the conditions. */
  ExportedDecision decision() throws IOException {
    Span span = span(DECISION);
    List<Integer> numbers = new ArrayList<>();
    while (!json.next(DECISION).isArray()) {
      numbers.add(json.integer("a number"));
    }
    List<Boolean> covered = new ArrayList<>();
    while (json.nextElement()) {
      covered.add(json.flag("true or false"));
      if (covered.size() > mostConditions) {
        throw json.exceeded(Limit.BRANCHES_PER_LINE);
      }
    }
    List<String> vectors = new ArrayList<>();
    if (json.nextElement()) {
      json.enterArray("the test vectors");
      while (json.nextElement()) {
        vector(covered.size()).ifPresent(vectors::add);
      }
      json.skipElements();
    }
    int fileId = numbers.size() >= 5 ? numbers.get(2) : -1;
    boolean expanded = numbers.size() >= 2 && numbers.get(numbers.size() - 2) > 0;
    return new ExportedDecision(span, covered, vectors, fileId, fileId > 0 || expanded);
  }

  private Optional<String> vector(int size) throws IOException {
    StringBuilder conditions = new StringBuilder();
    boolean executed = true;
    boolean result = false;
    json.enterObject("a test vector");
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "conditions" -> {
          json.enterArray("the conditions");
          while (json.nextElement()) {
            conditions.append(json.isNull() ? '-' : json.flag("true, false or null") ? 'T' : 'F');
          }
        }
        case "executed" -> executed = json.flag("true or false");
        case "result" -> result = !json.isNull() && json.flag("true or false");
        default -> json.skip();
      }
    }
    if (conditions.length() != size) {
      throw json.malformed(
          "a test vector has " + conditions.length() + " conditions, and its decision " + size);
    }
    return executed ? Optional.of(conditions + (result ? "=T" : "=F")) : Optional.empty();
  }

  private Tuple tuple(boolean isBranch) throws IOException {
    Span span = span(REGION);
    json.next(REGION);
    long count = count();
    long falseCount = 0;
    if (isBranch) {
      json.next(REGION);
      falseCount = count();
    }
    Tuple tuple =
        new Tuple(span, count, falseCount, position(REGION), position(REGION), position(REGION));
    json.skipElements();
    if (tuple.kind() != Tuple.SKIPPED && span.endLine() - span.startLine() > longestRegion) {
      throw json.exceeded(Limit.REGION_LINES);
    }
    return tuple;
  }

  private Span span(String what) throws IOException {
    json.enterArray(what);
    return new Span(position(what), position(what), position(what), position(what));
  }

  private int position(String what) throws IOException {
    int value = json.next(what).integer("a line, column or index");
    if (value < 0) {
      throw json.malformed("expected a line, column or index but found " + value);
    }
    return value;
  }
}
