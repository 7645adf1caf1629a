package dev.covbridge.path;

import dev.covbridge.internal.helper.files.ProjectFiles;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;

/**
 * The folder that one report's relative paths start from: a stated one, or the nearest that fits.
 */
final class ReportBase {
  private final FileIdentity identity;
  private final Sources sources;
  private final Optional<String> stated;

  /** The report's folder, then each above it, ending with its source root. */
  private final List<String> folders = new ArrayList<>();

  private final Map<String, List<String>> foldersByFirstSegment = new ConcurrentHashMap<>();
  private final Set<String> used = new ConcurrentSkipListSet<>();

  ReportBase(FileIdentity identity, Optional<String> stated, String location) {
    this.identity = identity;
    this.sources = identity.sources();
    this.stated = stated;
    String place = location.isEmpty() ? "" : identity.place(SourcePaths.normalize(location));
    Optional<String> below =
        place.isEmpty() ? Optional.empty() : sources.relativize(place).filter(place::endsWith);
    if (below.isPresent()) {
      int rootEnd = place.length() - below.get().length();
      for (int slash = place.lastIndexOf('/');
          slash >= rootEnd;
          slash = place.lastIndexOf('/', slash - 1)) {
        folders.add(place.substring(0, slash));
      }
      folders.add(place.substring(0, rootEnd));
    }
  }

  Optional<String> folder() {
    return folders.stream().findFirst();
  }

  List<String> used() {
    return List.copyOf(used);
  }

  /** Returns a relative path as it is spelled from the source root. */
  String place(String path) {
    if (stated.isPresent()) {
      used.add(stated.get().isEmpty() ? "." : stated.get());
      String placed = SourcePaths.resolve(stated.get(), path);
      return SourcePaths.isAbsolute(placed) ? fromRoot(placed) : placed;
    }
    for (String folder : foldersThatMayHave(path)) {
      String candidate = SourcePaths.resolve(folder, path);
      if (identity.exists(candidate)
          && (isRoot(folder) || !identity.exists(path) || isProject(folder))) {
        if (identity.key(candidate).equals(identity.key(path))) {
          return path;
        }
        used.add(sources.relativize(folder).orElse(SourcePaths.normalize(folder)));
        return fromRoot(candidate);
      }
    }
    return path;
  }

  /**
   * Thousands of shards name thousands of files, so a folder is first asked for the top segment.
   */
  private List<String> foldersThatMayHave(String path) {
    List<String> all =
        sources.roots().size() > 1 || folders.isEmpty()
            ? folders
            : folders.subList(0, folders.size() - 1);
    int start = 0;
    while (path.startsWith("../", start)) {
      start += "../".length();
    }
    int slash = path.indexOf('/', start);
    return slash < 0 || all.isEmpty()
        ? all
        : foldersByFirstSegment.computeIfAbsent(
            path.substring(0, slash),
            segment ->
                all.stream()
                    .filter(folder -> sources.mayHaveFolder(SourcePaths.resolve(folder, segment)))
                    .toList());
  }

  private boolean isRoot(String folder) {
    return folder.equals(folders.get(folders.size() - 1));
  }

  /** A build folder may hold copies of the root's sources, but it holds no project of its own. */
  private boolean isProject(String folder) {
    return ProjectFiles.areIn(folder, identity::exists);
  }

  /** A path stays absolute where the relative one would mean a file under another root. */
  private String fromRoot(String path) {
    return sources
        .relativize(path)
        .filter(below -> identity.key(below).equals(identity.key(path)))
        .orElse(path);
  }
}
