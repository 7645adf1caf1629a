package dev.covbridge.compare;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Gives each file one name, so that reports and a patch can be matched however they spell its path.
 * The name is the path below a source root, such as {@code src/a.c}. If files under two roots would
 * get the same name, each is named by its absolute path.
 */
final class CommonFileNames {
  private final Sources sources;
  private final FileIdentity identity;
  private final Map<String, String> nameByPlace = new HashMap<>();

  CommonFileNames(Sources sources, Report... reports) {
    this.sources = sources;
    this.identity = FileIdentity.of(sources);
    Map<String, Set<String>> placesByName = new HashMap<>();
    for (Report report : reports) {
      for (FileCoverage file : report.files()) {
        placesByName
            .computeIfAbsent(shorten(file.path()), name -> new TreeSet<>())
            .add(identity.key(file.path()));
      }
    }
    new TreeMap<>(placesByName)
        .forEach(
            (name, places) ->
                places.forEach(
                    place -> nameByPlace.putIfAbsent(place, places.size() == 1 ? name : place)));
  }

  /** Returns the files of one of the reports by name. */
  Map<String, FileCoverage> files(Report report) {
    Map<String, FileCoverage> files = new HashMap<>();
    for (FileCoverage file : identity.unify(report, diagnostic -> {}).files()) {
      String name = nameByPlace.getOrDefault(identity.key(file.path()), file.path());
      files.put(name, file);
    }
    return files;
  }

  /** Returns the name of a patch's path, which may start at any root. The empty one stays empty. */
  String ofPatch(String path) {
    return path.isEmpty() ? path : find(path).orElse(shorten(path));
  }

  /** Tells whether a patch's path is a file of the reports. */
  boolean has(String path) {
    return find(path).isPresent();
  }

  private Optional<String> find(String path) {
    return Stream.concat(
            Stream.of(path), sources.roots().stream().map(root -> SourcePaths.resolve(root, path)))
        .map(identity::key)
        .map(nameByPlace::get)
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** Returns a patch's path from its root, unless that would lead to a file of an earlier root. */
  String shown(String path) {
    String below = shorten(path);
    return identity.key(below).equals(identity.key(path)) || !sources.exists(below) ? below : path;
  }

  private String shorten(String path) {
    return sources.relativize(path).orElse(path);
  }
}
