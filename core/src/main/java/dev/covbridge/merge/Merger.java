package dev.covbridge.merge;

import static java.util.Objects.requireNonNull;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.internal.helper.log.DiagnosticLog;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Report;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Adds up records of files. The result does not depend on their order or grouping, and memory
 * follows the result, not the number of records. Thread-safe.
 *
 * <p>Files are matched by their exact path. Line and function counts are summed. Branch blocks are
 * matched by line, size and rank, and functions by name and rank.
 */
public final class Merger {
  /** The one function that c8 lists for a file which it never loaded. */
  private static final String STAND_IN = "(empty-report)";

  /** In the order of arrival, which is nearly sorted as a rule and so is quick to sort. */
  private final Map<String, FileSum> sums = Collections.synchronizedMap(new LinkedHashMap<>());

  private final Map<String, FileSum> standIns = new ConcurrentHashMap<>();

  /** Creates a merger that holds the empty report. */
  public Merger() {}

  /** Returns the merge of some reports, without a word on conflicts between them. */
  public static Report merge(Report... reports) {
    Merger merger = new Merger();
    for (Report report : reports) {
      merger.add(report);
    }
    return merger.result(diagnostic -> {});
  }

  /** Adds every file of a report. */
  public Merger add(Report report) {
    report.files().forEach(this::add);
    return this;
  }

  /** Adds one record of a file. */
  public Merger add(FileCoverage file) {
    List<FunctionCoverage> functions = file.functionsInAnyOrder();
    boolean isStandIn =
        !functions.isEmpty()
            && functions.get(0).name().equals(STAND_IN)
            && file.functions().size() == 1;
    (isStandIn ? standIns : sums).computeIfAbsent(file.path(), path -> new FileSum()).add(file);
    return this;
  }

  /**
   * Returns the merge of all that was added so far.
   *
   * @param listener told, on this thread, of files whose records seem to be of different builds,
   *     and of branch totals that are only a lower bound
   */
  public Report result(Consumer<Diagnostic> listener) {
    Map<String, FileCoverage> files = new LinkedHashMap<>();
    DiagnosticLog log = new DiagnosticLog();
    sums.forEach((path, sum) -> sum.result(log).ifPresent(file -> files.put(path, file)));
    noteLowerBounds(files, log);
    standIns.forEach(
        (path, sum) ->
            sum.result(log).ifPresent(file -> files.merge(path, file, Merger::withStandIn)));
    log.flushTo(listener);
    return Report.of(files.values());
  }

  /** Once the file was loaded, only the stand-in's lines count: no test could cover the rest. */
  private static FileCoverage withStandIn(FileCoverage real, FileCoverage standIn) {
    boolean loaded = !real.functions().isEmpty() || real.lines().ratio().covered() > 0;
    return FileMerge.of(
        real,
        loaded ? FileCoverage.builder(real.path()).lines(standIn.lines()).build() : standIn,
        (conflict, line) -> {});
  }

  private void noteLowerBounds(Map<String, FileCoverage> files, Consumer<Diagnostic> log) {
    SortedMap<String, Lines> inDoubt = new TreeMap<>();
    files.forEach(
        (path, file) -> {
          Lines lines = requireNonNull(sums.get(path)).linesInDoubt(file);
          if (lines.size() > 0) {
            inDoubt.put(path, lines);
          }
        });
    if (!inDoubt.isEmpty()) {
      log.accept(
          Diagnostic.of(
              Kind.LOWER_BOUND,
              "branch coverage is a lower bound on "
                  + Words.count(inDoubt.values().stream().mapToLong(Lines::size).sum(), "line")
                  + ", such as "
                  + inDoubt.firstKey()
                  + ":"
                  + inDoubt.values().iterator().next().number(0)
                  + ": merged inputs say how many branches were taken, but not which"));
    }
  }
}
