package dev.covbridge.path;

import static java.util.Objects.requireNonNull;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.internal.helper.files.PathGlob;
import dev.covbridge.internal.helper.log.NothingSelected;
import dev.covbridge.internal.place.PathRewriter;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * How paths are rewritten and which files stay. Immutable, and thread-safe if the functions given
 * to it are.
 *
 * <p>A path is {@linkplain SourcePaths#normalize normalized}, mapped, substituted and then tested.
 * Files that end up with one path are merged, and so are the spellings that {@link FileIdentity}
 * finds to be one file.
 */
public final class PathRules {
  private final List<PrefixRule> prefixes;
  private final List<UnaryOperator<String>> rewrites;
  final List<Map.Entry<PathGlob, String>> inputRoots;
  final List<Predicate<String>> includes;
  final List<Predicate<String>> excludes;
  final boolean noExternal;
  private final boolean relative;

  private PathRules(Builder builder) {
    prefixes = List.copyOf(builder.prefixes);
    rewrites = List.copyOf(builder.rewrites);
    inputRoots = List.copyOf(builder.inputRoots);
    includes = List.copyOf(builder.includes);
    excludes = List.copyOf(builder.excludes);
    noExternal = builder.noExternal;
    relative = builder.relative;
  }

  /** Returns a builder of rules that only normalize. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts with these rules. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.prefixes.addAll(prefixes);
    builder.rewrites.addAll(rewrites);
    builder.inputRoots.addAll(inputRoots);
    builder.includes.addAll(includes);
    builder.excludes.addAll(excludes);
    builder.noExternal = noExternal;
    builder.relative = relative;
    return builder;
  }

  /** Returns what a path is rewritten to. */
  public String rewrite(String path) {
    return rewrite(path, rule -> {});
  }

  /** Rewrites a path, and tells {@code used} of each rule that fits it. */
  String rewrite(String path, Consumer<Object> used) {
    String result = SourcePaths.normalize(path);
    for (PrefixRule prefix : prefixes) {
      Optional<String> mapped = prefix.apply(result);
      if (mapped.isPresent()) {
        used.accept(prefix);
        result = mapped.get();
        break;
      }
    }
    for (UnaryOperator<String> rewrite : rewrites) {
      String changed = rewrite.apply(result);
      if (!changed.isEmpty() && !changed.equals(result)) {
        used.accept(rewrite);
        result = SourcePaths.normalize(changed);
      }
    }
    return result;
  }

  /** Returns the rewriting rules that a message can name, which a caller's own function is not. */
  List<Object> namedRewrites() {
    List<Object> named = new ArrayList<>(prefixes);
    for (UnaryOperator<String> rewrite : rewrites) {
      if (rewrite instanceof Substitution) {
        named.add(rewrite);
      }
    }
    return named;
  }

  /** Tells whether the file with a {@linkplain #rewrite rewritten} path stays. */
  public boolean selects(String path, Sources sources) {
    FileSelection selection = new FileSelection(this, sources);
    return keepsEveryFile()
        || (selection.judge(path, path) && selection.isKept(FileIdentity.of(sources).key(path)));
  }

  /** Returns a record under its rewritten path, or nothing where it does not stay. */
  public Optional<FileCoverage> apply(FileCoverage file, Sources sources) {
    String path = rewrite(file.path());
    return selects(path, sources)
        ? Optional.of(PathRewriter.move(file, path, this::rewrite))
        : Optional.empty();
  }

  /**
   * Returns the report with these rules applied to each file, then {@linkplain #unify unified}.
   *
   * @param listener told of merge conflicts, and if no file is left
   */
  public Report apply(Report report, Sources sources, Consumer<Diagnostic> listener) {
    FileIdentity identity = FileIdentity.of(sources, this);
    FileSelection selection = new FileSelection(this, sources);
    Merger merger = new Merger();
    for (FileCoverage file : report.files()) {
      FileCoverage located = identity.locate(file);
      if (selection.admits(file.path(), located.path())) {
        merger.add(located);
      }
    }
    Report result = identity.unify(selection.select(merger.result(listener)), listener);
    if (result.files().isEmpty() && !report.files().isEmpty()) {
      listener.accept(NothingSelected.warning(rewrite(report.files().get(0).path())));
    }
    return result;
  }

  /**
   * Returns the report with the rules that need all paths at once: two spellings of one file become
   * the relative one, and {@link Builder#relativePaths()} takes effect.
   */
  public Report unify(Report report, Sources sources, Consumer<Diagnostic> listener) {
    return FileIdentity.of(sources, this).unify(report, listener);
  }

  boolean keepsEveryFile() {
    return includes.isEmpty() && excludes.isEmpty() && !noExternal;
  }

  /** Tells whether {@link Builder#relativePaths()} was chosen. */
  public boolean makesPathsRelative() {
    return relative;
  }

  /** Returns the folder that {@link Builder#inputRoot} states for the report of that name. */
  public Optional<String> inputRootOf(String report, Sources sources) {
    for (Map.Entry<PathGlob, String> root : inputRoots) {
      if (namesReport(root.getKey(), report, sources)) {
        return Optional.of(root.getValue());
      }
    }
    return Optional.empty();
  }

  /** A glob may name a report as given, from a source root, or by its path inside an archive. */
  static boolean namesReport(PathGlob glob, String report, Sources sources) {
    String name = SourcePaths.normalize(report);
    return glob.test(name)
        || glob.test(name.substring(name.lastIndexOf('!') + 1))
        || sources.relativize(name).filter(glob).isPresent();
  }

  private record PathRegex(Pattern regex) implements Predicate<String> {
    @Override
    public boolean test(String path) {
      return regex.matcher(path).find();
    }

    @Override
    public String toString() {
      return regex.pattern();
    }
  }

  /** Collects rules. For one thread. */
  public static final class Builder {
    private final List<PrefixRule> prefixes = new ArrayList<>();
    private final List<UnaryOperator<String>> rewrites = new ArrayList<>();
    private final List<Map.Entry<PathGlob, String>> inputRoots = new ArrayList<>();
    private final List<Predicate<String>> includes = new ArrayList<>();
    private final List<Predicate<String>> excludes = new ArrayList<>();
    private boolean noExternal;
    private boolean relative;

    private Builder() {}

    /**
     * Replaces whole leading segments. Of several mappings the first that fits applies. An empty
     * {@code to} strips them, and an empty {@code from} fits every relative path. A Windows path
     * fits in any letter case.
     */
    public Builder mapPath(String from, String to) {
      prefixes.add(new PrefixRule(folder(from), folder(to)));
      return this;
    }

    /**
     * Adds a substitution such as {@code s#^/build/(\w+)#src/$1#}. Any punctuation delimits it, the
     * regex is Java's, groups are {@code $1} or {@code \1}, and the flags are {@code g} and {@code
     * i}.
     *
     * @throws IllegalArgumentException if it is invalid; the message gives the cause
     */
    public Builder substitute(String expression) {
      return rewrite(Substitution.parse(expression));
    }

    /** Adds a substitution of any kind. They apply in order; an empty result changes nothing. */
    public Builder rewrite(UnaryOperator<String> rewrite) {
      rewrites.add(requireNonNull(rewrite));
      return this;
    }

    /**
     * States the folder that the relative paths of some reports start from, in place of a search.
     * Absolute paths of another machine are looked for there first. Of several globs the first that
     * fits applies.
     *
     * @param glob a {@linkplain #include glob} for the reports' names, as messages give them
     * @param folder absolute, or from the source root
     * @throws IllegalArgumentException if the glob is empty
     */
    public Builder inputRoot(String glob, String folder) {
      inputRoots.add(Map.entry(new PathGlob(glob), folder(folder)));
      return this;
    }

    /**
     * Keeps only files that match this glob or another included one. A glob must match the whole
     * path, or the whole path below a source root. {@code *} matches any text, {@code /} included,
     * and {@code ?} one character. Two stars between slashes also match no folder at all. All else
     * is literal.
     *
     * @throws IllegalArgumentException if the glob is empty
     */
    public Builder include(String glob) {
      includes.add(new PathGlob(glob));
      return this;
    }

    /**
     * Drops files that match a {@linkplain #include glob}, even included ones.
     *
     * @throws IllegalArgumentException if the glob is empty
     */
    public Builder exclude(String glob) {
      excludes.add(new PathGlob(glob));
      return this;
    }

    /** Drops files in whose path, whole or below a source root, a regex finds a match. */
    public Builder exclude(Pattern regex) {
      excludes.add(new PathRegex(regex));
      return this;
    }

    /** Drops files that lie outside every source root. */
    public Builder noExternal() {
      noExternal = true;
      return this;
    }

    /** Makes paths under a source root relative to it, unless two files would then share a path. */
    public Builder relativePaths() {
      relative = true;
      return this;
    }

    /** Returns the rules as they stand. */
    public PathRules build() {
      return new PathRules(this);
    }

    private static String folder(String path) {
      String folder = path.isEmpty() ? "" : SourcePaths.normalize(path);
      return folder.equals(".") ? "" : folder;
    }
  }
}
