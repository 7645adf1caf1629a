package dev.covbridge.internal.pipeline.read;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.Support;
import dev.covbridge.internal.pipeline.open.InputFile;
import dev.covbridge.io.FoundInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A report that was read.
 *
 * @param name what messages call it
 * @param reach how it was reached
 * @param format its format
 * @param bases the folders below the root that its paths start from
 * @param fingerprint its {@link RunFingerprint}
 * @param richness how many kinds of data it has
 * @param sources which sources its paths lead to here
 * @param branches which of its branches were taken
 * @param startsFromRoot whether its paths were wrongly taken from a folder below the root
 * @param lostPaths a sample of its relative paths, if none of them was found
 */
record SeenReport(
    String name,
    InputFile.Reach reach,
    Format format,
    List<String> bases,
    long fingerprint,
    int richness,
    RunFingerprint.Detail sources,
    RunFingerprint.Detail branches,
    boolean startsFromRoot,
    List<String> lostPaths) {
  /**
   * The user's own choice first; then a report whose paths fit this machine, the one that holds
   * most, and the format that can.
   */
  private static final Comparator<SeenReport> BEST_FIRST =
      Comparator.comparing((SeenReport report) -> report.reach() == InputFile.Reach.FOUND)
          .thenComparingLong(report -> -report.sources().extent())
          .thenComparingInt(report -> -report.richness())
          .thenComparingLong(
              report ->
                  -Arrays.stream(Feature.values())
                      .filter(f -> f.supportIn(report.format()) == Support.FULL)
                      .count())
          .thenComparing(SeenReport::name);

  /**
   * Returns each found report that repeats a run in another format, with the report that counts.
   */
  static SortedMap<String, Map.Entry<SeenReport, SeenReport>> repeatsAmong(
      Collection<SeenReport> reports) {
    Map<String, List<SeenReport>> runs = new HashMap<>();
    for (SeenReport report : reports) {
      if (report.fingerprint() != 0) {
        runs.computeIfAbsent(report.folder() + report.fingerprint(), run -> new ArrayList<>(1))
            .add(report);
      }
    }
    SortedMap<String, Map.Entry<SeenReport, SeenReport>> repeats = new TreeMap<>();
    for (List<SeenReport> run : runs.values()) {
      while (run.stream().anyMatch(report -> !report.hasFormatOf(run.get(0)))) {
        SeenReport best = Collections.min(run, BEST_FIRST);
        run.stream()
            .filter(best::agreesWith)
            .filter(report -> report.reach() == InputFile.Reach.FOUND && !report.hasFormatOf(best))
            .forEach(report -> repeats.put(report.name(), Map.entry(report, best)));
        run.removeIf(best::agreesWith);
      }
    }
    return repeats;
  }

  FoundInput asRead() {
    return FoundInput.read(
        name,
        format.id(),
        bases,
        switch (reach) {
          case NAMED -> "it was named";
          case MATCHED -> "it matches a glob";
          case FOUND -> "it was found by a search";
        });
  }

  private boolean agreesWith(SeenReport other) {
    return !sources.contradicts(other.sources) && !branches.contradicts(other.branches);
  }

  private boolean hasFormatOf(SeenReport other) {
    return format.id().equals(other.format.id());
  }

  private String folder() {
    return name.substring(
        0, Math.max(name.replace('\\', '/').lastIndexOf('/'), name.lastIndexOf('!')) + 1);
  }
}
