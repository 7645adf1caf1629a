package dev.covbridge.llvmjson;

import static java.util.Objects.requireNonNull;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.io.Limit;
import dev.covbridge.io.Limits;
import dev.covbridge.model.Span;
import dev.covbridge.support.json.JsonCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the arrays of numbers that an export is made of. Values beyond the known are skipped. */
final class TupleParser {
  private static final String SEGMENT = "a segment";
  private static final String REGION = "a region";
  private static final String DECISION = "an MC/DC record";

  private static final int RECENT_BITS = 16;

  private final @Nullable RegionTuple[] recent = new RegionTuple[1 << RECENT_BITS];
  private final JsonCursor json;
  private final int longestRegion;
  private final int mostConditions;
  private final long[] segment = new long[6];
  private final long[] region = new long[8];
  private final long[] branch = new long[9];
  private final List<RegionTuple> collected = new ArrayList<>();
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

  boolean hasUnderflow() {
    return underflow;
  }

  /**
   * Reads a count. llvm-cov computes many counts by subtraction, and prints a negative result as
   * {@link Long#MAX_VALUE}. That is called an underflow here.
   */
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
    while (nextSegment()) {
      int line = (int) segment[0];
      int column = (int) segment[1];
      int flags =
          (segment[3] == JsonCursor.TRUE ? Segments.HAS_COUNT : 0)
              | (segment[4] == JsonCursor.TRUE ? Segments.ENTRY : 0)
              | (segment[5] == JsonCursor.TRUE ? Segments.GAP : 0);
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
      segments.add(line, column, segment[2], flags);
      if (last >= 0 && segments.linesCarried(last) > longestRegion) {
        throw json.exceeded(Limit.REGION_LINES);
      }
    }
    return segments;
  }

  private boolean nextSegment() throws IOException {
    if (json.nextPlainTuple(segment, TupleParser::isSegment)) {
      return true;
    }
    boolean exists = json.nextElement();
    if (exists && !json.plainTuple(segment, TupleParser::isSegment)) {
      readSegment();
    }
    return exists;
  }

  private static boolean isSegment(long[] values) {
    return (values[0] | values[1]) >>> 31 == 0
        && values[2] >= 0
        && (values[3] & values[4] & values[5]) < 0;
  }

  private void readSegment() throws IOException {
    json.enterArray(SEGMENT);
    segment[0] = position(SEGMENT);
    segment[1] = position(SEGMENT);
    json.next(SEGMENT);
    segment[2] = count();
    segment[3] = flag(json.next(SEGMENT));
    segment[4] = flag(json.next(SEGMENT));
    segment[5] = JsonCursor.FALSE;
    if (json.nextElement()) {
      segment[5] = flag(json);
      json.skipElements();
    }
  }

  private static long flag(JsonCursor json) throws IOException {
    return json.flag("true or false") ? JsonCursor.TRUE : JsonCursor.FALSE;
  }

  RegionTuple region() throws IOException {
    return tupleOf(read(region));
  }

  List<RegionTuple> regions() throws IOException {
    return list("the regions", region, false);
  }

  List<RegionTuple> branches() throws IOException {
    return list("the branches", branch, false);
  }

  /** Reads a list of regions, and keeps only the expansions. */
  List<RegionTuple> expansions() throws IOException {
    return list("the regions", region, true);
  }

  private List<RegionTuple> list(String what, long[] values, boolean onlyExpansions)
      throws IOException {
    json.enterArray(what);
    collected.clear();
    while (next(values)) {
      if (!onlyExpansions || values[values.length - 1] == RegionTuple.EXPANSION) {
        collected.add(tupleOf(values));
      }
    }
    return List.copyOf(collected);
  }

  private boolean next(long[] values) throws IOException {
    if (json.nextPlainTuple(values, TupleParser::areSmall)) {
      return true;
    }
    boolean exists = json.nextElement();
    if (exists) {
      read(values);
    }
    return exists;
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
      if (json.isArray()) {
        while (json.nextElement()) {
          vector(covered.size()).ifPresent(vectors::add);
        }
      } else {
        json.skip();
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

  /** Reads four positions, one count or a branch's two, and three indexes. */
  private long[] read(long[] values) throws IOException {
    if (!json.plainTuple(values, TupleParser::areSmall)) {
      json.enterArray(REGION);
      for (int i = 0; i < values.length; i++) {
        boolean isCount = i >= 4 && i < values.length - 3;
        json.next(REGION);
        values[i] = isCount ? count() : position();
      }
      json.skipElements();
    }
    return values;
  }

  private static boolean areSmall(long[] values) {
    long bits = 0;
    for (long value : values) {
      bits |= value;
    }
    return bits >>> 31 == 0;
  }

  /**
   * Returns the tuple of these numbers. The instances of a template repeat most tuples, so a recent
   * equal one is reused to save memory.
   */
  private RegionTuple tupleOf(long[] values) throws ReportException {
    int ids = values.length - 3;
    Span span = new Span((int) values[0], (int) values[1], (int) values[2], (int) values[3]);
    RegionTuple tuple =
        new RegionTuple(
            span,
            values[4],
            ids > 5 ? values[5] : 0,
            (int) values[ids],
            (int) values[ids + 1],
            (int) values[ids + 2]);
    int slot = ((tuple.hashCode() + tuple.kind()) * 0x9E3779B9) >>> (Integer.SIZE - RECENT_BITS);
    if (tuple.equals(recent[slot])) {
      return requireNonNull(recent[slot]);
    }
    recent[slot] = tuple;
    if (tuple.kind() != RegionTuple.SKIPPED && span.endLine() - span.startLine() > longestRegion) {
      throw json.exceeded(Limit.REGION_LINES);
    }
    return tuple;
  }

  private Span span(String what) throws IOException {
    json.enterArray(what);
    return new Span(position(what), position(what), position(what), position(what));
  }

  private int position(String what) throws IOException {
    json.next(what);
    return position();
  }

  private int position() throws IOException {
    int value = json.integer("a line, column or index");
    if (value < 0) {
      throw json.malformed("expected a line, column or index but found " + value);
    }
    return value;
  }
}
