package dev.covbridge.path;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Chooses between the absolute and the relative path of files under a source root. */
final class Spellings {
  private Spellings() {}

  static Report unify(
      Report report, Sources sources, boolean allRelative, Consumer<Diagnostic> listener) {
    Map<String, String> renames =
        allRelative ? relative(report, sources, listener) : new HashMap<>();
    Map<String, String> byPlace = new HashMap<>();
    for (FileCoverage file : report.files()) {
      if (!SourcePaths.isAbsolute(file.path())) {
        byPlace.put(sources.resolve(file.path()), file.path());
      }
    }
    for (FileCoverage file : byPlace.isEmpty() ? List.<FileCoverage>of() : report.files()) {
      if (SourcePaths.isAbsolute(file.path())) {
        String place =
            sources.roots().size() == 1
                ? sources.relativize(file.path()).map(sources::resolve).orElse(file.path())
                : file.path();
        if (byPlace.containsKey(place)) {
          renames.put(file.path(), byPlace.get(place));
        }
      }
    }
    if (renames.isEmpty()) {
      return report;
    }
    UnaryOperator<String> rename = path -> renames.getOrDefault(path, path);
    Merger merger = new Merger();
    for (FileCoverage file : report.files()) {
      merger.add(Moves.move(file, rename.apply(file.path()), rename));
    }
    return merger.result(listener);
  }

  private static Map<String, String> relative(
      Report report, Sources sources, Consumer<Diagnostic> listener) {
    Map<String, List<String>> claims = new TreeMap<>();
    for (FileCoverage file : report.files()) {
      if (SourcePaths.isAbsolute(file.path())) {
        sources
            .relativize(file.path())
            .ifPresent(
                path -> claims.computeIfAbsent(path, key -> new ArrayList<>()).add(file.path()));
      }
    }
    Map<String, String> renames = new HashMap<>();
    claims.forEach(
        (path, claimants) -> {
          boolean contested =
              sources.roots().size() > 1
                  && (claimants.size() > 1
                      || sources.exists(path)
                      || report.file(path).isPresent());
          for (String absolute : claimants) {
            if (!contested || sources.resolve(path).equals(absolute)) {
              renames.put(absolute, path);
            } else {
              String message =
                  "kept absolute, since " + path + " means the file under another source root";
              listener.accept(Diagnostic.of(Kind.AMBIGUOUS_PATH, Position.of(absolute), message));
            }
          }
        });
    return renames;
  }
}
