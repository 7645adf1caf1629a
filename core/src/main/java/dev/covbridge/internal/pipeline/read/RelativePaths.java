package dev.covbridge.internal.pipeline.read;

import dev.covbridge.internal.helper.files.ProjectFiles;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What became of one report's relative paths. Each is placed as it comes, so only all of them
 * together show whether the report's own folder was the right place to start from.
 */
final class RelativePaths {
  private static final int SAMPLE = 16;

  private final FileIdentity files;
  private final Sources sources;
  private final PlacedFiles ofAllReports;

  /** The paths that a base changed, as they were before that. */
  private final Set<String> placed = new HashSet<>();

  private final Set<String> foundFromRoot = new HashSet<>();
  private final Map<String, Lines> notFound = new LinkedHashMap<>();

  RelativePaths(FileIdentity files, Sources sources, PlacedFiles ofAllReports) {
    this.files = files;
    this.sources = sources;
    this.ofAllReports = ofAllReports;
  }

  /** Takes a path as the user's rules left it, and its record as it was then located. */
  void add(String path, FileCoverage located) {
    if (SourcePaths.isAbsolute(path)) {
      return;
    }
    if (!path.equals(located.path())) {
      placed.add(path);
      if (located.path().endsWith("/" + path)) {
        String base = located.path().substring(0, located.path().length() - path.length() - 1);
        ofAllReports.add(PlacedFiles.Listing.of(path, located.lines()), base);
      }
    } else if (files.exists(path)) {
      foundFromRoot.add(path);
    } else {
      notFound.put(path, located.lines());
    }
  }

  /**
   * Tells whether the paths start from the root after all. A report in {@code cart} that lists
   * {@code cart/src/a.js} means the root's file by {@code src/a.js}, where the root has one.
   */
  boolean startFromRoot() {
    return !placed.isEmpty()
        && files.basesUsed().stream()
            .anyMatch(base -> foundFromRoot.stream().anyMatch(path -> path.startsWith(base + "/")))
        && placed.stream().allMatch(files::exists);
  }

  /**
   * Returns the first files of a report that seems to have been moved: it found none of them, and
   * lies in no package. Otherwise returns none.
   */
  List<PlacedFiles.Listing> sampleIfMoved() {
    if (notFound.isEmpty() || !placed.isEmpty() || !foundFromRoot.isEmpty() || liesInAPackage()) {
      return List.of();
    }
    return notFound.entrySet().stream()
        .limit(SAMPLE)
        .map(file -> PlacedFiles.Listing.of(file.getKey(), file.getValue()))
        .toList();
  }

  /**
   * Returns the paths that were not found, though the report's others were in one package, with
   * what each would be there. A generated file that is gone is such a path.
   */
  Map<String, String> missingFromPackage() {
    Map<String, String> missing = new HashMap<>();
    List<String> bases = files.basesUsed();
    if (!notFound.isEmpty()
        && !placed.isEmpty()
        && bases.size() == 1
        && ProjectFiles.areIn(bases.get(0), files::exists)) {
      for (String path : notFound.keySet()) {
        String topFolder = path.substring(0, Math.max(0, path.indexOf('/')));
        if (sources.mayHaveFolder(sources.resolve(SourcePaths.resolve(bases.get(0), topFolder)))) {
          missing.put(path, SourcePaths.resolve(bases.get(0), path));
        }
      }
    }
    return missing;
  }

  private boolean liesInAPackage() {
    String folder = files.reportFolder().flatMap(sources::relativize).orElse("");
    for (; !folder.isEmpty(); folder = folder.substring(0, Math.max(0, folder.lastIndexOf('/')))) {
      if (ProjectFiles.areIn(folder, files::exists)) {
        return true;
      }
    }
    return false;
  }
}
