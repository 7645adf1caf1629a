package dev.covbridge.commands;

import dev.covbridge.model.Metric;
import dev.covbridge.model.Report;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.Settings;
import dev.covbridge.summary.Gate;
import dev.covbridge.summary.Gates;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The settings that make a finished run fail. */
final class GateSettings {
  static final Section SECTION = new Section("Gates, which give exit code 1");

  static final Setting<Boolean> STRICT = SECTION.flag("strict", "Fail if there was a warning.");
  static final Setting<Boolean> LOSSLESS =
      SECTION.flag("lossless", "Fail if an output format cannot hold all data.");
  static final Map<Metric, Setting<BigDecimal>> FAIL_UNDER =
      Map.of(
          Metric.LINES,
              SECTION.percent(
                  "fail-under-line",
                  "Fail if less than this share of lines ran, or there are none. With a patch: of its changed lines."),
          Metric.BRANCHES, SECTION.percent("fail-under-branch", "The same for branches."),
          Metric.FUNCTIONS, SECTION.percent("fail-under-function", "The same for functions."),
          Metric.REGIONS, SECTION.percent("fail-under-region", "The same for regions."),
          Metric.MCDC, SECTION.percent("fail-under-mcdc", "The same for MC/DC."));

  private GateSettings() {}

  /** Returns the gates on the share of each metric. */
  static Gates gates(Settings given) {
    Gates gates = Gates.none();
    for (Metric metric : Metric.values()) {
      Optional<BigDecimal> percent = given.get(Objects.requireNonNull(FAIL_UNDER.get(metric)));
      gates = percent.isEmpty() ? gates : gates.with(Gate.of(metric, percent.get()));
    }
    return gates;
  }

  /** Returns why the run fails on a whole report. */
  static List<String> failures(Report report, Job job) {
    return conclude(gates(job.given).failures(report, job.brokenReports()), job);
  }

  /** Returns the failures of coverage, followed by those of what was said during the run. */
  static List<String> conclude(List<String> ofCoverage, Job job) {
    List<String> failures = new ArrayList<>(ofCoverage);
    if (job.given.isOn(STRICT) && job.hasWarned()) {
      failures.add("there were warnings, and " + job.spell(STRICT) + " is set");
    }
    if (job.given.isOn(LOSSLESS) && job.hasLost()) {
      failures.add("an output cannot hold all data, and " + job.spell(LOSSLESS) + " is set");
    }
    return failures;
  }
}
