package dev.covbridge.istanbul;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Producer;
import dev.covbridge.model.Producer.Trait;
import dev.covbridge.model.Span;
import dev.covbridge.model.Statements;
import dev.covbridge.model.Totals;
import dev.covbridge.support.scan.JavaScriptRecords;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Derives a file's lines, functions and branches as Istanbul's lcov reporter does. */
final class ListedFileToModel {
  private static final Producer ISTANBUL = Producer.of("Istanbul", Trait.BRANCH_COLUMNS);

  /** V8 lists a block only where its count differs from that of the code around it. */
  private static final Producer V8 =
      Producer.of("V8", Trait.BRANCH_COLUMNS, Trait.VARYING_BRANCHES);

  private final ListedFile entry;
  private final ReadContext context;
  private final boolean withSkipped;

  /** The counts that have no line, and the places that have no count. */
  private int incomplete;

  ListedFileToModel(ListedFile entry, ReadContext context) {
    this(entry, context, false);
  }

  private ListedFileToModel(ListedFile entry, ReadContext context, boolean withSkipped) {
    this.withSkipped = withSkipped;
    this.entry = entry;
    this.context = context;
  }

  FileCoverage convert() throws ReportException {
    FileCoverage file = items();
    if (entry.hasSkippedItems()) {
      Totals all = new ListedFileToModel(entry, context, true).items().totals();
      file = file.toBuilder().exclusions(List.of(), all.minus(file.totals())).build();
    }
    countThoseWithoutCount(entry.statements, entry.statementCounts);
    countThoseWithoutCount(entry.functions, entry.functionCounts);
    countThoseWithoutCount(entry.branches, entry.branchCounts);
    if (entry.hadNegativeCount) {
      warn(Kind.NEGATIVE_COUNT, "negative and null counts became 0");
    }
    if (entry.hadInexactCount) {
      warn(Kind.INEXACT_COUNT, "counts that are fractions or too large were rounded");
    }
    if (incomplete > 0) {
      warn(
          Kind.DROPPED_RECORD,
          "dropped "
              + incomplete
              + " of its statements, functions and branches, for lack of a place or a count");
    }
    return file;
  }

  private FileCoverage items() throws ReportException {
    Statements statements = statements();
    List<FunctionCoverage> functions = functions();
    return FileCoverage.builder(entry.path)
        .producer(isOfV8() ? V8 : ISTANBUL)
        .standIn(JavaScriptRecords.isStandIn(functions))
        .statements(statements)
        .lines(linesOf(statements))
        .functions(functions)
        .countedBranches(branches())
        .build();
  }

  private boolean isOfV8() {
    return !entry.hasTypedBranch
        && !entry.branchCounts.isEmpty()
        && entry.branchCounts.values().stream().allMatch(block -> block.length == 1);
  }

  private Statements statements() {
    Statements.Builder statements = Statements.builder();
    entry.statementCounts.forEach(
        (id, count) -> {
          Span span = entry.statements.get(id);
          if (span == null || span.startLine() < 1) {
            incomplete++;
          } else if (withSkipped || !entry.skippedStatements.contains(id)) {
            statements.add(span, 1, count);
          }
        });
    return statements.build();
  }

  /** A line has the largest count of the statements that start on it. */
  private static Lines linesOf(Statements statements) {
    Lines.Builder lines = Lines.builder();
    for (int next = 0; next < statements.size(); ) {
      int line = statements.span(next).startLine();
      long largest = 0;
      while (next < statements.size() && statements.span(next).startLine() == line) {
        largest = Math.max(largest, statements.count(next++));
      }
      lines.add(line, largest);
    }
    return lines.build();
  }

  private List<FunctionCoverage> functions() {
    List<FunctionCoverage> functions = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    entry.functionCounts.forEach(
        (id, count) -> {
          ListedFile.Declaration function = entry.functions.get(id);
          if (function == null || function.line() < 1) {
            incomplete++;
          } else if (withSkipped || !entry.skippedFunctions.contains(id)) {
            String name = freeName(function, id, taken);
            FunctionCoverage named =
                FunctionCoverage.of(name, function.line(), count).withEndLine(function.endLine());
            functions.add(
                JavaScriptRecords.isGenerated(name) ? named.asAnonymous(function.column()) : named);
          }
        });
    return functions;
  }

  /** Functions of one name and line would be one, so later ones get their column, then their ID. */
  private static String freeName(ListedFile.Declaration function, String id, Set<String> taken) {
    String name = function.name().isEmpty() ? "(anonymous_" + id + ")" : function.name();
    String suffix = ":" + function.column();
    while (!taken.add(function.line() + " " + name)) {
      name += suffix;
      suffix = ":" + id;
    }
    return name;
  }

  private Branches branches() throws ReportException {
    Branches.Builder branches = Branches.builder();
    Map<Integer, Long> perLine = new HashMap<>();
    int most = context.limits().get(Limit.BRANCHES_PER_LINE);
    for (Map.Entry<String, long[]> block : entry.branchCounts.entrySet()) {
      ListedFile.BranchStart start = entry.branches.get(block.getKey());
      if (start == null || start.line() < 1) {
        incomplete++;
        continue;
      }
      int line = start.line();
      if (perLine.merge(line, (long) block.getValue().length, Long::sum) > most) {
        throw context.limits().exceeded(Limit.BRANCHES_PER_LINE, context.position(0, 0));
      }
      branches.block(line);
      for (int i = 0; i < block.getValue().length; i++) {
        if (withSkipped || !start.skipped().contains(i)) {
          branches.add(block.getValue()[i]).column(start.column());
        }
      }
    }
    return branches.build();
  }

  private void countThoseWithoutCount(Map<String, ?> places, Map<String, ?> counts) {
    for (String id : places.keySet()) {
      incomplete += counts.containsKey(id) ? 0 : 1;
    }
  }

  private void warn(Kind kind, String message) {
    context.warn(kind, 0, entry.path + ": " + message);
  }
}
