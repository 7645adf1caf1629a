package dev.covbridge.capture;

import dev.covbridge.capture.internal.FileBytes;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.internal.helper.log.Causes;
import dev.covbridge.internal.helper.log.DiagnosticLog;
import dev.covbridge.internal.helper.work.Interrupts;
import dev.covbridge.io.Parallelism;
import dev.covbridge.source.SourcePaths;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects a capture's messages and progress, and decides what a bad file means. Thread-safe. */
final class CaptureLog implements Consumer<Diagnostic> {
  private final DiagnosticLog log;
  private final boolean keepGoing;
  private final Consumer<Diagnostic> listener;
  private final Capture.Progress progress;
  private final Parallelism parallelism;
  private @Nullable ReportException firstSkipped;
  private final Map<File, Long> secondsOfChange = new ConcurrentHashMap<>();
  private final Map<String, Path> newerSources = new ConcurrentHashMap<>();
  private final SortedSet<Path> usedCounters = new TreeSet<>();
  private int done;
  private int total;

  CaptureLog(CaptureSettings settings) {
    this.log = DiagnosticLog.foldingUnless(settings.allWarnings);
    this.keepGoing = settings.keepGoing;
    this.listener = settings.listener;
    this.progress = settings.progress;
    this.parallelism = settings.parallelism;
  }

  @Override
  public void accept(Diagnostic diagnostic) {
    log.accept(diagnostic);
  }

  void warn(Kind kind, Path file, String message, String advice) {
    accept(Diagnostic.of(kind, Position.of(file.toString()), message).withAdvice(advice));
  }

  void warnOfStale(Path counters) {
    warn(
        Kind.STALE_COUNTERS,
        counters,
        "it is from another compilation, and counts as zero",
        "run the tests again");
    used(counters);
  }

  /** Warns once of a source that changed after it was compiled. As gcov does, it counts seconds. */
  void warnIfNewer(String source, Path compiled) {
    File file = new File(source);
    long changed = secondsOfChange.computeIfAbsent(file, any -> file.lastModified() / 1000);
    if (changed
        > secondsOfChange.computeIfAbsent(compiled.toFile(), it -> it.lastModified() / 1000)) {
      newerSources.merge(
          SourcePaths.normalize(source), compiled, BinaryOperator.minBy(Comparator.naturalOrder()));
    }
  }

  /** Notes a file of counters that a reset is to delete. */
  synchronized void used(Path counters) {
    usedCounters.add(counters);
  }

  synchronized List<Path> usedCounters() {
    return List.copyOf(usedCounters);
  }

  /** Throws the error about one file, or warns that the file is skipped. */
  synchronized void skipOrThrow(ReportException error) throws ReportException {
    if (!keepGoing) {
      throw error;
    }
    firstSkipped = firstSkipped == null ? error : firstSkipped;
    accept(Causes.skipped(error.diagnostic(), "skipped"));
  }

  void skipOrThrow(Kind kind, Path file, String message, String advice, SettingName... settings)
      throws ReportException {
    skipOrThrow(
        new ReportException(
            Diagnostic.of(kind, Position.of(file.toString()), message)
                .withAdvice(advice, settings)));
  }

  /** As {@link #skipOrThrow(ReportException)}, for any failure to read a file. */
  void unreadable(String name, Exception failure) throws IOException {
    Interrupts.rethrow(failure);
    skipOrThrow(Causes.unreadable(name, failure));
  }

  /** Parses files in parallel. Which failure is thrown depends on their order, not on timing. */
  <T> Map<Path, T> parseAll(List<Path> files, FileBytes.Parser<T> parser) throws IOException {
    Map<Path, IOException> failures = new ConcurrentHashMap<>();
    List<Optional<T>> results =
        parallelism.map(
            files,
            file -> {
              try {
                return Optional.of(FileBytes.parse(file, parser));
              } catch (IOException e) {
                failures.put(file, e);
                return Optional.empty();
              }
            });
    Map<Path, T> parsed = new LinkedHashMap<>();
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      IOException failure = failures.get(file);
      if (failure == null) {
        parsed.put(file, results.get(i).orElseThrow());
      } else {
        unreadable(file.toString(), failure);
      }
    }
    return parsed;
  }

  synchronized Optional<ReportException> firstSkipped() {
    return Optional.ofNullable(firstSkipped);
  }

  synchronized void expect(int objects) {
    total = objects;
    advance(0);
  }

  synchronized void advance(int objects) {
    done += objects;
    progress.advanced(done, total);
  }

  /** Hands the messages so far to the listener. */
  void flush() {
    newerSources.forEach(
        (source, compiled) ->
            accept(
                Diagnostic.of(
                        Kind.STALE_COUNTERS,
                        Position.of(source),
                        "the source file is newer than "
                            + compiled
                            + ", so counts and markers may be on the wrong lines")
                    .withAdvice("build and run the tests again")));
    newerSources.clear();
    log.flushTo(listener);
  }
}
