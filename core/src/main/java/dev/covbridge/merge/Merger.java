package dev.covbridge.merge;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.internal.helper.log.DiagnosticLog;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Adds up records of files. The result does not depend on their order or grouping, and memory
 * follows the result, not the number of records. Thread-safe.
 *
 * <p>Files are matched by their exact path. Line and function counts are summed. Functions are
 * matched by name and rank, or by their start if they are anonymous. Branches are added only where
 * their {@link dev.covbridge.model.Producer} lets them be paired, so a merge never covers an item
 * that no record covered; elsewhere the result is a lower bound. A file's {@linkplain
 * FileCoverage#tests() tests} are matched by name, and each is merged by the same rules.
 */
public final class Merger {
  /** In the order of arrival, which is nearly sorted as a rule and so is quick to sort. */
  private final Map<String, FileSum> sums = Collections.synchronizedMap(new LinkedHashMap<>());

  private final Map<String, TestSum> tests = new ConcurrentHashMap<>();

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
    if (!file.tests().isEmpty()) {
      return add(tests.computeIfAbsent(file.path(), TestSum::new).take(file));
    }
    sums.computeIfAbsent(file.path(), path -> new FileSum()).add(file);
    return this;
  }

  /**
   * Returns the merge of all that was added so far.
   *
   * @param listener told, on this thread, of files whose records seem to be of different builds,
   *     and of branch totals that are only a lower bound
   */
  public Report result(Consumer<Diagnostic> listener) {
    List<FileCoverage> files = new ArrayList<>();
    DiagnosticLog log = new DiagnosticLog();
    MergeNotes notes = new MergeNotes();
    sums.forEach((path, sum) -> sum.result(log, notes).ifPresent(files::add));
    files.replaceAll(this::withItsTests);
    notes.tell(log);
    log.flushTo(listener);
    return Report.of(files);
  }

  private FileCoverage withItsTests(FileCoverage file) {
    TestSum sum = tests.get(file.path());
    return sum == null ? file : sum.addTo(file);
  }
}
