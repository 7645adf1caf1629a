package dev.covbridge.internal.pipeline.read;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.format.Format;
import dev.covbridge.internal.helper.log.DiagnosticLog;
import dev.covbridge.internal.pipeline.open.InputFile;
import dev.covbridge.internal.place.Site;
import dev.covbridge.source.SourcePaths;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Holds each report until all is decided about it, and then hands it to the sum. Thread-safe.
 *
 * <p>Most wait for nothing. One that a search found waits for the rest of its folder, which may
 * hold its run in another format. A tied one waits for all other reports, which may break the tie.
 * A part of a build's report waits for the other parts.
 */
final class PendingReports {
  /** A folder with more reports of one format than this, and more items, holds shards. */
  private static final int SHARDS = 12;

  private static final long SHARD_ITEMS = 1_000_000;

  private final Reading reading;
  private final ReportSum sum;
  private final Map<String, Folder> folders = new ConcurrentHashMap<>();
  private final Queue<List<PlacedReport>> tied = new ConcurrentLinkedQueue<>();
  private final Map<Path, Build> builds = new ConcurrentHashMap<>();

  private record Build(ReportRecords records, Queue<ReadReport> parts) {}

  /** The waiting reports of one folder. Shards do not wait: together they may not fit in memory. */
  private static final class Folder {
    private final List<PlacedReport> waiting = new ArrayList<>();
    private final Map<String, Integer> reportsByFormat = new HashMap<>();
    private int mostOfOneFormat;
    private long items;

    /** Takes a report, and returns those that wait no longer. */
    synchronized List<PlacedReport> add(PlacedReport report) {
      waiting.add(report);
      items += report.items();
      mostOfOneFormat =
          Math.max(mostOfOneFormat, reportsByFormat.merge(report.format().id(), 1, Integer::sum));
      return mostOfOneFormat > SHARDS && items > SHARD_ITEMS ? takeAll() : List.of();
    }

    synchronized List<PlacedReport> takeAll() {
      List<PlacedReport> all = List.copyOf(waiting);
      waiting.clear();
      return all;
    }
  }

  PendingReports(Reading reading, ReportSum sum) {
    this.reading = reading;
    this.sum = sum;
  }

  /** Returns where the records of an input go. The parts of a build's report share that. */
  ReportRecords recordsFor(InputFile input) {
    Optional<Path> build = input.build();
    return build.isEmpty()
        ? newRecords(input.name(), input.location(), input.chosenLabels())
        : builds
            .computeIfAbsent(build.get(), folder -> newBuild(folder, input.chosenLabels()))
            .records();
  }

  private Build newBuild(Path folder, Set<String> labels) {
    // The report lies in the folder, under any name.
    String location = SourcePaths.normalize(folder.toAbsolutePath() + "/report");
    return new Build(
        newRecords(folder.toString(), location, labels), new ConcurrentLinkedQueue<>());
  }

  private ReportRecords newRecords(String name, String location, Set<String> labels) {
    return new ReportRecords(
        reading.siteOf(name, location, labels),
        DiagnosticLog.foldingUnless(reading.settings().allWarnings()));
  }

  void add(ReadReport read) throws IOException {
    InputFile input = read.input();
    Build build = input.build().map(builds::get).orElse(null);
    if (build != null) {
      build.parts().add(read);
      return;
    }
    PlacedReport report = PlacedReport.of(read, reading, Site.Neighbours.NONE);
    List<PlacedReport> ready =
        input.searched()
            ? folders.computeIfAbsent(input.folder(), any -> new Folder()).add(report)
            : List.of(report);
    for (PlacedReport each : ready) {
      sum.findings().addUncompared(each);
      decide(List.of(each));
    }
  }

  void passOver(InputFile input, Format format, Diagnostic error) {
    sum.findings().addBroken(input, format, error);
  }

  void folderEnded(String name) throws IOException {
    Folder folder = folders.remove(name);
    if (folder != null) {
      decide(folder.takeAll());
    }
  }

  /** Decides about what still waits, once every input was read. */
  void finish() throws IOException {
    for (Map.Entry<Path, Build> build : builds.entrySet()) {
      List<ReadReport> parts = List.copyOf(build.getValue().parts());
      if (!parts.isEmpty()) {
        parts.forEach(part -> sum.findings().addFormat(part.format()));
        ReadReport whole = ReadReport.whole(build.getKey(), parts);
        decide(List.of(PlacedReport.of(whole, reading, Site.Neighbours.NONE)));
      }
    }
    if (!tied.isEmpty()) {
      breakTies();
    }
  }

  private void breakTies() throws IOException {
    // No tie is broken by another one, so their order does not matter.
    tied.stream()
        .flatMap(List::stream)
        .filter(report -> !report.isTied())
        .forEach(report -> report.files().forEach(sum.neighbours()::add));
    for (List<PlacedReport> reports :
        reading.idleThreads().map(List.copyOf(tied), this::placeAgain)) {
      dropRepeatsAndMerge(reports);
    }
  }

  private List<PlacedReport> placeAgain(List<PlacedReport> reports) throws IOException {
    List<PlacedReport> placed = new ArrayList<>();
    for (PlacedReport report : reports) {
      placed.add(
          report.isTied() ? PlacedReport.of(report.read(), reading, sum.neighbours()) : report);
    }
    return placed;
  }

  private void decide(List<PlacedReport> ofOneFolder) throws IOException {
    if (ofOneFolder.stream().anyMatch(PlacedReport::isTied)) {
      tied.add(ofOneFolder);
    } else {
      dropRepeatsAndMerge(ofOneFolder);
    }
  }

  private void dropRepeatsAndMerge(List<PlacedReport> ofOneFolder) throws IOException {
    if (ofOneFolder.size() == 1) {
      sum.add(ofOneFolder.get(0));
      return;
    }
    Map<String, PlacedReport> holders = RepeatedRuns.among(ofOneFolder, reading);
    Map<String, List<PlacedReport>> repeatsByHolder =
        ofOneFolder.stream()
            .filter(report -> holders.containsKey(report.name()))
            .collect(groupingBy(report -> requireNonNull(holders.get(report.name())).name()));
    for (PlacedReport report : ofOneFolder) {
      PlacedReport holder = holders.get(report.name());
      if (holder == null) {
        List<PlacedReport> repeats = repeatsByHolder.get(report.name());
        sum.add(repeats == null ? report : report.withTestsOf(repeats));
      } else {
        sum.findings().addRepeat(report, holder);
      }
    }
  }
}
