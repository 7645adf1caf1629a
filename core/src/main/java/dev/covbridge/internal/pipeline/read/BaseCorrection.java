package dev.covbridge.internal.pipeline.read;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.path.FileIdentity;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Finds the reports that do not lie where their paths start. A baseline or a shard that was copied
 * out of its package finds none of its files, and would count apart from the package's own report.
 * It takes that report's base, if no other folder has as many of its files.
 */
final class BaseCorrection {
  private final FileIdentity identity;
  private final Set<String> earlierBases;
  private final Set<String> bases;
  private final Map<String, List<String>> foldersByPath = new HashMap<>();

  /**
   * Takes the reports that were read together, and the bases of the reports that those will be
   * compared with.
   */
  BaseCorrection(Collection<SeenReport> reports, Set<String> earlierBases, FileIdentity identity) {
    this.identity = identity;
    this.earlierBases = earlierBases;
    this.bases = new HashSet<>(earlierBases);
    reports.forEach(report -> bases.addAll(report.bases()));
  }

  /** Returns by a report's name where it should count as lying; empty for the root. */
  Map<String, String> locationsOf(Collection<SeenReport> reports) {
    Map<String, String> locations = new HashMap<>();
    for (SeenReport report : reports) {
      List<String> folders = foldersThatFit(report);
      List<String> compared = folders.stream().filter(earlierBases::contains).toList();
      List<String> chosen = compared.size() == 1 ? compared : folders;
      if (report.startsFromRoot()) {
        locations.put(report.name(), "");
      } else if (chosen.size() == 1 && bases.contains(chosen.get(0))) {
        locations.put(report.name(), chosen.get(0) + "/report");
      }
    }
    return locations;
  }

  /** Warns of the reports that still may be of the same files as others, and count apart. */
  void warn(Collection<SeenReport> reports, Consumer<Diagnostic> log) {
    for (SeenReport report : reports) {
      foldersThatFit(report).stream()
          .filter(bases::contains)
          .findFirst()
          .ifPresent(
              folder ->
                  log.accept(
                      Diagnostic.of(
                              Kind.SHARED_PATH,
                              Position.of(report.name()),
                              "its paths are not found, and may start from "
                                  + folder
                                  + " as another report's do; kept apart")
                          .withAdvice("state the folder that each report's paths start from")));
    }
  }

  /** Returns the sorted folders that have the most of a report's lost paths, and over half. */
  private List<String> foldersThatFit(SeenReport report) {
    if (bases.isEmpty() || report.lostPaths().isEmpty()) {
      return List.of();
    }
    Map<String, Integer> filesByFolder = new TreeMap<>();
    for (String path : report.lostPaths()) {
      for (String folder : foldersByPath.computeIfAbsent(path, this::foldersThatHave)) {
        filesByFolder.merge(folder, 1, Integer::sum);
      }
    }
    int most = filesByFolder.values().stream().reduce(0, Math::max);
    filesByFolder
        .values()
        .removeIf(files -> files < most || 2 * files <= report.lostPaths().size());
    return List.copyOf(filesByFolder.keySet());
  }

  private List<String> foldersThatHave(String path) {
    return identity.search(path.substring(path.lastIndexOf('/') + 1)).stream()
        .filter(source -> source.endsWith("/" + path))
        .map(source -> source.substring(0, source.length() - path.length() - 1))
        .toList();
  }
}
