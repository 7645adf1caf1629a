package dev.covbridge.commands;

import dev.covbridge.exclude.Exclusions;
import dev.covbridge.exclude.Markers;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The settings for markers in the sources. */
final class MarkerSettings {
  static final Section SECTION = new Section("Markers");

  private static final Setting<Boolean> NO_MARKERS =
      SECTION.flag("no-markers", "Apply no marker, and read no source for them.");
  private static final Setting<Boolean> NO_DEFAULTS =
      SECTION.flag("no-default-markers", "Ignore LCOV_EXCL_LINE and its kin; apply only your own.");
  private static final Setting<Pattern> LINE =
      marker("excl-line", "Exclude each line with a match.");
  private static final Setting<Pattern> START =
      marker(
          "excl-start", "Exclude from a line with a match to a stop, or to the end of the file.");
  private static final Setting<Pattern> STOP =
      marker("excl-stop", "End an excluded region before a line with a match.");
  private static final Setting<Pattern> BRANCH_LINE =
      marker("excl-br-line", "As --excl-line, for branches alone.");
  private static final Setting<Pattern> BRANCH_START =
      marker("excl-br-start", "As --excl-start, for branches alone.");
  private static final Setting<Pattern> BRANCH_STOP =
      marker("excl-br-stop", "As --excl-stop, for branches alone.");
  private static final Setting<Pattern> BLOCK =
      marker(
          "excl-block",
          "Exclude from a line with a match to the end of its block, item or match arm.");
  private static final Setting<Boolean> WARN_OF_HITS =
      SECTION.flag("warn-excluded-hits", "Warn of each exclusion whose code ran.");
  private static final Setting<Boolean> REQUIRE_REASON =
      SECTION.flag("require-reason", "Warn of each marker without a reason after it.");
  private static final Setting<Boolean> LIST =
      SECTION.flag(
          "list-exclusions",
          "List file, lines, marker, reason and hits of each exclusion on standard error.");

  private MarkerSettings() {}

  private static Setting<Pattern> marker(String key, String help) {
    return SECTION.regex(key, help).repeatable();
  }

  /** Adds the markers. A missing source is worth a warning once the user has shown an interest. */
  static void addTo(Exclusions.Builder exclusions, Job job) {
    Settings given = job.given;
    Markers markers = given.isOn(NO_DEFAULTS) ? Markers.none() : Markers.defaults();
    boolean interested = given.has(PathSettings.SOURCE_ROOT);
    for (Setting<Pattern> own :
        List.of(LINE, START, STOP, BRANCH_LINE, BRANCH_START, BRANCH_STOP, BLOCK)) {
      for (Pattern pattern : given.all(own)) {
        markers = with(markers, own, pattern);
        interested = true;
      }
    }
    exclusions.markers(given.isOn(NO_MARKERS) ? Markers.none() : markers);
    if (interested && job.caller.expectsEverySource()) {
      exclusions.warnOfMissingSources();
    }
    if (given.isOn(WARN_OF_HITS)) {
      exclusions.warnOfHits();
    }
    if (given.isOn(REQUIRE_REASON)) {
      exclusions.requireReason();
    }
  }

  private static Markers with(Markers markers, Setting<Pattern> setting, Pattern pattern) {
    Map<Setting<Pattern>, Function<Pattern, Markers>> meanings =
        Map.of(
            LINE, markers::withLine,
            START, markers::withStart,
            STOP, markers::withStop,
            BRANCH_LINE, markers::withBranchLine,
            BRANCH_START, markers::withBranchStart,
            BRANCH_STOP, markers::withBranchStop);
    return meanings.getOrDefault(setting, markers::withBlock).apply(pattern);
  }

  static void listExclusions(Report report, Job job) {
    for (FileCoverage file : job.given.isOn(LIST) ? report.files() : List.<FileCoverage>of()) {
      for (Exclusion exclusion : file.exclusions()) {
        String reason = exclusion.reason().isEmpty() ? "no reason" : exclusion.reason();
        String hits = exclusion.hits() + (exclusion.hits() == 1 ? " hit" : " hits");
        job.caller.list(
            "excluded",
            String.join(
                ": ",
                file.path() + ":" + exclusion.lines(),
                exclusion.marker(),
                reason + " (" + hits + ")"));
      }
    }
  }
}
