package dev.covbridge.path;

import static java.util.Objects.requireNonNull;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides which file a path means, and so which paths are one file. Merging, globs, patches,
 * baselines, set operations, readers and writers all ask here. It remembers what it looked up, and
 * touches the disk only through its {@link Sources}. Thread-safe.
 */
public final class FileIdentity {
  private final Sources sources;
  private final PathRules rules;
  private final Map<String, Boolean> existing;
  private final @Nullable ReportBase base;

  private FileIdentity(
      Sources sources, PathRules rules, Map<String, Boolean> existing, @Nullable ReportBase base) {
    this.sources = sources;
    this.rules = rules;
    this.existing = existing;
    this.base = base;
  }

  /** Returns the identity of files among these sources, with no path rewritten. */
  public static FileIdentity of(Sources sources) {
    return of(sources, PathRules.builder().build());
  }

  /** Returns the identity of files among these sources, with paths rewritten by these rules. */
  public static FileIdentity of(Sources sources, PathRules rules) {
    return new FileIdentity(
        requireNonNull(sources), requireNonNull(rules), new ConcurrentHashMap<>(), null);
  }

  /**
   * Returns this identity as one report sees it, whose relative paths may start from its own folder
   * or one above.
   *
   * @param name what messages call the report, for {@link PathRules.Builder#inputRoot}
   * @param location the report's own path; empty if it has none
   */
  public FileIdentity inReport(String name, String location) {
    return new FileIdentity(
        sources, rules, existing, new ReportBase(this, rules.inputRootOf(name, sources), location));
  }

  /** Returns the absolute path of the report's own folder, where it has one under a source root. */
  public Optional<String> reportFolder() {
    return base == null ? Optional.empty() : base.folder();
  }

  /**
   * Returns the sorted folders, other than a root, from which the report's paths were taken so far.
   */
  public List<String> basesUsed() {
    return base == null ? List.of() : base.used();
  }

  /**
   * Returns what a path of the report becomes: rewritten by the rules, then taken from its base.
   */
  public String locate(String path) {
    String rewritten = rules.rewrite(path);
    return base == null || SourcePaths.isAbsolute(rewritten) ? rewritten : base.place(rewritten);
  }

  /** Returns a record with its own path, and those of its macros, {@linkplain #locate located}. */
  public FileCoverage locate(FileCoverage file) {
    return PathRewriter.move(file, locate(file.path()), this::locate);
  }

  /** Tells whether the sources have the file that a path of the report means. */
  public boolean finds(String path) {
    return exists(locate(path));
  }

  /** Tells whether the sources have a file for a path that is already located. */
  public boolean exists(String path) {
    Boolean known = existing.get(path);
    if (known == null) {
      known = sources.exists(path);
      existing.put(path, known);
    }
    return known;
  }

  /** Returns the {@linkplain #shortest shortest} paths of the sources that have this file name. */
  public List<String> search(String fileName) {
    return sources.named(fileName).stream().map(this::shortest).toList();
  }

  /** Returns a text that all spellings of one file share, and no other file's. */
  public String key(String path) {
    String place = place(SourcePaths.normalize(path));
    return place.startsWith(":/", 1)
        ? Character.toUpperCase(place.charAt(0)) + place.substring(1)
        : place;
  }

  /** Returns a file's path below the first root, or else its absolute path. */
  public String shortest(String path) {
    String place = place(path);
    return sources.roots().isEmpty()
        ? place
        : SourcePaths.relativize(sources.roots().get(0), place).orElse(place);
  }

  /**
   * Returns the report with the spellings of each file merged, under the relative one where an
   * input has that.
   *
   * @param listener told of merge conflicts, and of paths that only look like one file
   */
  public Report unify(Report report, Consumer<Diagnostic> listener) {
    return new SpellingChoice(this, report, listener).apply(rules.makesPathsRelative());
  }

  Sources sources() {
    return sources;
  }

  /** Returns a file's absolute path, spelled through its root where it lies under one. */
  String place(String path) {
    String absolute = sources.resolve(path);
    List<String> roots = sources.roots();
    for (String root : roots) {
      if (SourcePaths.relativize(root, absolute).isPresent()) {
        return absolute;
      }
    }
    // The path may reach a root through a symbolic link. Of several roots, only one may have it.
    List<String> candidates =
        sources.relativize(absolute).stream()
            .flatMap(below -> roots.stream().map(root -> SourcePaths.resolve(root, below)))
            .filter(candidate -> roots.size() == 1 || exists(candidate))
            .toList();
    return candidates.size() == 1 ? candidates.get(0) : absolute;
  }
}
