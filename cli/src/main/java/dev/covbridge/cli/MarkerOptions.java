package dev.covbridge.cli;

import dev.covbridge.exclude.Exclusions;
import dev.covbridge.exclude.Markers;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options for markers in the sources. */
final class MarkerOptions {
  @Option(names = "--no-markers", description = "Apply no marker, and read no source for them.")
  boolean none;

  @Option(
      names = "--no-default-markers",
      description = "Ignore LCOV_EXCL_LINE and its kin; apply only your own.")
  boolean noDefaults;

  @Option(
      names = "--excl-line",
      paramLabel = "REGEX",
      converter = OptionConverters.Regex.class,
      description = "Exclude each line with a match.")
  List<Pattern> lines = new ArrayList<>();

  @Option(
      names = "--excl-start",
      paramLabel = "REGEX",
      converter = OptionConverters.Regex.class,
      description = "Exclude from a line with a match to a stop, or to the end of the file.")
  List<Pattern> starts = new ArrayList<>();

  @Option(
      names = "--excl-stop",
      paramLabel = "REGEX",
      converter = OptionConverters.Regex.class,
      description = "End an excluded region before a line with a match.")
  List<Pattern> stops = new ArrayList<>();

  @Option(
      names = "--excl-br-line",
      paramLabel = "REGEX",
      converter = OptionConverters.Regex.class,
      description = "As --excl-line, for branches alone.")
  List<Pattern> branchLines = new ArrayList<>();

  @Option(
      names = "--excl-br-start",
      paramLabel = "REGEX",
      converter = OptionConverters.Regex.class,
      description = "As --excl-start, for branches alone.")
  List<Pattern> branchStarts = new ArrayList<>();

  @Option(
      names = "--excl-br-stop",
      paramLabel = "REGEX",
      converter = OptionConverters.Regex.class,
      description = "As --excl-stop, for branches alone.")
  List<Pattern> branchStops = new ArrayList<>();

  @Option(
      names = "--excl-block",
      paramLabel = "REGEX",
      converter = OptionConverters.Regex.class,
      description = "Exclude from a line with a match to the end of its block, item or match arm.")
  List<Pattern> blocks = new ArrayList<>();

  @Option(names = "--warn-excluded-hits", description = "Warn of each exclusion whose code ran.")
  boolean warnOfHits;

  @Option(
      names = "--require-reason",
      description = "Warn of each marker without a reason after it.")
  boolean requireReason;

  @Option(
      names = "--list-exclusions",
      description =
          "List file, lines, marker, reason and hits of each exclusion on standard error.")
  boolean list;

  /** Adds the markers. A missing source is worth a warning once the user has shown an interest. */
  void addTo(Exclusions.Builder exclusions, boolean rootsGiven) {
    Markers markers = noDefaults ? Markers.none() : Markers.defaults();
    markers = with(markers, lines, Markers::withLine);
    markers = with(markers, starts, Markers::withStart);
    markers = with(markers, stops, Markers::withStop);
    markers = with(markers, branchLines, Markers::withBranchLine);
    markers = with(markers, branchStarts, Markers::withBranchStart);
    markers = with(markers, branchStops, Markers::withBranchStop);
    markers = with(markers, blocks, Markers::withBlock);
    exclusions.markers(none ? Markers.none() : markers);
    if (rootsGiven
        || Stream.of(lines, starts, stops, branchLines, branchStarts, branchStops, blocks)
            .anyMatch(own -> !own.isEmpty())) {
      exclusions.warnOfMissingSources();
    }
    if (warnOfHits) {
      exclusions.warnOfHits();
    }
    if (requireReason) {
      exclusions.requireReason();
    }
  }

  void listExclusions(Report report, Messages messages) {
    for (FileCoverage file : list ? report.files() : List.<FileCoverage>of()) {
      for (Exclusion exclusion : file.exclusions()) {
        String reason = exclusion.reason().isEmpty() ? "no reason" : exclusion.reason();
        messages.print(
            "excluded",
            file.path()
                + ":"
                + exclusion.lines()
                + ": "
                + exclusion.marker()
                + ": "
                + reason
                + " ("
                + exclusion.hits()
                + (exclusion.hits() == 1 ? " hit)" : " hits)"),
            "");
      }
    }
  }

  private static Markers with(
      Markers markers, List<Pattern> patterns, BiFunction<Markers, Pattern, Markers> add) {
    Markers result = markers;
    for (Pattern pattern : patterns) {
      result = add.apply(result, pattern);
    }
    return result;
  }
}
