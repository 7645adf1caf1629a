package dev.covbridge.gcov;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.ReadContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.support.json.JsonCursor;
import dev.covbridge.support.scan.ImpliedItemLimit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads one element of {@code files} in gcovr's JSON, whatever the order of its keys. */
final class GcovrFileParser {
  /** A function as it is listed. Its start may be 0, and is then sought among the lines. */
  private record ListedFunction(
      String name, String readableName, int start, int end, long count, boolean excluded) {}

  private final JsonCursor json;
  private final ReadContext context;
  private final boolean branchIds;
  private final JsonCounts counts;
  private final GcovrLineParser lines;
  private final List<ListedFunction> functions = new ArrayList<>();

  GcovrFileParser(
      JsonCursor json,
      ReadContext context,
      ImpliedItemLimit implied,
      GcovrNotes notes,
      boolean branchIds) {
    this.json = json;
    this.context = context;
    this.branchIds = branchIds;
    this.counts = new JsonCounts(json);
    this.lines = new GcovrLineParser(json, counts, context, implied, notes);
  }

  FileCoverage read() throws IOException {
    String path = "";
    json.enterObject("a file");
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "file" -> path = json.text("a path");
        case "line_total" -> throw GcovrJsonReader.onlyASummary(json);
        case "lines" -> {
          json.enterArray("the lines");
          while (json.nextElement()) {
            lines.read(branchIds);
          }
        }
        case "functions" -> {
          json.enterArray("the functions");
          while (json.nextElement()) {
            functions.add(function());
          }
        }
        default -> GcovrJsonReader.skip(json, key);
      }
    }
    if (path.isEmpty()) {
      throw json.malformed("a file has no path in \"file\"");
    }
    counts.warn(context, path);
    return build(path);
  }

  private ListedFunction function() throws IOException {
    String name = "";
    String readable = "";
    int start = 0;
    int end = 0;
    long count = 0;
    boolean excluded = false;
    json.enterObject("a function");
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      if (json.isNull()) {
        continue;
      }
      switch (key) {
        case "name" -> name = json.text("a name");
        case "demangled_name" -> readable = json.text("a name");
        case "lineno" -> start = json.integer("a line number");
        case "pos" -> end = endLine();
        case "execution_count" -> count = counts.read();
        case "gcovr/excluded" -> excluded = json.flag("true or false");
        default -> GcovrJsonReader.skip(json, key);
      }
    }
    if (name.isEmpty() && readable.isEmpty()) {
      throw json.malformed("a function has no name");
    }
    return new ListedFunction(
        name.isEmpty() ? readable : name, readable, start, end, count, excluded);
  }

  /** Reads a start and an end, such as {@code ["1:5", "9:1"]}, and returns the 9. */
  private int endLine() throws IOException {
    json.enterArray("a function's start and end");
    json.next("\"pos\"").skip();
    String end = json.next("\"pos\"").text("a line and a column");
    if (!end.matches("[0-9]{1,9}:[0-9]+")) {
      throw json.malformed("expected a line and a column but found " + Diagnostic.quote(end));
    }
    json.skipElements();
    return Integer.parseInt(end.substring(0, end.indexOf(':')));
  }

  private FileCoverage build(String path) {
    GcovrItems kept = new GcovrItems(path);
    GcovrItems excluded = new GcovrItems(path);
    lines.addTo(kept, excluded);
    for (ListedFunction function : functions) {
      int start = startOf(function);
      if (function.excluded()) {
        // Only their number is kept, so one without a start needs none.
        excluded.file.addFunction(function.name(), Math.max(1, start), function.count());
      } else if (start > 0) {
        kept.file.addFunction(
            FunctionCoverage.of(function.name(), start, function.count())
                .withReadableName(function.readableName())
                .withEndLine(function.end()));
      } else {
        context.warn(
            Kind.DROPPED_RECORD,
            0,
            "dropped the function "
                + Diagnostic.quote(function.name())
                + ", which has no line in "
                + path);
      }
    }
    kept.file.exclusions(List.of(), excluded.build().totals());
    return kept.build();
  }

  private int startOf(ListedFunction function) {
    if (function.start() > 0) {
      return function.start();
    }
    int byName = lines.firstLineOf(function.name());
    return byName > 0 ? byName : lines.firstLineOf(function.readableName());
  }
}
