package dev.covbridge.commands;

import dev.covbridge.Breakdown;
import dev.covbridge.ReportLoader;
import dev.covbridge.io.Input;
import dev.covbridge.model.Report;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import dev.covbridge.summary.SummaryView;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code covbridge summary}. */
final class SummaryCommand extends Command {
  private static final Section OWN = new Section("");

  private static final Setting<String> FORMAT = styleIn(OWN);
  private static final Setting<String> BY =
      OWN.choice(
          "by",
          "file|directory|input|function",
          "Add a row for each of these. Functions come worst first.");
  private static final Setting<Boolean> MISSED =
      OWN.flag("missed", "List each file's ranges of lines that did not run.");

  SummaryCommand() {
    super(
        "summary",
        "Print totals, and gate on them.",
        "covbridge summary lcov.info --fail-under-line 80",
        "covbridge summary build/ --missed --format markdown",
        "covbridge summary linux=a.zip windows=b.zip --by input");
  }

  @Override
  public List<Section> sections() {
    return reading(OWN);
  }

  @Override
  public Work prepare(Job job) {
    boolean missed = job.given.isOn(MISSED);
    String by = job.given.get(BY).orElse(missed ? "file" : "");
    if (missed && !by.equals("file")) {
      throw job.mistake(
          MISSED,
          job.spell(MISSED) + " lists lines by file, so it needs " + job.spell(BY) + " file");
    }
    Map<String, List<Input>> labelled = new LinkedHashMap<>();
    job.given.each(
        RunSettings.INPUTS,
        name ->
            labelled
                .computeIfAbsent(by.equals("input") ? name.label() : "", label -> new ArrayList<>())
                .add(job.input(name)));
    ReportLoader loader = job.loader();
    return () -> {
      Breakdown loaded = loader.loadEach(labelled);
      Report report = loaded.union();
      MarkerSettings.listExclusions(report, job);
      SummaryView view =
          switch (by) {
            case "file" ->
                missed ? SummaryView.withMissedLines(report) : SummaryView.byFile(report);
            case "directory" -> SummaryView.byDirectory(report);
            case "function" -> SummaryView.byFunction(report);
            case "input" -> SummaryView.byInput(loaded.parts(), report);
            default -> SummaryView.of(report);
          };
      job.print(FORMAT, view::render);
      return GateSettings.failures(report, job);
    };
  }
}
