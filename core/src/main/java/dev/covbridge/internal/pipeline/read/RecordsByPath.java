package dev.covbridge.internal.pipeline.read;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * One record for each path of a report. Those of a path that comes again are added up, so a report
 * that repeats its files takes no more memory than one that does not. Thread-safe.
 */
final class RecordsByPath {
  private final Map<String, FileCoverage> single = new LinkedHashMap<>();
  private final Set<String> repeatedPaths = new HashSet<>();
  private final Merger repeated = new Merger();

  void add(FileCoverage file) {
    FileCoverage earlier;
    synchronized (this) {
      earlier = single.remove(file.path());
      if (earlier == null && !repeatedPaths.contains(file.path())) {
        single.put(file.path(), file);
        return;
      }
      repeatedPaths.add(file.path());
    }
    if (earlier != null) {
      repeated.add(earlier);
    }
    repeated.add(file);
  }

  /** Returns the records by path, and tells of the conflicts between those of one path. */
  synchronized List<FileCoverage> result(Consumer<Diagnostic> listener) {
    List<FileCoverage> files = new ArrayList<>(single.values());
    if (!repeatedPaths.isEmpty()) {
      files.addAll(repeated.result(listener).files());
    }
    return Report.of(files).files();
  }
}
