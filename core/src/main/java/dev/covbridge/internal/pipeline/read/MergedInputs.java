package dev.covbridge.internal.pipeline.read;

import static java.util.Objects.requireNonNull;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.helper.log.DiagnosticLog;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.internal.pipeline.open.InputFile;
import dev.covbridge.internal.pipeline.open.InputFindings;
import dev.covbridge.io.FoundInput;
import dev.covbridge.io.Input;
import dev.covbridge.model.Report;
import dev.covbridge.path.FileSelection;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Some inputs, read and merged, with each run counted once.
 *
 * <p>That two reports hold one run, or that a report lies away from its base, shows only after it
 * was merged. This is rare and such reports are small, so the files are then read again, without
 * the repeats and from the right bases. Streams cannot be, and have a pass of their own.
 */
public final class MergedInputs {
  private final ReadSettings settings;
  private final Sources sources;
  private final FileSelection earlierSelection;
  private ReadPass streams;
  private ReadPass files;
  private final List<FoundInput> found = new ArrayList<>();
  private final DiagnosticLog log;
  private Report union = Report.empty();

  private MergedInputs(ReadSettings settings, Sources sources, FileSelection earlierSelection) {
    this.earlierSelection = earlierSelection;
    this.settings = settings;
    this.sources = sources;
    this.log = DiagnosticLog.foldingUnless(settings.allWarnings());
    startPasses(Map.of());
  }

  private void startPasses(Map<String, String> locations) {
    files = new ReadPass(settings, sources, SeenPaths.after(earlierSelection), locations);
    streams = new ReadPass(settings, sources, files.paths, Map.of());
  }

  /**
   * Reads the inputs. The listener hears of warnings and notes also where that fails, but not after
   * an interrupt, which makes sound inputs fail.
   *
   * @param earlierSelection the verdicts of the inputs before these, which stay as they are
   */
  public static MergedInputs read(
      Map<String, List<Input>> inputsByLabel,
      ReadSettings settings,
      Sources sources,
      FileSelection earlierSelection,
      Consumer<Diagnostic> listener)
      throws IOException {
    MergedInputs inputs = new MergedInputs(settings, sources, earlierSelection);
    boolean interrupted = false;
    try {
      inputs.read(inputsByLabel);
    } catch (InterruptedIOException e) {
      interrupted = true;
      throw e;
    } finally {
      if (!interrupted) {
        inputs.streams.log.flushTo(listener);
        inputs.files.log.flushTo(listener);
        inputs.log.flushTo(listener);
      }
    }
    return inputs;
  }

  /** Returns the merge of all inputs, with the files whose verdict was still open. */
  public Report union() {
    return union;
  }

  /** Returns the verdicts of these inputs and those before them. */
  public FileSelection selection() {
    return files.paths.selection();
  }

  /** Returns the merge of the inputs of one among several labels. */
  public Report part(String label) {
    return requireNonNull(files.byLabel.get(label))
        .add(requireNonNull(streams.byLabel.get(label)).result(said -> {}))
        .result(said -> {});
  }

  /** Returns each report that was read and everything that was left out, by name. */
  public List<FoundInput> found() {
    return found;
  }

  /** Tells whether reports of more than one format were read. */
  public boolean hasSeveralFormats() {
    return Stream.concat(files.reports.stream(), streams.reports.stream())
            .map(report -> report.format().id())
            .distinct()
            .count()
        > 1;
  }

  /** Returns a path that an input had, if any had one. */
  public Optional<String> samplePath() {
    return Stream.of(files, streams)
        .map(pass -> pass.samplePath.get())
        .filter(path -> !path.isEmpty())
        .min(Comparator.naturalOrder());
  }

  private void read(Map<String, List<Input>> inputsByLabel) throws IOException {
    Map<String, List<Input>> repeatable = those(inputsByLabel, MergedInputs::isRepeatable);
    files.read(repeatable, Set.of());
    SortedMap<String, Map.Entry<SeenReport, SeenReport>> repeats =
        RepeatedRuns.among(files.reports, InputFile.Reach.FOUND);
    BaseCorrection correction = new BaseCorrection(settings.placed(), files.identity);
    Map<String, String> locations = correction.locationsOf(files.reports);
    if (!repeats.isEmpty() || !locations.isEmpty()) {
      startPasses(locations);
      files.read(repeatable, repeats.keySet());
    }
    streams.read(those(inputsByLabel, input -> !isRepeatable(input)), Set.of());
    checkErrors();
    if (!repeats.isEmpty()) {
      noteRepeats(repeats.values());
    }
    correction.warn(files.reports, log);
    correction.warn(streams.reports, log);
    RepeatedRuns.tellOfCounted(files.reports, streams.reports, log);
    union = files.union.add(streams.union.result(log)).result(log);
    files.paths.ambiguous().warn(selection().select(union), log);
    listInputs();
    List<String> tests =
        Stream.concat(streams.testNames.stream(), files.testNames.stream())
            .distinct()
            .sorted()
            .toList();
    if (tests.size() > 1) {
      log.accept(
          Diagnostic.of(
              Kind.TEST_NAMES,
              "summed the counts of "
                  + tests.size()
                  + " test names: "
                  + Words.sample(tests.stream().map(Diagnostic::quote).toList())));
    }
  }

  private void checkErrors() throws ReportException {
    List<InputFindings> origins =
        Stream.concat(streams.origins.stream(), files.origins.stream()).toList();
    boolean anything = origins.stream().anyMatch(InputFindings::hasReports);
    files.errors.check(anything);
    streams.errors.check(anything);
    if (!anything && !origins.isEmpty()) {
      throw InputFindings.nothingIn(origins);
    }
  }

  private void noteRepeats(Collection<Map.Entry<SeenReport, SeenReport>> repeats) {
    List<String> names = new ArrayList<>();
    for (Map.Entry<SeenReport, SeenReport> repeat : repeats) {
      found.add(
          FoundInput.leftOut(
              repeat.getKey().name(),
              repeat.getKey().format().id(),
              "it is the same run as " + repeat.getValue().name()));
      names.add(repeat.getKey().name());
    }
    log.accept(
        Diagnostic.of(
            Kind.SKIPPED_FILES,
            "left out "
                + Words.sample(names)
                + ", since a report in another format holds the same run"));
  }

  private void listInputs() {
    for (ReadPass pass : List.of(streams, files)) {
      pass.reports.forEach(report -> found.add(report.asRead()));
      pass.origins.forEach(origin -> found.addAll(origin.leftOut()));
    }
    found.sort(Comparator.comparing(FoundInput::name));
    List<FoundInput> placed = found.stream().filter(input -> !input.bases().isEmpty()).toList();
    if (!placed.isEmpty()) {
      log.accept(
          Diagnostic.of(
              Kind.PLACED_PATHS,
              "the paths of "
                  + Words.count(placed.size(), "report")
                  + " start from a folder other than the source root: those of "
                  + placed.get(0).name()
                  + " from "
                  + placed.get(0).bases().get(0)));
    }
  }

  private static boolean isRepeatable(Input input) {
    return input.stream().isEmpty()
        && input
            .path()
            .map(
                path -> !Files.exists(path) || Files.isRegularFile(path) || Files.isDirectory(path))
            .orElse(true);
  }

  private static Map<String, List<Input>> those(
      Map<String, List<Input>> inputsByLabel, Predicate<Input> test) {
    Map<String, List<Input>> chosen = new LinkedHashMap<>();
    inputsByLabel.forEach(
        (label, inputs) -> chosen.put(label, inputs.stream().filter(test).toList()));
    return chosen;
  }
}
