package dev.covbridge.internal.read;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.internal.log.ErrorPolicy;
import dev.covbridge.internal.open.Entry;
import dev.covbridge.internal.work.SpareThreads;
import dev.covbridge.io.Limits;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.source.Sources;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What all inputs of one load share.
 *
 * @param sinks gives for the labels of an input what takes its records, from any thread
 * @param log takes each warning, from any thread
 * @param errors decides whether an error ends the load
 * @param limits the limits
 * @param sources the sources
 * @param spare the threads that are not reading
 * @param threads the number of threads in all
 */
public record Reading(
    Function<Set<String>, Consumer<FileCoverage>> sinks,
    Consumer<Diagnostic> log,
    ErrorPolicy errors,
    Limits limits,
    Sources sources,
    SpareThreads spare,
    int threads) {
  /** Returns the context of one input, of which so many lines lie above its reader's stream. */
  ReadContext contextOf(Entry entry, long linesAbove) {
    String name = entry.name();
    Consumer<FileCoverage> sink = sinks.apply(entry.labels());
    return new ReadContext() {
      @Override
      public void add(FileCoverage file) {
        sink.accept(file);
      }

      @Override
      public Position position(long line, long column) {
        return Position.of(name, line > 0 ? line + linesAbove : 0, column);
      }

      @Override
      public void report(Diagnostic diagnostic) {
        log.accept(diagnostic);
      }

      @Override
      public void skipOrThrow(ReportException error) throws ReportException {
        errors.skipOrThrow(error);
      }

      @Override
      public Limits limits() {
        return limits;
      }

      @Override
      public Sources sources() {
        return sources;
      }

      @Override
      public Parallelism parallelism() {
        return Parallelism.of(threads, spare);
      }
    };
  }
}
