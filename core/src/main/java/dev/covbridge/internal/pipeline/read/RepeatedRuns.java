package dev.covbridge.internal.pipeline.read;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Support;
import dev.covbridge.internal.pipeline.open.InputFile;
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
import java.util.function.Consumer;

/** Finds the reports of one folder that hold one run in several formats. */
final class RepeatedRuns {
  /**
   * The user's own choice first; then a report whose paths fit this machine or the user's rules,
   * the one that holds most, one that can be written back without loss, and the format that can
   * hold most.
   */
  private static final Comparator<SeenReport> BEST_FIRST =
      Comparator.comparing((SeenReport report) -> report.reach() == InputFile.Reach.FOUND)
          .thenComparing(report -> report.run().source().isEmpty() && !report.rewritten())
          .thenComparingInt(report -> -report.run().richness())
          .thenComparingLong(report -> -report.run().functions())
          .thenComparing(report -> !report.format().canWrite())
          .thenComparingLong(
              report ->
                  -Arrays.stream(Feature.values())
                      .filter(f -> f.supportIn(report.format()) == Support.FULL)
                      .count())
          .thenComparing(SeenReport::name);

  private RepeatedRuns() {}

  /**
   * Returns each report that was reached in that way and repeats a run in another format, with the
   * report that counts.
   */
  static SortedMap<String, Map.Entry<SeenReport, SeenReport>> among(
      Collection<SeenReport> reports, InputFile.Reach reach) {
    Map<String, List<SeenReport>> runs = new HashMap<>();
    for (SeenReport report : reports) {
      if (report.run().lines() != 0) {
        runs.computeIfAbsent(report.folder() + report.run().lines(), run -> new ArrayList<>(1))
            .add(report);
      }
    }
    SortedMap<String, Map.Entry<SeenReport, SeenReport>> repeats = new TreeMap<>();
    for (List<SeenReport> run : runs.values()) {
      while (run.stream().anyMatch(report -> !report.hasFormatOf(run.get(0)))) {
        SeenReport best = Collections.min(run, BEST_FIRST);
        run.stream()
            .filter(best::agreesWith)
            .filter(report -> report.reach() == reach && !report.hasFormatOf(best))
            .forEach(report -> repeats.put(report.name(), Map.entry(report, best)));
        run.removeIf(best::agreesWith);
      }
    }
    return repeats;
  }

  /** Tells of the repeats that could not be left out: those that a glob or a stream brought. */
  static void tellOfCounted(
      Collection<SeenReport> files, Collection<SeenReport> streams, Consumer<Diagnostic> log) {
    for (Map.Entry<SeenReport, SeenReport> pair : among(files, InputFile.Reach.MATCHED).values()) {
      log.accept(
          countedTwice(Kind.REPEATED_RUN, pair)
              .withAdvice("name their folder, in which a run counts once"));
    }
    for (Map.Entry<SeenReport, SeenReport> pair : among(streams, InputFile.Reach.FOUND).values()) {
      // Under the same paths only the counts double. Under others, the files may too.
      Kind kind =
          pair.getKey().run().paths() == pair.getValue().run().paths()
              ? Kind.REPEATED_RUN
              : Kind.MERGE_CONFLICT;
      log.accept(
          countedTwice(kind, pair)
              .withAdvice("give the archive as a file, in which a run counts once"));
    }
  }

  private static Diagnostic countedTwice(Kind kind, Map.Entry<SeenReport, SeenReport> pair) {
    return Diagnostic.of(
        kind,
        Position.of(pair.getKey().name()),
        "this is the same run as " + pair.getValue().name() + ", and its counts were added too");
  }
}
