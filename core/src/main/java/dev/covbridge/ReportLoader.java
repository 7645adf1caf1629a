package dev.covbridge;

import static java.util.Objects.requireNonNull;

import dev.covbridge.demangle.Demangler;
import dev.covbridge.demangle.Demangling;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.exclude.Exclusions;
import dev.covbridge.exclude.Markers;
import dev.covbridge.fold.Folding;
import dev.covbridge.format.Formats;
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
import dev.covbridge.merge.Merger;
import dev.covbridge.model.Report;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads inputs into one report: open, detect, read, map paths, merge, demangle, exclude, fold.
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
    DiagnosticLog log = new DiagnosticLog();
    try {
      Map<String, Report> parts = read(inputsByLabel, log);
      Merger all = new Merger();
      if (parts.size() > 1) {
        parts.values().forEach(all::add);
      }
      Report merged = parts.size() == 1 ? parts.values().iterator().next() : all.result(log);
      log.flushTo(listener);
      Report union = refine(merged, listener);
      for (Map.Entry<String, Report> part : parts.entrySet()) {
        part.setValue(parts.size() == 1 ? union : refine(part.getValue(), diagnostic -> {}));
      }
      return new Breakdown(parts, union);
    } finally {
      log.flushTo(listener);
    }
  }

  private Map<String, Report> read(Map<String, List<Input>> inputsByLabel, DiagnosticLog log)
      throws IOException {
    Map<String, Collector> collectors = new LinkedHashMap<>();
    Map<Input, Collector> byInput = new LinkedHashMap<>();
    inputsByLabel.forEach(
        (label, inputs) -> {
          Collector collector = new Collector(paths, sources);
          collectors.put(label, collector);
          inputs.forEach(input -> byInput.putIfAbsent(input, collector));
        });
    Formats known = formats != null ? formats : Formats.installed();
    ErrorPolicy errors = new ErrorPolicy(keepGoing, log);
    Reading reading =
        new Reading(
            input -> requireNonNull(byInput.get(input)),
            log,
            errors,
            limits,
            sources,
            new SpareThreads(parallelism.executor(), parallelism.threads()),
            parallelism.threads());
    Dispatcher dispatcher =
        new Dispatcher(known, format == null ? null : known.forReading(format), reading);
    new Opener(dispatcher, parallelism, limits, errors, log, progress)
        .open(List.copyOf(byInput.keySet()), outputs);

    Map<String, Report> parts = new LinkedHashMap<>();
    collectors.forEach((label, collector) -> parts.put(label, collector.result(log)));
    if (parts.values().stream().allMatch(report -> report.files().isEmpty())) {
      collectors.values().stream()
          .flatMap(collector -> collector.sampleOfDropped().stream())
          .findFirst()
          .map(NothingSelected::warning)
          .ifPresent(log);
    }
    return parts;
  }

  private Report refine(Report merged, Consumer<Diagnostic> told) throws IOException {
    Report report = paths.unify(merged, sources, told);
    if (demangler != null) {
      report = Demangling.addReadableNames(report, demangler, told);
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
