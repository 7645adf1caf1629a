package dev.covbridge.internal.pipeline.read;

import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.util.HashMap;
import java.util.HashSet;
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

  /** The paths that a base changed, as they were before that. */
  private final Set<String> placed = new HashSet<>();

  private final Set<String> foundFromRoot = new HashSet<>();
  private final Set<String> notFound = new HashSet<>();

  RelativePaths(FileIdentity files) {
    this.files = files;
  }

  /** Takes a path as the user's rules left it, and as it was then located. */
  void add(String rewritten, String located) {
    if (!SourcePaths.isAbsolute(rewritten)) {
      (!rewritten.equals(located) ? placed : files.exists(located) ? foundFromRoot : notFound)
          .add(rewritten);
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

  /** Returns some of the paths if none of them was found, and otherwise none. */
  List<String> sampleIfNoneFound() {
    return placed.isEmpty() && foundFromRoot.isEmpty()
        ? notFound.stream().sorted().limit(SAMPLE).toList()
        : List.of();
  }

  /**
   * Returns the paths that were not found, though the report's others were under one base, with
   * what each would be there. A generated file that is gone is such a path.
   */
  Map<String, String> missingUnderBase(Sources sources) {
    Map<String, String> missing = new HashMap<>();
    List<String> bases = files.basesUsed();
    if (!placed.isEmpty() && bases.size() == 1) {
      for (String path : notFound) {
        String topFolder = path.substring(0, Math.max(0, path.indexOf('/')));
        if (sources.mayHaveFolder(sources.resolve(SourcePaths.resolve(bases.get(0), topFolder)))) {
          missing.put(path, SourcePaths.resolve(bases.get(0), path));
        }
      }
    }
    return missing;
  }
}
