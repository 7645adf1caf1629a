package dev.covbridge.internal.pipeline.read;

import dev.covbridge.format.Format;
import dev.covbridge.internal.pipeline.open.InputFile;
import dev.covbridge.internal.place.Anchor;
import dev.covbridge.internal.place.PathRewriter;
import dev.covbridge.internal.place.Placement;
import dev.covbridge.internal.place.Site;
import dev.covbridge.io.FoundInput;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.TestRun;
import dev.covbridge.path.FileIdentity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * A report whose files have their paths in the checkout.
 *
 * @param read the report as it was read
 * @param files its records
 * @param placements its anchors
 */
record PlacedReport(ReadReport read, List<PlacedFile> files, List<Placement> placements) {
  /** Places a report. Its ties stay, unless the neighbours break them. */
  static PlacedReport of(ReadReport read, Reading reading, Site.Neighbours neighbours)
      throws IOException {
    ReportRecords records = read.records();
    FileIdentity identity = reading.identity();
    List<FileCoverage> spelled = records.spelled.result(records.log);
    ReportAnchors anchors =
        new ReportAnchors(
            spelled,
            reading.settings().paths(),
            reading.checkout(),
            records.site.beside(neighbours));
    List<PlacedFile> files =
        new ArrayList<>(
            reading.idleThreads().map(spelled, file -> place(file, anchors, records, identity)));
    for (FileCoverage file : records.lookedUp.result(records.log)) {
      Set<String> spellings = records.spellingsByPath.getOrDefault(file.path(), Set.of());
      files.add(PlacedFile.of(file, identity.key(file.path()), List.copyOf(spellings)));
    }
    List<Placement> placements = new ArrayList<>(records.placements);
    placements.addAll(anchors.placements());
    return new PlacedReport(read, files, placements);
  }

  /**
   * Returns this report with the tests that a repeat of its run names, if it names none itself.
   * coverage.py's XML counts in place of its JSON, though only that has the tests.
   */
  PlacedReport withTestsOf(List<PlacedReport> repeats) {
    if (statesTests()) {
      return this;
    }
    Map<String, List<TestRun>> testsByKey = new HashMap<>();
    repeats.stream()
        .filter(PlacedReport::statesTests)
        .min(Comparator.comparing(PlacedReport::name))
        .ifPresent(repeat -> repeat.files.forEach(f -> testsByKey.put(f.key(), f.file().tests())));
    List<PlacedFile> named = new ArrayList<>(files);
    named.replaceAll(
        each -> each.withTests(testsByKey.getOrDefault(each.key(), each.file().tests())));
    return new PlacedReport(read, named, placements);
  }

  private boolean statesTests() {
    return files.stream().flatMap(each -> each.file().tests().stream()).anyMatch(TestRun::isStated);
  }

  private static PlacedFile place(
      FileCoverage file, ReportAnchors anchors, ReportRecords records, FileIdentity identity) {
    FileCoverage moved = PathRewriter.move(file, anchors.locate(file.path()), anchors::locate);
    List<String> spellings = new ArrayList<>(List.of(file.path()));
    spellings.addAll(records.spellingsByPath.getOrDefault(file.path(), Set.of()));
    return PlacedFile.of(moved, identity.key(moved.path()), spellings);
  }

  InputFile input() {
    return read.input();
  }

  String name() {
    return read.input().name();
  }

  Format format() {
    return read.format();
  }

  boolean isTied() {
    return placements.stream().anyMatch(placement -> !placement.tie().isEmpty());
  }

  /** Returns a hash that the report's run has in every format; 0 if it has no lines. */
  long fingerprint() {
    long sum = 0;
    for (PlacedFile file : files) {
      sum += file.file().lines().size() > 0 ? file.fingerprint() : 0;
    }
    return sum;
  }

  /** Returns the number of its lines, branches and functions, which its memory follows. */
  long items() {
    long items = 0;
    for (PlacedFile each : files) {
      FileCoverage file = each.file();
      items += file.lines().size() + file.countedBranches().size();
      items += file.functionsInAnyOrder().size();
    }
    return items;
  }

  /** Returns the sorted folders of its anchors, without the root. */
  List<String> bases() {
    SortedSet<String> folders = new TreeSet<>();
    for (Placement placement : placements) {
      folders.add(placement.anchor().orElse(Anchor.ROOT).folder());
    }
    folders.remove("");
    return List.copyOf(folders);
  }

  FoundInput asRead() {
    StringBuilder reason =
        new StringBuilder(
            switch (input().reach()) {
              case NAMED -> "it was named";
              case MATCHED -> "it matches a glob";
              case FOUND -> "it was found by a search";
            });
    // Beside an anchor, paths that no folder has are those of the system's headers and their like.
    boolean anyPlaced = false;
    for (Placement placement : placements) {
      anyPlaced |= placement.anchor().isPresent();
    }
    Set<String> said = new HashSet<>();
    for (Placement placement : placements) {
      String text = placement.toString();
      if ((!anyPlaced || placement.fitsAnyFolder()) && said.add(text)) {
        reason.append("; ").append(text);
      }
    }
    return FoundInput.read(name(), format().id(), bases(), reason.toString());
  }
}
