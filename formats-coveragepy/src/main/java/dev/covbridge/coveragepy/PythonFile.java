package dev.covbridge.coveragepy;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;

/** Derives a file's lines, branches and functions as {@code coverage lcov} does. */
final class PythonFile {
  private final String path;
  private final CodeRegion file;
  private final ReadContext context;

  PythonFile(String path, CodeRegion file, ReadContext context) {
    this.path = path;
    this.file = file;
    this.context = context;
  }

  FileCoverage toModel() throws ReportException {
    Lines.Builder lines = Lines.builder();
    Arrays.stream(statementsThatRan()).forEach(line -> lines.add(line, 1));
    Arrays.stream(file.missing).forEach(line -> lines.add(line, 0));
    FileCoverage whole =
        FileCoverage.builder(path)
            .ranOrNot(true)
            .lines(lines.build())
            .countedBranches(branches())
            .functions(functions())
            .build();
    return file.contexts.addTo(whole);
  }

  /** Before 7.13.1, excluded lines and docstrings are listed as executed, and not counted. */
  private int[] statementsThatRan() {
    int[] ran = without(file.executed, file.excluded);
    int surplus = ran.length - file.statedCovered.orElse(ran.length);
    if (surplus <= 0) {
      return ran;
    }
    int[] rest = without(ran, Docstrings.among(file.executed, path, context));
    if (rest.length == ran.length - surplus) {
      return rest;
    }
    warn(
        surplus
            + " of its executed lines "
            + (surplus == 1 ? "is" : "are")
            + " not in its summary, most likely docstrings, and counted as covered",
        "make the report with coverage.py 7.13.1 or later, or run where the sources are");
    return ran;
  }

  private Branches branches() throws ReportException {
    Branches.Builder branches = Branches.builder();
    int listed = 0;
    for (Map.Entry<Integer, SortedMap<Integer, Boolean>> line : file.arcs.entrySet()) {
      SortedMap<Integer, Boolean> block = line.getValue();
      if (block.size() > context.limits().get(Limit.BRANCHES_PER_LINE)) {
        throw context.limits().exceeded(Limit.BRANCHES_PER_LINE, context.position(0, 0));
      }
      listed += block.size();
      long untaken = block.containsValue(true) ? 0 : Branches.NOT_EVALUATED;
      branches.block(line.getKey());
      block.forEach(
          (to, taken) -> {
            branches.add(taken ? 1 : untaken).label(to < 0 ? "exit" : "line " + to);
            if (taken) {
              branches.flag(BranchFlag.ESTIMATED);
            }
          });
    }
    int stated = file.statedBranches.orElse(listed);
    if (listed != stated) {
      warn(
          "its summary counts "
              + stated
              + " branches, but it lists "
              + listed
              + ", which were read",
          "coverage xml gives the summary's total in a current coverage.py");
    }
    return branches.build();
  }

  private List<FunctionCoverage> functions() {
    List<FunctionCoverage> functions = new ArrayList<>();
    long statements = 0;
    for (Map.Entry<String, CodeRegion> each : file.functions.entrySet()) {
      CodeRegion body = each.getValue();
      statements += body.statements();
      int start = body.startLine > 0 ? body.startLine : firstLineOf(body);
      if (!each.getKey().isEmpty() && body.statements() > 0 && start > 0) {
        boolean called = body.statedCovered.orElse(body.executed.length) > 0;
        functions.add(FunctionCoverage.of(each.getKey(), start, called ? 1 : 0));
      }
    }
    if (!file.functions.isEmpty() && statements < file.statements()) {
      warn(
          "some of its functions are missing: of those with one name, such as a getter and its setter, only the last is listed",
          "coverage lcov lists them all");
    }
    return functions;
  }

  private static int firstLineOf(CodeRegion body) {
    return IntStream.concat(Arrays.stream(body.executed), Arrays.stream(body.missing))
        .min()
        .orElse(0);
  }

  private static int[] without(int[] lines, int[] sorted) {
    return Arrays.stream(lines).filter(line -> Arrays.binarySearch(sorted, line) < 0).toArray();
  }

  private void warn(String message, String advice) {
    context.report(
        Diagnostic.of(Kind.INCOMPLETE_INPUT, context.position(0, 0), path + ": " + message)
            .withAdvice(advice));
  }
}
