package dev.covbridge.path;

import static java.util.Objects.requireNonNull;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.internal.place.PathRewriter;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Gives each file of a report one path, where its inputs spelled it in several ways. */
final class SpellingChoice {
  private final FileIdentity identity;
  private final Report report;
  private final Consumer<Diagnostic> listener;
  private final Map<String, List<String>> spellingsByKey = new LinkedHashMap<>();

  /** The path here of each file that has another machine's. */
  private final Map<String, String> foreign = new HashMap<>();

  SpellingChoice(FileIdentity identity, Report report, Consumer<Diagnostic> listener) {
    this.identity = identity;
    this.report = report;
    this.listener = listener;
    for (FileCoverage file : report.files()) {
      spellingsByKey
          .computeIfAbsent(identity.key(pathHere(file)), key -> new ArrayList<>(1))
          .add(pathHere(file));
      if (!pathHere(file).equals(file.path())) {
        foreign.put(file.path(), pathHere(file));
      }
    }
  }

  private String pathHere(FileCoverage file) {
    String source = file.sourcePath();
    return !source.equals(file.path()) && identity.exists(source) ? source : file.path();
  }

  Report apply(boolean allRelative) {
    Map<String, String> names = new HashMap<>();
    spellingsByKey.forEach((key, spellings) -> names.put(key, choose(key, spellings)));
    if (allRelative) {
      makeRelative(names);
    }
    noteLetterCase(names);
    Map<String, String> renames = new HashMap<>();
    spellingsByKey.forEach(
        (key, spellings) -> {
          String name = requireNonNull(names.get(key));
          for (String path : spellings) {
            if (!path.equals(name)) {
              renames.put(path, name);
            }
          }
        });
    foreign.forEach((path, here) -> renames.put(path, renames.getOrDefault(here, here)));
    if (renames.isEmpty()) {
      return report;
    }
    UnaryOperator<String> rename = path -> renames.getOrDefault(path, path);
    Merger merger = new Merger();
    report
        .files()
        .forEach(file -> merger.add(PathRewriter.move(file, rename.apply(file.path()), rename)));
    return merger.result(listener);
  }

  /** A file that is also reached through a link gets the path by which git knows it. */
  private String choose(String key, List<String> spellings) {
    if (spellings.size() == 1) {
      return spellings.get(0);
    }
    boolean linked =
        identity.exists(key) && spellings.stream().map(identity::shortest).distinct().count() > 1;
    Comparator<String> preferred =
        Comparator.comparing(SourcePaths::isAbsolute)
            .thenComparing(path -> path.startsWith("../"))
            .thenComparingInt(String::length)
            .thenComparing(Comparator.naturalOrder());
    return linked ? identity.shortest(key) : Collections.min(spellings, preferred);
  }

  private void makeRelative(Map<String, String> names) {
    Sources sources = identity.sources();
    SortedMap<String, List<String>> keysByRelativePath = new TreeMap<>();
    for (String key : spellingsByKey.keySet()) {
      String name = requireNonNull(names.get(key));
      if (SourcePaths.isAbsolute(name)) {
        sources
            .relativize(name)
            .ifPresent(
                path ->
                    keysByRelativePath.computeIfAbsent(path, any -> new ArrayList<>()).add(key));
      }
    }
    keysByRelativePath.forEach(
        (path, keys) -> {
          boolean contested =
              sources.roots().size() > 1
                  && (keys.size() > 1 || identity.exists(path) || report.file(path).isPresent());
          for (String key : keys) {
            if (!contested || identity.key(path).equals(key)) {
              names.put(key, path);
            } else {
              listener.accept(
                  Diagnostic.of(
                      Kind.AMBIGUOUS_PATH,
                      Position.of(requireNonNull(names.get(key))),
                      "kept absolute, since "
                          + path
                          + " means the file under another source root"));
            }
          }
        });
  }

  private void noteLetterCase(Map<String, String> names) {
    Map<String, String> byLowerCase = new HashMap<>();
    List<String> pairs = new ArrayList<>();
    for (String key : spellingsByKey.keySet()) {
      String name = requireNonNull(names.get(key));
      String other = byLowerCase.putIfAbsent(key.toLowerCase(Locale.ROOT), name);
      if (other != null) {
        pairs.add(other + " and " + name);
      }
    }
    if (!pairs.isEmpty()) {
      listener.accept(
          Diagnostic.of(
              Kind.SIMILAR_PATHS,
              "kept apart "
                  + Words.count(pairs.size(), "pair")
                  + " of paths that differ only in letter case, such as "
                  + pairs.get(0)));
    }
  }
}
