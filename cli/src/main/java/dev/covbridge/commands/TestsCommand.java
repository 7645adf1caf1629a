package dev.covbridge.commands;

import dev.covbridge.Breakdown;
import dev.covbridge.ReportLoader;
import dev.covbridge.compare.CoverageChange;
import dev.covbridge.compare.Patch;
import dev.covbridge.compare.TestSelection;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.exclude.Exclusions;
import dev.covbridge.io.Input;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Report;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import dev.covbridge.source.Sources;
import dev.covbridge.summary.TestsView;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code covbridge tests}. */
final class TestsCommand extends Command {
  private static final Section OWN = new Section("");

  private static final Setting<String> FORMAT =
      OWN.choice(
          "format",
          "text|markdown|json|names",
          "How to print; names is one a line, for a test runner. Default: text.");
  private static final Setting<String> LINE =
      OWN.text("line", "FILE:N[-M]", "Keep the tests that ran one of these lines.");
  private static final Setting<Boolean> AFFECTED =
      OWN.flag(
          "affected",
          "For reports made before the patch: keep the tests that may notice it. Without this, a patch keeps those that ran its new lines.");
  private static final Setting<Boolean> MINIMAL =
      OWN.flag("minimal", "Keep few tests that together run all lines that the chosen ones run.");

  private static final Pattern PLACE =
      Pattern.compile("(.+):([0-9]{1,9})(?:-([0-9]{1,9}))?", Pattern.DOTALL);

  private record Place(String path, LineRange lines) {}

  TestsCommand() {
    super(
        "tests",
        "List the tests that ran a line, or that a change should run.",
        "covbridge tests runs.info --line src/calc.c:12",
        "covbridge tests coverage.json --since origin/main --affected --format names",
        "covbridge tests unit=unit.info system=system.info --minimal");
  }

  @Override
  public List<Section> sections() {
    return reading(OWN, PatchSettings.SECTION);
  }

  @Override
  public Work prepare(Job job) {
    boolean affected = job.given.isOn(AFFECTED);
    if (affected && !PatchSettings.namePatch(job.given)) {
      throw job.mistake(AFFECTED, job.spell(AFFECTED) + " needs --patch or --since");
    }
    List<Place> places = new ArrayList<>();
    job.given.each(LINE, text -> places.add(placeOf(text)));
    PatchSettings.Reading reading = PatchSettings.prepareReading(job);
    List<Input> inputs = job.inputs(RunSettings.INPUTS);
    Sources sources = PathSettings.sources(job);
    ReportLoader loader = job.loader().keepTests(true);
    return () -> {
      Optional<Patch> patch = reading.read();
      if (affected) {
        // The reports are of the earlier sources, and a test notices a change to excluded code too.
        loader
            .sources(patch.orElseThrow().placedFor(Report.empty(), sources).undo(sources))
            .exclusions(Exclusions.builder().build());
      }
      CoverageChange loaded =
          affected || patch.isEmpty()
              ? load(loader, inputs)
              : loader.loadChange(inputs, patch, List.of());
      MarkerSettings.listExclusions(loaded.report(), job);
      TestSelection tests = TestSelection.of(loaded.report(), sources);
      tests =
          affected
              ? tests.affectedBy(patch.orElseThrow(), PathSettings.rules(job.given), job)
              : loaded.patch().map(tests::thatRan).orElse(tests);
      for (Place place : places) {
        if (!tests.lists(place.path())) {
          job.accept(Diagnostic.of(Kind.UNKNOWN_TESTS, "no report lists " + place.path()));
        }
        tests = tests.thatRan(place.path(), place.lines());
      }
      print(TestsView.of(job.given.isOn(MINIMAL) ? tests.minimal() : tests), job);
      return GateSettings.conclude(GateSettings.gates(job.given).failures(loaded), job);
    };
  }

  /** Loads as {@code summary} does, so that a line can be named by the path which that prints. */
  private static CoverageChange load(ReportLoader loader, List<Input> inputs) throws IOException {
    Breakdown loaded = loader.loadEach(Map.of("", inputs));
    return CoverageChange.of(loaded.union(), Optional.empty(), Optional.empty())
        .withBrokenReports(loaded.brokenReports());
  }

  private static Place placeOf(String text) {
    Matcher place = PLACE.matcher(text);
    if (!place.matches()) {
      throw new IllegalArgumentException(
          "expected FILE:N or FILE:N-M but found " + Diagnostic.quote(text));
    }
    int first = Integer.parseInt(place.group(2));
    int last = place.group(3) == null ? first : Integer.parseInt(place.group(3));
    return new Place(place.group(1), new LineRange(first, last));
  }

  private static void print(TestsView view, Job job) throws ReportException {
    if (job.given.get(FORMAT).orElse("").equals("names")) {
      job.caller.progress().stop();
      job.caller.print(view.names());
    } else {
      job.print(FORMAT, view::render);
    }
  }
}
