package dev.covbridge.merge;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.internal.log.DiagnosticLog;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
  private final Map<String, FileSum> sums = new ConcurrentHashMap<>();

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
    sums.computeIfAbsent(file.path(), path -> new FileSum()).add(file);
    return this;
  }

  /**
   * Returns the merge of all that was added so far.
   *
   * @param listener told, on this thread, of files whose records seem to be of different builds
   */
  public Report result(Consumer<Diagnostic> listener) {
    List<FileCoverage> files = new ArrayList<>(sums.size());
    DiagnosticLog log = new DiagnosticLog();
    for (FileSum sum : sums.values()) {
      sum.result(log).ifPresent(files::add);
    }
    log.flushTo(listener);
    return Report.of(files);
  }
}
