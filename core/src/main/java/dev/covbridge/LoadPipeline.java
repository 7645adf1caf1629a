package dev.covbridge;

import dev.covbridge.compare.Comparison;
import dev.covbridge.compare.CoverageChange;
import dev.covbridge.compare.Operations;
import dev.covbridge.compare.Patch;
import dev.covbridge.compare.PatchCoverage;
import dev.covbridge.demangle.Demangling;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.fold.Folding;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.internal.helper.items.FunctionRenaming;
import dev.covbridge.internal.helper.items.MangledNames;
import dev.covbridge.internal.helper.items.OnlyNamedFiles;
import dev.covbridge.internal.helper.log.DiagnosticLog;
import dev.covbridge.internal.helper.log.NothingSelected;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.internal.helper.work.Interrupts;
import dev.covbridge.internal.pipeline.open.SearchRules;
import dev.covbridge.internal.pipeline.read.KeptTests;
import dev.covbridge.internal.pipeline.read.MergedInputs;
import dev.covbridge.internal.pipeline.read.ReadSettings;
import dev.covbridge.internal.pipeline.repair.ReportRepair;
import dev.covbridge.io.FoundInput;
import dev.covbridge.io.Input;
import dev.covbridge.model.Report;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.path.FileSelection;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The steps of one load, in their order. Used once. */
final class LoadPipeline {
  private final LoadSettings settings;
  private final List<Input> baseline;
  private final Consumer<Diagnostic> listener;
  private FileSelection selection;
  private final ReadSettings reading;
  private boolean toldOfLowerBound;
  private @Nullable MergedInputs main;
  private final List<String> brokenReports = new ArrayList<>();
  private final List<String> reportNames = new ArrayList<>();
  private final List<Map.Entry<Operation, Report>> operations = new ArrayList<>();

  private interface Operation {
    Report apply(Report report, Report operand, Consumer<Diagnostic> told);
  }

  /**
   * Creates the pipeline of a load, with the baseline to compare it with; none for no comparison.
   */
  LoadPipeline(LoadSettings settings, List<Input> baseline) {
    this.baseline = baseline;
    this.settings = settings;
    this.listener = this::tell;
    this.selection = new FileSelection(settings.paths, settings.sources);
    Formats formats = settings.formats != null ? settings.formats : Formats.installed();
    this.reading =
        new ReadSettings(
            formats,
            settings.format == null ? null : formats.forReading(settings.format),
            new SearchRules(
                settings.outputs,
                baseline.stream().flatMap(input -> input.path().stream()).toList(),
                settings.skipped,
                formats.all().stream().map(Format::id).toList()),
            settings.paths,
            settings.keepTests
                ? KeptTests.ALL
                : settings.keepStatedTests ? KeptTests.STATED : KeptTests.NONE,
            settings.keepGoing,
            settings.allWarnings,
            settings.limits,
            settings.parallelism,
            settings.progress);
  }

  Breakdown load(Map<String, List<Input>> inputsByLabel) throws IOException {
    MergedInputs inputs = read(inputsByLabel, settings.sources);
    finishReading();
    selection.noteUnusedPatterns(reportNames, listener);
    Report union = inputs.withForeignPaths(refine(inputs, settings.sources));
    Map<String, Report> parts = new LinkedHashMap<>();
    for (String label : inputsByLabel.keySet()) {
      parts.put(
          label,
          inputsByLabel.size() == 1
              ? union
              : inputs.withForeignPaths(
                  refine(inputs.part(label), inputs.identity(), settings.sources, said -> {})));
    }
    return new Breakdown(parts, union, brokenReports);
  }

  CoverageChange loadChange(List<Input> inputs, Optional<Patch> given) throws IOException {
    Sources sources = settings.sources;
    MergedInputs current = read(Map.of("", inputs), sources);
    Patch patch = given.orElse(Patch.empty()).placedFor(current.union(), sources);
    Sources earlier = patch.undo(sources);
    MergedInputs before = baseline.isEmpty() ? null : read(Map.of("", baseline), earlier);
    finishReading();
    Report report = refine(current, sources);
    Optional<PatchCoverage> changed = given.map(any -> measure(report, patch, current.selection()));
    // A pattern may be there only for the patch's files.
    selection.noteUnusedPatterns(reportNames, listener);
    return CoverageChange.of(
            report,
            changed,
            before == null
                ? Optional.empty()
                : Optional.of(Comparison.of(refine(before, earlier), report, patch, sources)))
        .withBrokenReports(brokenReports);
  }

  private PatchCoverage measure(Report report, Patch patch, FileSelection ofReport) {
    DiagnosticLog log = DiagnosticLog.foldingUnless(settings.allWarnings);
    PatchCoverage coverage = PatchCoverage.of(report, patch, settings.sources, ofReport, log);
    log.flushTo(listener);
    return coverage;
  }

  private MergedInputs read(Map<String, List<Input>> inputsByLabel, Sources sources)
      throws IOException {
    MergedInputs inputs =
        MergedInputs.read(inputsByLabel, reading, sources, selection.fork(), main, listener);
    main = main == null ? inputs : main;
    selection = inputs.selection();
    for (FoundInput input : inputs.found()) {
      settings.inputListener.accept(input);
      reportNames.add(input.name());
      if (input.isBroken()) {
        brokenReports.add(input.name());
      }
    }
    return inputs;
  }

  /**
   * Several steps may find branches to be a lower bound. That is about the total, so once is
   * enough.
   */
  private void tell(Diagnostic diagnostic) {
    boolean lowerBound = diagnostic.kind() == Kind.LOWER_BOUND;
    if (!(lowerBound && toldOfLowerBound)) {
      settings.listener.accept(diagnostic);
    }
    toldOfLowerBound |= lowerBound;
  }

  /** Reads the operands. After them every spelling was seen, so each file has its verdict. */
  private void finishReading() throws IOException {
    addOperation(Operations::intersect, settings.intersect);
    addOperation((a, b, told) -> Operations.subtract(a, b), settings.subtract);
    addOperation((a, b, told) -> Operations.subtractCounts(a, b), settings.subtractCounts);
  }

  private void addOperation(Operation operation, List<Input> operand) throws IOException {
    if (!operand.isEmpty()) {
      operations.add(Map.entry(operation, read(Map.of("", operand), settings.sources).union()));
    }
  }

  private Report refine(MergedInputs inputs, Sources sources) throws IOException {
    if (selection.select(inputs.union()).files().isEmpty()) {
      inputs.samplePath().map(NothingSelected::warning).ifPresent(listener);
    }
    Report report = refine(inputs.union(), inputs.identity(), sources, listener);
    if (settings.demangler == null && inputs.hasSeveralFormats()) {
      noteMixedNames(report);
    }
    return report;
  }

  private void noteMixedNames(Report report) {
    report.files().stream()
        .filter(MangledNames::areMixedIn)
        .findFirst()
        .ifPresent(
            file ->
                listener.accept(
                    Diagnostic.of(
                            Kind.MANGLED_NAMES,
                            Position.of(file.path()),
                            "functions may count twice, since one input has mangled names and another readable ones")
                        .withAdvice("match the names with %s", SettingName.DEMANGLE)));
  }

  private Report refine(
      Report merged, FileIdentity identity, Sources sources, Consumer<Diagnostic> told)
      throws IOException {
    Report report = named(merged, identity, told);
    OnlyNamedFiles.warning(report).ifPresent(told);
    for (Map.Entry<Operation, Report> operation : operations) {
      Report other =
          Operations.matchPaths(named(operation.getValue(), identity, told), report, sources);
      List<Report> pair =
          settings.demangler == null
              ? List.of(report, other)
              : FunctionRenaming.byReadableName(report, other);
      report = operation.getKey().apply(pair.get(0), pair.get(1), told);
    }
    if (settings.exclusions != null) {
      DiagnosticLog log = DiagnosticLog.foldingUnless(settings.allWarnings);
      report = settings.exclusions.apply(report, sources, settings.parallelism, log);
      log.flushTo(told);
    }
    if (settings.demangler != null) {
      report = Demangling.useReadableNames(report);
    }
    if (settings.foldInstances) {
      report = Folding.foldInstances(report);
    }
    if (settings.repair) {
      report = ReportRepair.apply(report, told);
    }
    Interrupts.check();
    if (settings.demangler != null) {
      noteMangledNames(report, told);
    }
    return report;
  }

  private static void noteMangledNames(Report report, Consumer<Diagnostic> told) {
    long mangled = MangledNames.countMangled(report);
    if (mangled > 0) {
      told.accept(
          Diagnostic.of(
              Kind.MANGLED_NAMES, Words.count(mangled, "function name") + " stayed mangled"));
    }
  }

  /**
   * Returns the selected files, each under one path, and their functions under both their names.
   */
  private Report named(Report merged, FileIdentity identity, Consumer<Diagnostic> told)
      throws IOException {
    Report report = identity.unify(selection.select(merged), told);
    if (settings.demangler != null) {
      report = Demangling.addReadableNames(report, settings.demangler, told);
    }
    Interrupts.check();
    return report;
  }
}
