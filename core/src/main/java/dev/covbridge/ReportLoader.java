package dev.covbridge;

import static java.util.Objects.requireNonNull;

import dev.covbridge.compare.Operations;
import dev.covbridge.demangle.Demangler;
import dev.covbridge.demangle.Demangling;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.exclude.Exclusions;
import dev.covbridge.exclude.Markers;
import dev.covbridge.fold.Folding;
import dev.covbridge.format.Formats;
import dev.covbridge.internal.items.Renaming;
import dev.covbridge.internal.log.DiagnosticLog;
import dev.covbridge.internal.log.ErrorPolicy;
import dev.covbridge.internal.log.NothingSelected;
import dev.covbridge.internal.open.Opener;
import dev.covbridge.internal.read.Collector;
import dev.covbridge.internal.read.Dispatcher;
import dev.covbridge.internal.read.Reading;
import dev.covbridge.internal.work.SpareThreads;
import dev.covbridge.io.Input;
import dev.covbridge.io.Limits;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.Report;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads inputs into one report: open, detect, read, map paths, merge, demangle, combine with other
 * inputs, exclude, fold.
 *
 * <p>Each setter changes this loader and returns it. Once it is set up, any number of threads may
 * load through it. The result does not depend on the order of the inputs or the number of threads.
 */
public final class ReportLoader {
  private @Nullable Formats formats;
  private @Nullable String format;
  private PathRules paths = PathRules.builder().build();
  private Sources sources = Sources.none();
  private @Nullable Demangler demangler;
  private @Nullable Exclusions exclusions;
  private boolean foldInstances;
  private List<Input> intersect = List.of();
  private List<Input> subtract = List.of();
  private List<Input> subtractCounts = List.of();
  private boolean keepGoing;
  private List<Path> outputs = List.of();
  private Limits limits = Limits.defaults();
  private Parallelism parallelism = Parallelism.ofProcessors();
  private Consumer<Diagnostic> listener = diagnostic -> {};
  private LongConsumer progress = bytes -> {};

  ReportLoader() {}

  /** Sets the formats to choose from, in place of the installed ones. */
  public ReportLoader formats(Formats formats) {
    this.formats = requireNonNull(formats);
    return this;
  }

  /** Reads each named file as this format, and only this format from folders and archives. */
  public ReportLoader format(String id) {
    this.format = requireNonNull(id);
    return this;
  }

  /** Sets all path rules, in place of those so far. */
  public ReportLoader paths(PathRules rules) {
    this.paths = requireNonNull(rules);
    return this;
  }

  /** Adds {@link PathRules.Builder#mapPath} to the path rules. */
  public ReportLoader mapPath(String from, String to) {
    return paths(paths.toBuilder().mapPath(from, to).build());
  }

  /** Adds {@link PathRules.Builder#include} to the path rules. */
  public ReportLoader include(String glob) {
    return paths(paths.toBuilder().include(glob).build());
  }

  /** Adds {@link PathRules.Builder#exclude(String)} to the path rules. */
  public ReportLoader exclude(String glob) {
    return paths(paths.toBuilder().exclude(glob).build());
  }

  /** Sets the sources that path rules and exclusions use. By default there are none. */
  public ReportLoader sources(Sources sources) {
    this.sources = requireNonNull(sources);
    return this;
  }

  /** Applies these markers, and no other exclusion, to these {@link #sources}. */
  public ReportLoader exclusions(Markers markers, Sources sources) {
    return exclusions(Exclusions.builder().markers(markers).build()).sources(sources);
  }

  /** Sets the exclusions to apply after merging. */
  public ReportLoader exclusions(Exclusions exclusions) {
    this.exclusions = requireNonNull(exclusions);
    return this;
  }

  /** Gives functions their readable names, asking {@code demangler} where the input has none. */
  public ReportLoader demangle(Demangler demangler) {
    this.demangler = requireNonNull(demangler);
    return this;
  }

  /**
   * Keeps only what these inputs list too, as {@link Operations#intersect} does. The three
   * operations apply in the order intersect, subtract, subtract counts, and before any exclusion.
   */
  public ReportLoader intersect(List<Input> inputs) {
    this.intersect = List.copyOf(inputs);
    return this;
  }

  /** Drops what these inputs list, as {@link Operations#subtract} does. */
  public ReportLoader subtract(List<Input> inputs) {
    this.subtract = List.copyOf(inputs);
    return this;
  }

  /** Takes the counts of these inputs off, as {@link Operations#subtractCounts} does. */
  public ReportLoader subtractCounts(List<Input> inputs) {
    this.subtractCounts = List.copyOf(inputs);
    return this;
  }

  /** Sets whether functions that start at one place count as one. */
  public ReportLoader foldInstances(boolean fold) {
    this.foldInstances = fold;
    return this;
  }

  /**
   * Sets whether a broken record, section or input is skipped with a warning. Loading still fails
   * if no input could be read.
   */
  public ReportLoader keepGoing(boolean keepGoing) {
    this.keepGoing = keepGoing;
    return this;
  }

  /**
   * Sets files that are not read where a folder or glob holds them, though they are where named.
   *
   * @see ReportWriter#filesReplacedBy
   */
  public ReportLoader skipOutputs(List<Path> outputs) {
    this.outputs = List.copyOf(outputs);
    return this;
  }

  /** Sets the limits on inputs. */
  public ReportLoader limits(Limits limits) {
    this.limits = requireNonNull(limits);
    return this;
  }

  /** Sets the threads. By default there is one for each processor. */
  public ReportLoader parallelism(Parallelism parallelism) {
    this.parallelism = requireNonNull(parallelism);
    return this;
  }

  /**
   * Sets who hears of warnings and notes. It is called on the loading thread, also before an error
   * is thrown. Past the first few warnings of one kind, it gets one more that counts the rest.
   */
  public ReportLoader onDiagnostic(Consumer<Diagnostic> listener) {
    this.listener = requireNonNull(listener);
    return this;
  }

  /** Sets who hears, often and from any thread, how many more bytes of input were read. */
  public ReportLoader onProgress(LongConsumer progress) {
    this.progress = requireNonNull(progress);
    return this;
  }

  /**
   * Loads files, folders and archives.
   *
   * @throws IOException as {@link #loadInputs} does
   */
  public Report load(Path... inputs) throws IOException {
    return load(List.of(inputs));
  }

  /**
   * Loads files, folders and archives.
   *
   * @throws IOException as {@link #loadInputs} does
   */
  public Report load(List<Path> inputs) throws IOException {
    return loadInputs(inputs.stream().map(Input::of).toList());
  }

  /**
   * Loads a stream and leaves it open. Messages call it {@code name}.
   *
   * @throws IOException as {@link #loadInputs} does
   */
  public Report load(InputStream in, String name) throws IOException {
    return loadInputs(List.of(Input.of(in, name)));
  }

  /**
   * Loads inputs of any kind. None at all give the empty report.
   *
   * @throws IllegalArgumentException if the {@link #format} is not one that can be read
   * @throws IOException a {@link ReportException} if an input is missing, corrupt or no report, or
   *     all are empty; an {@link InterruptedIOException} if the thread is interrupted
   */
  public Report loadInputs(List<Input> inputs) throws IOException {
    return loadEach(Map.of("", inputs)).union();
  }

  /**
   * Loads groups of inputs, each by itself and all together, reading each input once.
   *
   * @throws IOException as {@link #loadInputs} does
   */
  public Breakdown loadEach(Map<String, List<Input>> inputsByLabel) throws IOException {
    Breakdown read = read(inputsByLabel);
    List<UnaryOperator<Report>> operations = new ArrayList<>();
    addOperation(intersect, Operations::intersect, operations);
    addOperation(subtract, Operations::subtract, operations);
    addOperation(subtractCounts, Operations::subtractCounts, operations);
    Report union = refine(read.union(), operations, listener);
    Map<String, Report> parts = new LinkedHashMap<>();
    for (Map.Entry<String, Report> part : read.parts().entrySet()) {
      parts.put(
          part.getKey(),
          inputsByLabel.size() == 1
              ? union
              : refine(part.getValue(), operations, diagnostic -> {}));
    }
    return new Breakdown(parts, union);
  }

  private Breakdown read(Map<String, List<Input>> inputsByLabel) throws IOException {
    DiagnosticLog log = new DiagnosticLog();
    try {
      Collector all = new Collector(paths, sources);
      Map<String, Collector> collectors = new LinkedHashMap<>();
      inputsByLabel
          .keySet()
          .forEach(
              label ->
                  collectors.put(
                      label, inputsByLabel.size() == 1 ? all : new Collector(paths, sources)));
      Formats known = formats != null ? formats : Formats.installed();
      ErrorPolicy errors = new ErrorPolicy(keepGoing, log);
      Reading reading =
          new Reading(
              labels ->
                  file -> {
                    all.accept(file);
                    labels.stream()
                        .map(collectors::get)
                        .filter(part -> !all.equals(part))
                        .forEach(part -> part.accept(file));
                  },
              log,
              errors,
              limits,
              sources,
              new SpareThreads(parallelism.executor(), parallelism.threads()),
              parallelism.threads());
      Dispatcher dispatcher =
          new Dispatcher(known, format == null ? null : known.forReading(format), reading);
      new Opener(dispatcher, parallelism, limits, errors, log, progress)
          .open(inputsByLabel, outputs);
      Report union = all.result(log);
      if (union.files().isEmpty()) {
        all.sampleOfDropped().map(NothingSelected::warning).ifPresent(log);
      }
      Map<String, Report> parts = new LinkedHashMap<>();
      collectors.forEach(
          (label, part) ->
              parts.put(label, all.equals(part) ? union : part.result(diagnostic -> {})));
      return new Breakdown(parts, union);
    } finally {
      log.flushTo(listener);
    }
  }

  private void addOperation(
      List<Input> inputs, BinaryOperator<Report> operation, List<UnaryOperator<Report>> operations)
      throws IOException {
    if (!inputs.isEmpty()) {
      Report operand = named(read(Map.of("", inputs)).union(), listener);
      operations.add(
          report -> {
            Report other = Operations.matchPaths(operand, report, sources);
            List<Report> pair =
                demangler == null ? List.of(report, other) : Renaming.byReadableName(report, other);
            return operation.apply(pair.get(0), pair.get(1));
          });
    }
  }

  private Report named(Report merged, Consumer<Diagnostic> told) {
    Report report = paths.unify(merged, sources, told);
    return demangler == null ? report : Demangling.addReadableNames(report, demangler, told);
  }

  private Report refine(
      Report merged, List<UnaryOperator<Report>> operations, Consumer<Diagnostic> told)
      throws IOException {
    Report report = named(merged, told);
    for (UnaryOperator<Report> operation : operations) {
      report = operation.apply(report);
    }
    if (exclusions != null) {
      report = exclusions.apply(report, sources, parallelism, told);
    }
    if (demangler != null) {
      report = Demangling.useReadableNames(report);
    }
    return foldInstances ? Folding.foldInstances(report) : report;
  }
}
