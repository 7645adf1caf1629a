package dev.covbridge.istanbul;

import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.model.Span;
import dev.covbridge.model.Statements;
import dev.covbridge.support.json.JsonCursor;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Reads the object of one file, whose keys may come in any order. */
final class ListedFileParser {
  /** A line or a column that is absent or null. */
  private static final int UNKNOWN = Integer.MIN_VALUE;

  private static final Point NO_POINT = new Point(UNKNOWN, UNKNOWN);
  private static final Span NOWHERE = new Span(0, 1, 0, 1);

  private final JsonCursor json;
  private final int mostBranches;
  private final ListedFile entry;

  /** Whether the last location or function had {@code "skip": true}. */
  private boolean skipped;

  /** A line from 1, and a column from 0. */
  private record Point(int line, int column) {}

  private interface ValueReader<T> {
    T read() throws IOException;
  }

  /** Creates a parser for the object that {@code json} stands on, which is listed under a key. */
  ListedFileParser(String key, JsonCursor json, ReadContext context) {
    this.json = json;
    this.mostBranches = context.limits().get(Limit.BRANCHES_PER_LINE);
    this.entry = new ListedFile(key);
  }

  ListedFile parse() throws IOException {
    readMembers(true);
    return entry;
  }

  /** Some tools wrap the members in an object named {@code data}. */
  private void readMembers(boolean mayBeWrapped) throws IOException {
    for (String key; (key = json.nextKey()) != null; ) {
      if (json.isNull()) {
        continue;
      }
      switch (key) {
        case "path" -> {
          String path = json.text("a path");
          entry.path = path.isEmpty() ? entry.path : path;
        }
        case "statementMap" -> {
          entry.hasStatementMap = true;
          readPlaces(entry.statements, entry.skippedStatements, key, this::span);
        }
        case "fnMap" -> readPlaces(entry.functions, entry.skippedFunctions, key, this::function);
        case "branchMap" -> readInto(entry.branches, key, this::branchStart);
        case "s" -> readInto(entry.statementCounts, key, this::count);
        case "f" -> readInto(entry.functionCounts, key, this::count);
        case "b" -> readInto(entry.branchCounts, key, this::counts);
        case "inputSourceMap" -> {
          entry.hasSourceMap = true;
          json.skip();
        }
        default -> {
          if (mayBeWrapped && key.equals("data") && json.isObject()) {
            readMembers(false);
          } else {
            json.skip();
          }
        }
      }
    }
  }

  private <T> void readInto(Map<String, T> byId, String name, ValueReader<T> value)
      throws IOException {
    json.enterObject('"' + name + '"');
    for (String id; (id = json.nextKey()) != null; ) {
      byId.put(id, value.read());
    }
  }

  private <T> void readPlaces(
      Map<String, T> byId, Set<String> skippedIds, String name, ValueReader<T> place)
      throws IOException {
    json.enterObject('"' + name + '"');
    for (String id; (id = json.nextKey()) != null; ) {
      skipped = false;
      byId.put(id, place.read());
      if (skipped) {
        skippedIds.add(id);
      }
    }
  }

  private ListedFile.Declaration function() throws IOException {
    json.enterObject("a function");
    String name = "";
    Span declaration = NOWHERE;
    Span body = NOWHERE;
    for (String key; (key = json.nextKey()) != null; ) {
      switch (key) {
        case "name" -> name = json.isNull() ? "" : json.text("a function's name");
        case "decl" -> declaration = span();
        case "loc" -> body = span();
        case "skip" -> skipped = !json.isNull() && json.flag("true or false");
        default -> json.skip();
      }
    }
    Span start = declaration.startLine() > 0 ? declaration : body;
    return new ListedFile.Declaration(name, start.startLine(), start.startColumn(), body.endLine());
  }

  /**
   * Reports from before Istanbul 1.0 have no {@code loc}, only a {@code line}, and only they skip
   * branches.
   */
  private ListedFile.BranchStart branchStart() throws IOException {
    json.enterObject("a branch");
    Span start = NOWHERE;
    int line = 0;
    Set<Integer> skippedArms = Set.of();
    for (String key; (key = json.nextKey()) != null; ) {
      switch (key) {
        case "locations" -> {
          if (start.startLine() == 0 && json.isArray()) {
            skippedArms = skippedLocations();
          } else {
            json.skip();
          }
        }
        case "loc" -> start = span();
        case "type" ->
            entry.hasTypedBranch |=
                !json.isNull() && !json.text("a branch's type").equals("branch");
        case "line" -> line = number("a line number");
        default -> json.skip();
      }
    }
    return start.startLine() > 0
        ? new ListedFile.BranchStart(start.startLine(), start.startColumn(), skippedArms)
        : new ListedFile.BranchStart(line, 0, skippedArms);
  }

  private Set<Integer> skippedLocations() throws IOException {
    Set<Integer> places = new HashSet<>();
    for (int place = 0; json.nextElement(); place++) {
      skipped = false;
      span();
      if (skipped) {
        places.add(place);
      }
    }
    return places;
  }

  /** Returns a location with columns from 1. One without a start is on line 0. */
  private Span span() throws IOException {
    if (json.isNull()) {
      return NOWHERE;
    }
    json.enterObject("a location");
    Point start = NO_POINT;
    Point end = NO_POINT;
    for (String key; (key = json.nextKey()) != null; ) {
      switch (key) {
        case "start" -> start = point();
        case "end" -> end = point();
        case "skip" -> skipped = !json.isNull() && json.flag("true or false");
        default -> json.skip();
      }
    }
    int line = Math.max(0, start.line());
    return new Span(
        line,
        fromOne(start.column()),
        Math.max(line, end.line()),
        end.line() == UNKNOWN || end.column() == UNKNOWN
            ? Statements.END_OF_LINE
            : fromOne(end.column()));
  }

  private static int fromOne(int column) {
    return Math.min(Math.max(0, column), Integer.MAX_VALUE - 1) + 1;
  }

  private Point point() throws IOException {
    if (json.isNull()) {
      return NO_POINT;
    }
    json.enterObject("a position");
    int line = UNKNOWN;
    int column = UNKNOWN;
    for (String key; (key = json.nextKey()) != null; ) {
      switch (key) {
        case "line" -> line = number("a line number");
        case "column" -> column = number("a column");
        default -> json.skip();
      }
    }
    return new Point(line, column);
  }

  private int number(String what) throws IOException {
    return json.isNull() ? UNKNOWN : json.integer(what);
  }

  private long[] counts() throws IOException {
    json.enterArray("the counts of a branch");
    long[] counts = new long[2];
    int size = 0;
    while (json.nextElement()) {
      if (size >= mostBranches) {
        throw json.exceeded(Limit.BRANCHES_PER_LINE);
      }
      counts = size < counts.length ? counts : Arrays.copyOf(counts, 2 * size);
      counts[size++] = count();
    }
    return Arrays.copyOf(counts, size);
  }

  /** JSON spells NaN as null. */
  private long count() throws IOException {
    if (json.isNull()) {
      entry.hadNegativeCount = true;
      return 0;
    }
    long count = json.plainCount();
    if (count >= 0) {
      return count;
    }
    String text = json.oddCount();
    boolean negative = text.startsWith("-");
    return json.parseCount(
        text,
        () -> {
          entry.hadNegativeCount |= negative;
          entry.hadInexactCount |= !negative;
        });
  }
}
