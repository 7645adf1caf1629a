package dev.covbridge.internal.pipeline.read;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Support;
import dev.covbridge.internal.place.Folders;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.SourcePaths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the reports of one folder whose run another report there holds too. */
final class RepeatedRuns {
  /**
   * First a report whose paths lead to the sources or fit the user's rules; then the one that holds
   * most, one that can be written back without loss, and the format that can hold most.
   */
  private static final Comparator<Run> BEST_FIRST =
      Comparator.comparing((Run run) -> !run.isPlaced())
          .thenComparingInt(run -> -run.kinds().cardinality())
          .thenComparingLong(run -> -run.functions())
          .thenComparing(run -> !run.report().format().canWrite())
          .thenComparingLong(
              run ->
                  -Arrays.stream(Feature.values())
                      .filter(feature -> feature.supportIn(run.report().format()) == Support.FULL)
                      .count())
          .thenComparing(run -> run.report().name());

  /**
   * A report, and what it holds.
   *
   * @param kinds the kinds of data beyond lines that it has. Statements are not among them, so that
   *     Jest's folder gives its tracefile, which converts without loss, and not its JSON
   */
  private record Run(PlacedReport report, boolean isPlaced, BitSet kinds, long functions) {}

  private RepeatedRuns() {}

  /** Returns, by the name of each report to leave out, the report that holds its run. */
  static Map<String, PlacedReport> among(List<PlacedReport> reports, Reading reading) {
    Map<String, PlacedReport> holders = secondChoices(reports, reading);
    finalReports(reports)
        .forEach((raw, last) -> holders.put(raw, holders.getOrDefault(last.name(), last)));
    Map<Long, List<PlacedReport>> alike = new HashMap<>();
    for (PlacedReport report : reports) {
      if (!holders.containsKey(report.name()) && report.fingerprint() != 0) {
        alike.computeIfAbsent(report.fingerprint(), any -> new ArrayList<>(1)).add(report);
      }
    }
    for (List<PlacedReport> group : alike.values()) {
      if (group.stream().map(report -> report.format().id()).distinct().count() > 1) {
        List<Run> counted = new ArrayList<>();
        for (Run run :
            group.stream().map(each -> runOf(each, reading)).sorted(BEST_FIRST).toList()) {
          counted.stream()
              .filter(better -> holdsAllOf(better, run, reading))
              .findFirst()
              .ifPresentOrElse(
                  better -> holders.put(run.report().name(), better.report()),
                  () -> counted.add(run));
        }
      }
    }
    return holders;
  }

  /** A format may say that its reports give way to those of any other. */
  private static Map<String, PlacedReport> secondChoices(
      List<PlacedReport> reports, Reading reading) {
    Map<String, PlacedReport> holders = new HashMap<>();
    List<PlacedReport> second =
        reports.stream().filter(report -> report.format().isSecondChoice()).toList();
    for (PlacedReport report :
        reports.stream().sorted(Comparator.comparing(PlacedReport::name)).toList()) {
      if (holders.size() < second.size() && !report.format().isSecondChoice()) {
        FirstChoice first = new FirstChoice(report, reading.checkout());
        second.stream()
            .filter(first::holdsRunOf)
            .forEach(each -> holders.putIfAbsent(each.name(), report));
      }
    }
    return holders;
  }

  /** A format may say that its raw file gives way to the final one beside it. */
  private static Map<String, PlacedReport> finalReports(List<PlacedReport> reports) {
    Map<String, PlacedReport> holders = new HashMap<>();
    for (PlacedReport raw : reports) {
      raw.format()
          .finalReportOf(fileName(raw))
          .flatMap(
              name ->
                  reports.stream()
                      .filter(other -> fileName(other).equals(name) && isOneFormat(raw, other))
                      .findFirst())
          .ifPresent(other -> holders.put(raw.name(), other));
    }
    return holders;
  }

  private static String fileName(PlacedReport report) {
    return Folders.nameOf(report.name().replace('\\', '/').replace('!', '/'));
  }

  private static boolean isOneFormat(PlacedReport a, PlacedReport b) {
    return a.format().id().equals(b.format().id());
  }

  /** Where two reports of a run spell its files differently, even a poorer one must stand alone. */
  private static boolean holdsAllOf(Run better, Run other, Reading reading) {
    BitSet lacking = (BitSet) other.kinds().clone();
    lacking.andNot(better.kinds());
    SameRun comparison = new SameRun(better.report(), other.report(), reading.checkout());
    return !isOneFormat(better.report(), other.report())
        && comparison.holds()
        && (lacking.isEmpty() || !comparison.hasEqualPaths());
  }

  private static Run runOf(PlacedReport report, Reading reading) {
    PathRules rules = reading.settings().paths();
    BitSet kinds = new BitSet();
    boolean isPlaced = false;
    long functions = 0;
    for (PlacedFile each : report.files()) {
      FileCoverage file = each.file();
      String spelled = each.spellings().get(0);
      isPlaced |=
          reading.checkout().exists(file.path())
              || !rules.rewrite(spelled).equals(SourcePaths.normalize(spelled));
      functions += file.functionsInAnyOrder().size();
      boolean[] has = {
        file.countedBranches().size() + file.talliedBranches().size() > 0,
        file.countedBranches().size() > 0,
        !file.functionsInAnyOrder().isEmpty(),
        !file.functionsInAnyOrder().isEmpty()
            && !file.functionsInAnyOrder().get(0).regions().isEmpty(),
        !file.decisions().isEmpty()
      };
      for (int kind = 0; kind < has.length; kind++) {
        kinds.set(kind, has[kind] || kinds.get(kind));
      }
    }
    return new Run(report, isPlaced, kinds, functions);
  }
}
