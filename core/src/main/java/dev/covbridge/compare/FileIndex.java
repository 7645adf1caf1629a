package dev.covbridge.compare;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * One name for each file of some reports, however they and a patch spell its path: the path below a
 * source root, or the absolute one where files under several roots would share that.
 */
final class FileIndex {
  private final Sources sources;
  private final Map<String, String> nameByPlace = new HashMap<>();

  FileIndex(Sources sources, Report... reports) {
    this.sources = sources;
    Map<String, Set<String>> placesByName = new HashMap<>();
    for (Report report : reports) {
      for (FileCoverage file : report.files()) {
        placesByName
            .computeIfAbsent(shorten(file.path()), name -> new TreeSet<>())
            .add(place(file.path(), sources));
      }
    }
    new TreeMap<>(placesByName)
        .forEach(
            (name, places) ->
                places.forEach(
                    place -> nameByPlace.putIfAbsent(place, places.size() == 1 ? name : place)));
  }

  /** Returns the one path that all spellings of a file share. */
  static String place(String path, Sources sources) {
    String absolute = sources.resolve(path);
    for (String root : sources.roots()) {
      if (SourcePaths.relativize(root, absolute).isPresent()) {
        return absolute;
      }
    }
    // The path may go through the target of a root that is a symbolic link.
    return sources.relativize(absolute).map(sources::resolve).orElse(absolute);
  }

  /** Returns the files of one of the reports by name. */
  Map<String, FileCoverage> files(Report report) {
    Map<String, FileCoverage> files = new HashMap<>();
    for (FileCoverage file : report.files()) {
      String name = nameByPlace.getOrDefault(place(file.path(), sources), file.path());
      files.put(files.containsKey(name) ? file.path() : name, file);
    }
    return files;
  }

  /** Returns the name of a patch's path, which may start at any root. The empty one stays empty. */
  String ofPatch(String path) {
    if (path.isEmpty()) {
      return path;
    }
    return Stream.concat(
            Stream.of(place(path, sources)),
            sources.roots().stream().map(root -> SourcePaths.resolve(root, path)))
        .map(nameByPlace::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(shorten(path));
  }

  String shorten(String path) {
    return sources.relativize(path).orElse(path);
  }
}
