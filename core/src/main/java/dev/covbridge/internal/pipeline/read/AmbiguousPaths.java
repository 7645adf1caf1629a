package dev.covbridge.internal.pipeline.read;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.internal.helper.files.FileExtension;
import dev.covbridge.internal.helper.items.MangledNames;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Report;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds relative paths that different reports seem to use for different files, such as the {@code
 * src/index.js} of two packages. Records are of one file if they share a function, come from one
 * report, or have the same lines and may list instances of templates. A path is in doubt if that
 * leaves several groups, or if reports with different bases list it. Thread-safe.
 */
final class AmbiguousPaths {
  /** Each program has its own instances of a header's templates and inline functions. */
  private static final Set<String> HEADER_EXTENSIONS =
      Set.of(".h", ".hh", ".hpp", ".hxx", ".inl", ".ipp", ".tcc", ".tpp");

  /** For each path, disjoint sets of what its records were known by. */
  private final Map<String, List<Set<Object>>> groupsByPath = new ConcurrentHashMap<>();

  /** Hashes of the records so far. One that comes again can join no further groups. */
  private final Set<List<Object>> seen = ConcurrentHashMap.newKeySet();

  /** Each path's first record. It is looked at only once a second comes, which most never get. */
  private final Map<String, FirstRecord> firstRecords = new ConcurrentHashMap<>();

  private final Map<String, Set<String>> likelyFilesByPath = new ConcurrentHashMap<>();

  private static final class FirstRecord {
    final OfReport report;
    @Nullable FileCoverage waiting;

    FirstRecord(OfReport report, FileCoverage file) {
      this.report = report;
      this.waiting = file;
    }

    synchronized void examine() {
      if (waiting != null) {
        report.examine(waiting);
        waiting = null;
      }
    }
  }

  /** Takes the records of one report. */
  final class OfReport {
    private final Map<String, Object> firstByPath = new ConcurrentHashMap<>();

    void add(FileCoverage file) {
      if (!HEADER_EXTENSIONS.contains(FileExtension.of(file.path()))) {
        FirstRecord first = firstRecords.putIfAbsent(file.path(), new FirstRecord(this, file));
        if (first != null) {
          first.examine();
          examine(file);
        }
      }
    }

    private void examine(FileCoverage file) {
      long lines = hashOfLineNumbers(file.lines());
      Long names = hashOfNames(file);
      Object first = firstByPath.computeIfAbsent(file.path(), path -> names);
      if (!seen.add(List.of(file.path(), lines, first, names))) {
        return;
      }
      List<Object> marks = new ArrayList<>(List.of(first));
      file.functionsInAnyOrder().forEach(function -> marks.add(function.name()));
      if (file.functionsInAnyOrder().stream().anyMatch(AmbiguousPaths::mayBeAnInstance)) {
        marks.add(lines);
      }
      groupsByPath.compute(
          file.path(), (path, groups) -> join(groups == null ? new ArrayList<>(1) : groups, marks));
    }
  }

  OfReport newReport() {
    return new OfReport();
  }

  /** Takes the file that a report would mean by a path, if the sources had it. */
  void addLikelyFile(String path, String file) {
    likelyFilesByPath.computeIfAbsent(path, any -> new ConcurrentSkipListSet<>()).add(file);
  }

  /** Warns of the paths in doubt that are files of {@code report}. */
  void warn(Report report, Consumer<Diagnostic> log) {
    Map<String, String> doubts = new HashMap<>();
    groupsByPath.forEach(
        (path, groups) -> {
          if (groups.size() > 1) {
            doubts.put(
                path,
                "inputs share none of the functions of this path, so they may mean different files");
          }
        });
    likelyFilesByPath.forEach(
        (path, files) -> {
          if (files.size() > 1) {
            doubts.put(
                path,
                "no source has this path, and inputs may mean different files: "
                    + Words.sample(List.copyOf(files)));
          }
        });
    doubts.forEach(
        (path, doubt) -> {
          if (report.file(path).isPresent()) {
            log.accept(
                Diagnostic.of(Kind.SHARED_PATH, Position.of(path), doubt + "; merged anyway"));
          }
        });
  }

  private static List<Set<Object>> join(List<Set<Object>> groups, List<Object> marks) {
    Set<Object> joined = null;
    for (Iterator<Set<Object>> each = groups.iterator(); each.hasNext(); ) {
      Set<Object> group = each.next();
      if (!Collections.disjoint(group, marks)) {
        if (joined == null) {
          joined = group;
        } else {
          joined.addAll(group);
          each.remove();
        }
      }
    }
    if (joined == null) {
      groups.add(new HashSet<>(marks));
    } else {
      joined.addAll(marks);
    }
    return groups;
  }

  /** Tells whether its name is mangled, or has the arguments of a template. */
  private static boolean mayBeAnInstance(FunctionCoverage function) {
    String name = function.name();
    return MangledNames.isMangled(name) || name.indexOf('<') > 0;
  }

  private static long hashOfNames(FileCoverage file) {
    long hash = 0;
    for (FunctionCoverage function : file.functionsInAnyOrder()) {
      hash = hash * 1_000_003 + function.name().hashCode();
    }
    return hash;
  }

  static long hashOfLineNumbers(Lines lines) {
    long hash = 0;
    for (int i = 0; i < lines.size(); i++) {
      hash = hash * 1_000_003 + lines.number(i);
    }
    return hash;
  }
}
