package dev.covbridge.coveragepy;

import dev.covbridge.support.json.JsonCursor;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A file, or the body of one of its functions, as the JSON lists it. Both have the same keys. */
final class CodeRegion {
  /** Line numbers, sorted and distinct. */
  int[] executed = {};

  int[] missing = {};
  int[] excluded = {};

  /**
   * For each line with branches, their destinations and whether each was taken. A negative one
   * leaves the function, and comes last, as in {@code coverage lcov}.
   */
  final SortedMap<Integer, SortedMap<Integer, Boolean>> arcs = new TreeMap<>();

  /** A file's functions by name. The one named by the empty string is the code outside them. */
  final Map<String, CodeRegion> functions = new LinkedHashMap<>();

  /** The tests of a file's lines, if they are asked for. */
  final Contexts contexts = new Contexts();

  /** The line of {@code def}, or 0 before coverage.py 7.13.1. */
  int startLine;

  OptionalInt statedCovered = OptionalInt.empty();
  OptionalInt statedStatements = OptionalInt.empty();
  OptionalInt statedBranches = OptionalInt.empty();

  private CodeRegion() {}

  static CodeRegion readFile(JsonCursor json, boolean withContexts) throws IOException {
    return read(json, true, withContexts);
  }

  /** Returns the number of its statements. */
  int statements() {
    return statedStatements.orElse(executed.length + missing.length);
  }

  private static CodeRegion read(JsonCursor json, boolean isFile, boolean withContexts)
      throws IOException {
    json.enterObject(isFile ? "a file" : "a function");
    CodeRegion region = new CodeRegion();
    int[] executed = null;
    int[] missing = null;
    for (String key; (key = json.nextKey()) != null; ) {
      switch (key) {
        case "executed_lines" -> executed = lines(json);
        case "missing_lines" -> missing = lines(json);
        case "excluded_lines" -> region.excluded = lines(json);
        case "executed_branches" -> region.readArcs(json, true);
        case "missing_branches" -> region.readArcs(json, false);
        case "start_line" -> region.startLine = json.integer("a line number");
        case "summary" -> region.readSummary(json);
        default -> {
          if (isFile && key.equals("functions")) {
            region.readFunctions(json);
          } else if (withContexts && key.equals("contexts")) {
            region.contexts.read(json);
          } else {
            json.skip();
          }
        }
      }
    }
    if (executed == null || missing == null) {
      throw json.malformed("expected \"executed_lines\" and \"missing_lines\"");
    }
    region.executed = executed;
    region.missing = missing;
    return region;
  }

  /** Leaves out line 0, which older versions list for an empty module. */
  private static int[] lines(JsonCursor json) throws IOException {
    json.enterArray("line numbers");
    IntStream.Builder lines = IntStream.builder();
    while (json.nextElement()) {
      int line = json.integer("a line number");
      if (line < 0) {
        throw json.malformed("expected a line number but found " + line);
      } else if (line > 0) {
        lines.add(line);
      }
    }
    return lines.build().sorted().distinct().toArray();
  }

  private void readArcs(JsonCursor json, boolean taken) throws IOException {
    json.enterArray("branches");
    while (json.nextElement()) {
      json.enterArray("a branch");
      int from = json.next("a branch").integer("a line number");
      int to = json.next("a branch").integer("a line number");
      if (from < 1) {
        throw json.malformed("expected the line of a branch but found " + from);
      }
      json.skipElements();
      arcs.computeIfAbsent(from, line -> new TreeMap<>(Integer::compareUnsigned))
          .merge(to, taken, Boolean::logicalOr);
    }
  }

  private void readSummary(JsonCursor json) throws IOException {
    json.enterObject("\"summary\"");
    for (String key; (key = json.nextKey()) != null; ) {
      switch (key) {
        case "covered_lines" -> statedCovered = OptionalInt.of(json.integer("a total"));
        case "num_statements" -> statedStatements = OptionalInt.of(json.integer("a total"));
        case "num_branches" -> statedBranches = OptionalInt.of(json.integer("a total"));
        default -> json.skip();
      }
    }
  }

  private void readFunctions(JsonCursor json) throws IOException {
    json.enterObject("\"functions\"");
    for (String name; (name = json.nextKey()) != null; ) {
      functions.put(name, read(json, false, false));
    }
  }
}
