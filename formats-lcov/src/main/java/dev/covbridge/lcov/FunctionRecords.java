package dev.covbridge.lcov;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.support.scan.LineScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The function records of one section, in lcov 1's form and in lcov 2.2's. */
final class FunctionRecords {
  private final SharedNames shared = SharedNames.get();
  private final DeclaredFunctions declared = new DeclaredFunctions();
  private final List<Counted> counted = new ArrayList<>();
  private final Map<Integer, Location> locations = new HashMap<>();
  private final List<Alias> aliases = new ArrayList<>();
  private FunctionNames names = new FunctionNames();

  /** How many declarations, from the first on, got their count from the FNDA of equal position. */
  private int inStep;

  private record Location(int start, int end) {}

  private record Counted(String name, long count) {}

  private record Alias(int index, int name, long count) {}

  void begin(String path) {
    names = shared.of(path);
    declared.clear();
    counted.clear();
    locations.clear();
    aliases.clear();
    inStep = 0;
  }

  /** Returns the names by whose numbers this section knows its functions. */
  FunctionNames names() {
    return names;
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
    declare(name(line), start, end);
  }

  void declare(int name, int start, int end) {
    declared.add(name, start, end, 0);
  }

  /** A function may be called {@code undefined}, but not {@code undefined,f}. */
  private static boolean isUnknownEnd(LineScanner line) {
    return SectionRecords.atUnknownLine(line) && line.fieldLength() < line.remaining();
  }

  /** Reads {@code FNDA:count,name}. */
  void count(LineScanner line, String path) throws ReportException {
    long count = line.count(path);
    line.comma("a name");
    int name = name(line);
    synchronized (names()) {
      count(name, count);
    }
  }

  /** Takes a count. The caller holds the lock of the names. */
  void count(int name, long count) {
    int due = dueName();
    if (due == name || (due >= 0 && names.text(due).equals(names.text(name)))) {
      declared.addCount(inStep++, count);
    } else {
      counted.add(new Counted(names.text(name), count));
    }
  }

  /** Returns the name of the next count, if those come in the order of the declarations; or -1. */
  int dueName() {
    return inStep < declared.size() && counted.isEmpty() ? declared.name(inStep) : -1;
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
    locations.put(index, new Location(start, end));
  }

  /** Reads {@code FNA:index,count,name}. */
  void alias(LineScanner line, String path) throws ReportException {
    int index = line.integer("an index");
    line.comma("an execution count");
    long count = line.count(path);
    line.comma("a name");
    alias(index, name(line), count);
  }

  void alias(int index, int name, long count) {
    aliases.add(new Alias(index, name, count));
  }

  List<FunctionCoverage> finish(String path, long line, ReadContext context) {
    List<FunctionCoverage> functions;
    synchronized (names()) {
      if (!counted.isEmpty()) {
        assignCounts(path, line, context);
      }
      placeAliases();
      for (int name : declared.removeUnplaced()) {
        drop(names.text(name), "it has no start line", path, line, context);
      }
      functions = declared.toColumns(names);
      shared.grew(names.takeGrowth());
    }
    return names.anySpecial() ? context.originalNames(functions) : functions;
  }

  private void placeAliases() {
    for (Alias alias : aliases) {
      Location place = locations.getOrDefault(alias.index(), new Location(0, 0));
      declared.add(alias.name(), place.start(), place.end(), alias.count());
    }
    aliases.clear();
  }

  /** The nth FNDA of a name belongs to its nth FN, and any further ones to its last. */
  private void assignCounts(String path, long line, ReadContext context) {
    Map<String, Integer> dueRows = new HashMap<>(2 * declared.size());
    int[] laterRows = new int[declared.size()];
    for (int row = declared.size() - 1; row >= 0; row--) {
      String name = names.text(declared.name(row));
      Integer later = row < inStep ? dueRows.putIfAbsent(name, row) : dueRows.put(name, row);
      laterRows[row] = later == null ? row : later;
    }
    for (Counted record : counted) {
      Integer row = dueRows.get(record.name());
      if (row == null) {
        drop(record.name(), "it has a count but no FN record", path, line, context);
      } else {
        declared.addCount(row, record.count());
        if (laterRows[row] != row) {
          dueRows.put(record.name(), laterRows[row]);
        }
      }
    }
  }

  private static void drop(String name, String cause, String path, long line, ReadContext context) {
    context.warn(
        Kind.DROPPED_RECORD,
        line,
        "dropped function " + Diagnostic.quote(name) + " of " + path + ": " + cause);
  }

  private int name(LineScanner line) throws ReportException {
    if (line.atEnd()) {
      throw line.malformed("expected a function's name at the end of " + line.quoted());
    }
    return names.of(line.rest());
  }
}
