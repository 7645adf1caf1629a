package dev.covbridge.internal.pipeline.read;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.SourcePaths;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Finds the reports that do not lie where their paths start. A baseline or a shard that was copied
 * out of its package finds none of its files, and would count apart from the package's own report.
 * It takes that report's base, where nothing else fits.
 */
final class BaseCorrection {
  private final PlacedFiles placed;
  private final FileIdentity identity;
  private final Map<String, List<String>> sourcesByName = new HashMap<>();

  BaseCorrection(PlacedFiles placed, FileIdentity identity) {
    this.placed = placed;
    this.identity = identity;
  }

  /** Returns by a report's name the path under which it should be read; empty for the root. */
  Map<String, String> locationsOf(Collection<SeenReport> reports) {
    Map<String, String> locations = new HashMap<>();
    boolean alone = reports.size() == 1;
    for (SeenReport report : reports) {
      List<String> bases = basesThatFit(report, alone);
      if (report.startsFromRoot()) {
        locations.put(report.name(), "");
      } else if (bases.size() == 1 && (alone || !hasRival(bases.get(0), report))) {
        // Only the folder of a location counts, so any file name will do.
        locations.put(report.name(), bases.get(0) + "/report");
      }
    }
    return locations;
  }

  /** Warns of the reports that still may be of the same files as others, and count apart. */
  void warn(Collection<SeenReport> reports, Consumer<Diagnostic> log) {
    for (SeenReport report : reports) {
      List<String> bases = basesThatFit(report, reports.size() == 1);
      if (!bases.isEmpty()) {
        log.accept(
            Diagnostic.of(
                Kind.SHARED_PATH,
                Position.of(report.name()),
                "its paths are not found, and may start from "
                    + bases.get(0)
                    + " as another report's do; kept apart"));
      }
    }
  }

  /**
   * Returns the sorted bases of other reports that have most of a moved report's files. A shard
   * must also list a file just as they do. A report that is read alone, such as a baseline, may be
   * of another revision.
   */
  private List<String> basesThatFit(SeenReport report, boolean alone) {
    Set<String> bases = new TreeSet<>();
    report
        .movedFiles()
        .forEach(file -> bases.addAll(alone ? placed.bases() : placed.basesOf(file)));
    return bases.stream()
        .filter(base -> 2 * filesIn(base, report).size() > report.movedFiles().size())
        .toList();
  }

  /** Tells whether another folder has as many of a report's files as a base does. */
  private boolean hasRival(String base, SeenReport report) {
    List<String> found = filesIn(base, report);
    String probe = "/" + found.get(0);
    return sourcesByName
        .computeIfAbsent(probe.substring(probe.lastIndexOf('/') + 1), identity::search)
        .stream()
        .filter(source -> source.endsWith(probe))
        .map(source -> source.substring(0, source.length() - probe.length()))
        .anyMatch(folder -> !folder.equals(base) && filesIn(folder, report).size() >= found.size());
  }

  private List<String> filesIn(String folder, SeenReport report) {
    return report.movedFiles().stream()
        .map(PlacedFiles.Listing::path)
        .filter(path -> identity.exists(SourcePaths.resolve(folder, path)))
        .toList();
  }
}
