package dev.covbridge.lcov;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.model.Counts;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.support.scan.LineScanner;
import dev.covbridge.support.scan.LineShortcuts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The function records of one section, in lcov 1's form and in lcov 2.2's. */
final class FunctionRecords {
  private final List<Declared> declared = new ArrayList<>();
  private final List<Counted> counted = new ArrayList<>();
  private final Map<Integer, Declared> locations = new HashMap<>();
  private final List<Alias> aliases = new ArrayList<>();

  /** How many declarations, from the first on, got their count from the FNDA of equal position. */
  private int inStep;

  private static final class Declared {
    final String name;
    final int start;
    final int end;
    long count;

    /** The bytes of the name, where a shortcut took it. */
    byte @Nullable [] spelling;

    Declared(String name, int start, int end) {
      this.name = name;
      this.start = start;
      this.end = end;
    }
  }

  private record Counted(String name, long count) {}

  private record Alias(int index, String name, long count) {}

  void clear() {
    declared.clear();
    counted.clear();
    locations.clear();
    aliases.clear();
    inStep = 0;
  }

  /** Reads {@code FN:start[,end],name}. */
  void declare(LineScanner line) throws ReportException {
    int start = 0;
    if (line.fieldLength() < line.remaining()) {
      start = SectionRecords.lineNumber(line);
      line.comma("a name");
    }
    int end = 0;
    if (line.atDigitsAndComma() || isUnknownEnd(line)) {
      end = SectionRecords.lineNumber(line);
      line.comma("a name");
    }
    declared.add(new Declared(name(line), start, end));
  }

  /** A function may be called {@code undefined}, but not {@code undefined,f}. */
  private static boolean isUnknownEnd(LineScanner line) {
    return SectionRecords.atUnknownLine(line) && line.fieldLength() < line.remaining();
  }

  /** Reads {@code FNDA:count,name}. */
  void count(LineScanner line, String path) throws ReportException {
    long count = line.count(path);
    line.comma("a name");
    count(name(line), count);
  }

  /** Takes the plain {@code FN} records that come next. */
  void takeDeclarations(LineScanner line) {
    LineShortcuts plain = line.shortcuts();
    for (String name;
        (name = plain.takeNumberAndName(RecordTag.FN.prefix, Integer.MAX_VALUE)) != null; ) {
      Declared function = new Declared(name, (int) plain.number(), 0);
      function.spelling = plain.spelling();
      declared.add(function);
    }
  }

  /** Takes the {@code FNDA} records that come next and are in the order of the declarations. */
  void takeCounts(LineScanner line) {
    LineShortcuts plain = line.shortcuts();
    for (; counted.isEmpty() && inStep < declared.size(); inStep++) {
      Declared due = declared.get(inStep);
      if (due.spelling == null || !plain.takeNumberOf(RecordTag.FNDA.prefix, due.spelling)) {
        return;
      }
      due.count = plain.number();
    }
  }

  private void count(String name, long count) {
    if (counted.isEmpty() && inStep < declared.size() && declared.get(inStep).name.equals(name)) {
      declared.get(inStep++).count = count;
    } else {
      counted.add(new Counted(name, count));
    }
  }

  /** Reads {@code FNL:index,start[,end]}. */
  void locate(LineScanner line) throws ReportException {
    int index = line.integer("an index");
    line.comma("a line number");
    int start = SectionRecords.lineNumber(line);
    int end = line.skip(',') ? SectionRecords.lineNumber(line) : 0;
    if (locations.containsKey(index)) {
      placeAliases();
    }
    locations.put(index, new Declared("", start, end));
  }

  /** Reads {@code FNA:index,count,name}. */
  void alias(LineScanner line, String path) throws ReportException {
    int index = line.integer("an index");
    line.comma("an execution count");
    long count = line.count(path);
    line.comma("a name");
    aliases.add(new Alias(index, name(line), count));
  }

  List<FunctionCoverage> finish(String path, long line, ReadContext context) {
    if (!counted.isEmpty()) {
      assignCounts(path, line, context);
    }
    placeAliases();
    List<FunctionCoverage> functions = new ArrayList<>(declared.size());
    for (Declared function : declared) {
      if (function.start < 1) {
        drop(function.name, "it has no start line", path, line, context);
      } else {
        FunctionCoverage plain = FunctionCoverage.of(function.name, function.start, function.count);
        functions.add(function.end == 0 ? plain : plain.withEndLine(function.end));
      }
    }
    return context.originalNames(functions);
  }

  private void placeAliases() {
    for (Alias alias : aliases) {
      Declared place = locations.getOrDefault(alias.index(), new Declared("", 0, 0));
      Declared function = new Declared(alias.name(), place.start, place.end);
      function.count = alias.count();
      declared.add(function);
    }
    aliases.clear();
  }

  /** The nth FNDA of a name belongs to its nth FN, and any further ones to its last. */
  private void assignCounts(String path, long line, ReadContext context) {
    Map<String, Declared> last = new HashMap<>(2 * declared.size());
    Map<String, Queue<Declared>> waiting = new HashMap<>(2 * declared.size());
    for (int i = 0; i < declared.size(); i++) {
      Declared function = declared.get(i);
      last.put(function.name, function);
      if (i >= inStep) {
        waiting.computeIfAbsent(function.name, name -> new ArrayDeque<>(1)).add(function);
      }
    }
    for (Counted record : counted) {
      Queue<Declared> queue = waiting.get(record.name());
      Declared function =
          queue == null || queue.isEmpty() ? last.get(record.name()) : queue.remove();
      if (function == null) {
        drop(record.name(), "it has a count but no FN record", path, line, context);
      } else {
        function.count = Counts.add(function.count, record.count());
      }
    }
  }

  private static void drop(String name, String cause, String path, long line, ReadContext context) {
    context.warn(
        Kind.DROPPED_RECORD,
        line,
        "dropped function " + Diagnostic.quote(name) + " of " + path + ": " + cause);
  }

  private static String name(LineScanner line) throws ReportException {
    if (line.atEnd()) {
      throw line.malformed("expected a function's name at the end of " + line.quoted());
    }
    return line.rest();
  }
}
