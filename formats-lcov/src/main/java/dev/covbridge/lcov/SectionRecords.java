package dev.covbridge.lcov;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.support.scan.JavaScriptRecords;
import dev.covbridge.support.scan.LineScanner;
import java.util.Set;

/** The records of the section that is being read. */
final class SectionRecords {
  private static final Set<String> NO_NUMBER = Set.of("undefined", "null", "NaN");

  private final Lines.Builder lines = Lines.builder();
  private final BranchRecords branches = new BranchRecords();
  private final FunctionRecords functions = new FunctionRecords();
  private final McdcRecords decisions = new McdcRecords();
  private String path = "";
  private String version = "";
  private long statedLines;
  private long statedFunctions;
  private long statedBranches;

  /** Tells whether a record's line exists, and warns that the record is dropped if not. */
  static boolean isPlaced(int number, LineScanner line, ReadContext context) {
    if (number < 1) {
      context.warn(
          Kind.DROPPED_RECORD,
          line.line(),
          "dropped " + line.quoted() + ": there is no line " + number);
    }
    return number >= 1;
  }

  /**
   * Takes a line number. JavaScript tools write nothing, or {@code undefined}, for one unknown: 0.
   */
  static int lineNumber(LineScanner line) throws ReportException {
    if (atUnknownLine(line)) {
      line.discard(line.fieldLength());
      return 0;
    }
    return line.integer("a line number");
  }

  /** Tells whether the next field is empty, or what JavaScript prints for a missing number. */
  static boolean atUnknownLine(LineScanner line) {
    int length = line.fieldLength();
    return length == 0
        || (line.peek() > '9'
            && length <= "undefined".length()
            && NO_NUMBER.contains(line.lookAhead(length)));
  }

  void begin(String path) {
    this.path = path;
    version = "";
    statedLines = 0;
    statedFunctions = 0;
    statedBranches = 0;
    lines.clear();
    branches.clear();
    functions.begin(path);
    decisions.clear();
  }

  String path() {
    return path;
  }

  Lines.Builder lines() {
    return lines;
  }

  BranchRecords branches() {
    return branches;
  }

  FunctionRecords functions() {
    return functions;
  }

  McdcRecords decisions() {
    return decisions;
  }

  void version(String version) {
    this.version = version;
  }

  /** Takes the total of an {@code LF}, {@code FNF} or {@code BRF} record. */
  void state(RecordTag tag, long total) {
    switch (tag) {
      case LF -> statedLines = total;
      case FNF -> statedFunctions = total;
      default -> statedBranches = total;
    }
  }

  long statedFunctions() {
    return Math.max(0, statedFunctions);
  }

  long statedBranches() {
    return Math.max(0, statedBranches);
  }

  /** Reads {@code DA:line,count[,checksum]}. */
  void addLine(LineScanner line, ReadContext context) throws ReportException {
    int number = lineNumber(line);
    line.comma("an execution count");
    long count = line.count(path);
    if (!isPlaced(number, line, context)) {
      return;
    }
    if (line.skip(',')) {
      String checksum = line.rest();
      if (checksum.contains(":")) {
        throw line.malformed("expected a checksum but found " + Diagnostic.quote(checksum));
      }
      lines.add(number, count, checksum);
    } else {
      lines.add(number, count);
    }
  }

  FileCoverage finish(LineScanner line, ReadContext context) throws ReportException {
    Lines measured = lines.build();
    if (measured.size() == 0 && statedLines > 0) {
      context.warn(
          Kind.INCOMPLETE_INPUT,
          line.line(),
          "the section for "
              + path
              + " has totals but no DA record; was it written as a summary only?");
    }
    FileCoverage file =
        FileCoverage.builder(path)
            .version(version)
            .lines(measured)
            .countedBranches(branches.finish(line, context))
            .functions(functions.finish(path, line.line(), context))
            .decisions(decisions.finish())
            .build();
    return functions.names().anySpecial() || JavaScriptRecords.isScript(path)
        ? JavaScriptRecords.declared(file)
        : file;
  }
}
