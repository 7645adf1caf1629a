package dev.covbridge.simplecov;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.format.ReadContext;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.support.json.JsonCursor;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Reads one file of one command. A resultset keeps branches and methods in objects with {@linkplain
 * RubyKey Ruby's keys}, and the final report in lists.
 */
final class RubyFileParser {
  /** The count of what is no code, or is {@code "ignored"}. */
  private static final long NO_COUNT = -1;

  private final RubyFile file;
  private final JsonCursor json;
  private final ReadContext context;
  private final Map<String, Integer> occurrences = new HashMap<>();

  /** A branch or a method of the final report. A branch's name is its type. */
  private record Listed(String name, LineRange lines, boolean inline, long count) {}

  RubyFileParser(String path, JsonCursor json, ReadContext context) {
    this.file = new RubyFile(path);
    this.json = json;
    this.context = context;
  }

  RubyFile parse() throws IOException {
    if (json.isArray()) { // Before SimpleCov 0.18, a file is its lines.
      readLines();
      return file;
    }
    json.enterObject("a file");
    for (String key; (key = json.nextKey()) != null; ) {
      switch (json.isNull() ? "" : key) {
        case "lines" -> readLines();
        case "branches" -> readBranches();
        case "methods" -> readMethods();
        default -> json.skip();
      }
    }
    return file;
  }

  private void readLines() throws IOException {
    json.enterArray("\"lines\"");
    for (file.length = 0; json.nextElement(); file.length++) {
      long count = json.isNull() ? NO_COUNT : count();
      if (count != NO_COUNT) {
        file.lines.add(file.length + 1, count);
      }
    }
  }

  private void readBranches() throws IOException {
    if (json.isArray()) {
      readList("a branch", arm -> addArm("", 0, arm));
      return;
    }
    json.enterObject("\"branches\"");
    for (String outer; (outer = json.nextKey()) != null; ) {
      RubyKey condition = RubyKey.parse(outer, json);
      json.enterObject("the arms of a condition");
      for (String inner; (inner = json.nextKey()) != null; ) {
        RubyKey arm = RubyKey.parse(inner, json);
        boolean inline = arm.lines().first() == condition.lines().first();
        // The IDs are left out, since Ruby may number them differently in each process.
        String id = condition.first() + condition.span() + arm.first() + arm.span();
        addArm(id, arm.id(), new Listed(arm.first(), arm.lines(), inline, count()));
      }
    }
  }

  private void readMethods() throws IOException {
    if (json.isArray()) {
      readList("a method", method -> addMethod("", method));
      return;
    }
    json.enterObject("\"methods\"");
    for (String text; (text = json.nextKey()) != null; ) {
      RubyKey key = RubyKey.parse(text, json);
      addMethod(
          key.span(), new Listed(key.first() + "#" + key.second(), key.lines(), true, count()));
    }
  }

  private void addArm(String id, int rank, Listed arm) {
    if (arm.count() != NO_COUNT) {
      file.arms.put(
          unique(id), new RubyFile.Arm(arm.name(), rank, arm.lines(), arm.inline(), arm.count()));
    }
  }

  private void addMethod(String id, Listed method) {
    if (method.count() != NO_COUNT) {
      file.methods.put(
          unique(id),
          FunctionCoverage.of(method.name(), method.lines().first(), method.count())
              .withEndLine(method.lines().last()));
    }
  }

  /** Code that {@code eval} repeats has one span several times, and SimpleCov counts each. */
  private String unique(String id) {
    return id + occurrences.merge(id, 1, Integer::sum);
  }

  private void readList(String what, Consumer<Listed> handler) throws IOException {
    while (json.nextElement()) {
      json.enterObject(what);
      String name = "";
      int start = 0;
      int end = 0;
      boolean inline = true;
      Long count = null;
      for (String key; (key = json.nextKey()) != null; ) {
        switch (json.isNull() ? "" : key) {
          case "name", "type" -> name = json.text("the name of " + what);
          case "start_line" -> start = json.integer("a line number");
          case "end_line" -> end = json.integer("a line number");
          case "inline" -> inline = json.flag("true or false");
          case "coverage" -> count = count();
          default -> json.skip();
        }
      }
      if (count != null && count == NO_COUNT) {
        continue;
      }
      if (count == null || name.isEmpty() || start < 1) {
        throw json.malformed(
            "expected " + what + " with its name or type, \"start_line\" and \"coverage\"");
      }
      handler.accept(new Listed(name, new LineRange(start, Math.max(start, end)), inline, count));
    }
  }

  private long count() throws IOException {
    if (!json.isNumber()) {
      String word = json.text("an execution count");
      if (!word.equals("ignored")) {
        throw json.malformed("expected an execution count but found " + Diagnostic.quote(word));
      }
      return NO_COUNT;
    }
    long plain = json.plainCount();
    long count = plain >= 0 ? plain : context.count(json.oddCount(), json.line(), file.path);
    file.ran |= count > 0;
    return count;
  }
}
