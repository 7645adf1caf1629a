package dev.covbridge;

import static java.util.Objects.requireNonNull;

import dev.covbridge.compare.CoverageChange;
import dev.covbridge.compare.Operations;
import dev.covbridge.compare.Patch;
import dev.covbridge.demangle.Demangler;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.exclude.Exclusions;
import dev.covbridge.exclude.Markers;
import dev.covbridge.format.Formats;
import dev.covbridge.internal.helper.files.PathGlob;
import dev.covbridge.io.FoundInput;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/**
 * Reads inputs into one report: find, read, place, drop repeats, merge, demangle, combine with
 * other inputs, exclude, fold, repair.
 *
 * <p>Each setter changes this loader and returns it. Once it is set up, any number of threads may
 * load through it. The result does not depend on the order of the inputs or the number of threads.
 */
public final class ReportLoader {
  private final LoadSettings settings = new LoadSettings();

  ReportLoader() {}

  /** Sets the formats to choose from, in place of the installed ones. */
  public ReportLoader formats(Formats formats) {
    settings.formats = requireNonNull(formats);
    return this;
  }

  /** Reads each named file as this format, and only this format from folders and archives. */
  public ReportLoader format(String id) {
    settings.format = requireNonNull(id);
    return this;
  }

  /** Sets all path rules, in place of those so far. */
  public ReportLoader paths(PathRules rules) {
    settings.paths = requireNonNull(rules);
    return this;
  }

  /** Adds {@link PathRules.Builder#mapPath} to the path rules. */
  public ReportLoader mapPath(String from, String to) {
    return paths(settings.paths.toBuilder().mapPath(from, to).build());
  }

  /** Adds {@link PathRules.Builder#include} to the path rules. */
  public ReportLoader include(String glob) {
    return paths(settings.paths.toBuilder().include(glob).build());
  }

  /** Adds {@link PathRules.Builder#exclude(String)} to the path rules. */
  public ReportLoader exclude(String glob) {
    return paths(settings.paths.toBuilder().exclude(glob).build());
  }

  /**
   * Sets the checkout, in which each report's paths are placed and markers are found. By default
   * there is none: two packages' {@code src/index.js} are then taken for one file, and a patch's
   * paths must be spelled as the report's.
   */
  public ReportLoader sources(Sources sources) {
    settings.sources = requireNonNull(sources);
    return this;
  }

  /** Applies these markers, and no other exclusion, to these {@link #sources}. */
  public ReportLoader exclusions(Markers markers, Sources sources) {
    return exclusions(Exclusions.builder().markers(markers).build()).sources(sources);
  }

  /** Sets the exclusions to apply after merging. */
  public ReportLoader exclusions(Exclusions exclusions) {
    settings.exclusions = requireNonNull(exclusions);
    return this;
  }

  /** Gives functions their readable names, asking {@code demangler} where the input has none. */
  public ReportLoader demangle(Demangler demangler) {
    settings.demangler = requireNonNull(demangler);
    return this;
  }

  /**
   * Keeps only what these inputs list too, as {@link Operations#intersect} does. The three
   * operations apply in the order intersect, subtract, subtract counts, and before any exclusion.
   */
  public ReportLoader intersect(List<Input> inputs) {
    settings.intersect = List.copyOf(inputs);
    return this;
  }

  /** Drops what these inputs list, as {@link Operations#subtract} does. */
  public ReportLoader subtract(List<Input> inputs) {
    settings.subtract = List.copyOf(inputs);
    return this;
  }

  /** Takes the counts of these inputs off, as {@link Operations#subtractCounts} does. */
  public ReportLoader subtractCounts(List<Input> inputs) {
    settings.subtractCounts = List.copyOf(inputs);
    return this;
  }

  /**
   * Sets whether each file keeps {@linkplain dev.covbridge.model.FileCoverage#tests() what each
   * test ran}. A test has the name that its report states, else its {@linkplain Input#ofTest
   * input's}, else the report's own name. The totals are the same either way. Off by default.
   */
  public ReportLoader keepTests(boolean keep) {
    settings.keepTests = keep;
    return this;
  }

  /** As {@link #keepTests}, but only for the tests whose names a report states. */
  public ReportLoader keepStatedTests(boolean keep) {
    settings.keepStatedTests = keep;
    return this;
  }

  /** Sets whether functions that start at one place count as one. */
  public ReportLoader foldInstances(boolean fold) {
    settings.foldInstances = fold;
    return this;
  }

  /**
   * Sets whether functions, branches and MC/DC decisions that contradict the lines are changed or
   * dropped, so that genhtml 2.5 accepts the report as a tracefile. Lines never change, and a note
   * counts what did. Off by default.
   */
  public ReportLoader repair(boolean repair) {
    settings.repair = repair;
    return this;
  }

  /**
   * Sets whether a broken record, section or input is skipped with a warning. Loading still fails
   * if no input could be read.
   */
  public ReportLoader keepGoing(boolean keepGoing) {
    settings.keepGoing = keepGoing;
    return this;
  }

  /**
   * Sets files that are not read where a folder or glob holds them, though they are where named.
   *
   * @see ReportWriter#filesReplacedBy
   */
  public ReportLoader skipOutputs(List<Path> outputs) {
    settings.outputs = List.copyOf(outputs);
    return this;
  }

  /**
   * Leaves out of every search the files and folders whose name matches a {@linkplain
   * PathRules.Builder#include glob}, whole or from below the folder or archive that is searched.
   *
   * @throws IllegalArgumentException if the glob is empty
   */
  public ReportLoader skipInput(String glob) {
    settings.skipped =
        Stream.concat(settings.skipped.stream(), Stream.of(new PathGlob(glob))).toList();
    return this;
  }

  /** Sets who hears, on the loading thread, of each report that was read or left out. */
  public ReportLoader onInput(Consumer<FoundInput> listener) {
    settings.inputListener = requireNonNull(listener);
    return this;
  }

  /** Sets the limits on inputs. */
  public ReportLoader limits(Limits limits) {
    settings.limits = requireNonNull(limits);
    return this;
  }

  /** Sets the threads. By default there is one for each processor. */
  public ReportLoader parallelism(Parallelism parallelism) {
    settings.parallelism = requireNonNull(parallelism);
    return this;
  }

  /**
   * Sets who hears of warnings and notes. It is called on the loading thread, also before an error
   * is thrown. By default nobody does, though a warning means that the result may be wrong.
   *
   * @see #allWarnings
   */
  public ReportLoader onDiagnostic(Consumer<Diagnostic> listener) {
    settings.listener = requireNonNull(listener);
    return this;
  }

  /**
   * Sets whether the listener hears every warning. By default it hears the first few of each kind,
   * and one more that counts the rest.
   */
  public ReportLoader allWarnings(boolean all) {
    settings.allWarnings = all;
    return this;
  }

  /** Sets who hears, often and from any thread, how many more bytes of input were read. */
  public ReportLoader onProgress(LongConsumer progress) {
    settings.progress = requireNonNull(progress);
    return this;
  }

  /**
   * Loads files, folders, archives and globs, {@linkplain Input#named named as on the command
   * line}.
   *
   * @throws IllegalArgumentException if a name is empty, or is no valid path or glob
   * @throws IOException as {@link #loadInputs} does
   */
  public Report load(String input, String... more) throws IOException {
    return loadInputs(
        Stream.concat(Stream.of(input), Stream.of(more))
            .map(name -> Input.named(name, Path.of("")))
            .toList());
  }

  /**
   * Loads files, folders and archives. For globs, see {@link #load(String, String...)}.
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
   * <p>A broken report that the search of a folder comes across is skipped with a warning. To gate
   * the result, use {@link #loadChange} or {@link #loadEach}, which also tell of those.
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
    return FormatBlame.during(
        settings.formats, () -> new LoadPipeline(settings, List.of()).load(inputsByLabel));
  }

  /**
   * Loads a report and measures a change: the lines of a patch, the difference from a baseline, or
   * both. The baseline's markers are found in the sources as they were before the patch.
   *
   * @param inputs the coverage now
   * @param patch the change that led to the sources, if its lines are to be measured
   * @param baseline the coverage before the change; none for no comparison
   * @throws IOException as {@link #loadInputs} does
   * @see dev.covbridge.summary.Verdict
   */
  public CoverageChange loadChange(List<Input> inputs, Optional<Patch> patch, List<Input> baseline)
      throws IOException {
    return FormatBlame.during(
        settings.formats, () -> new LoadPipeline(settings, baseline).loadChange(inputs, patch));
  }
}
