package dev.covbridge.path;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.internal.helper.files.FileExtension;
import dev.covbridge.internal.helper.files.PathGlob;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.model.Report;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Gives each file one verdict from the globs of some {@link PathRules}, however many ways its
 * inputs spell it. A pattern matches a file if it matches any of those spellings, or the file's
 * path below a source root. It serves one load. Thread-safe.
 */
public final class FileSelection {
  private final PathRules rules;
  private final Sources sources;
  private final FileIdentity identity;
  private final Map<String, Boolean> admitted = new ConcurrentHashMap<>();

  /** The keys of the files that a pattern of that kind matched. */
  private final Set<String> included = ConcurrentHashMap.newKeySet();

  private final Set<String> excluded = ConcurrentHashMap.newKeySet();

  private final Set<Predicate<String>> usedPatterns;

  /** The folders that reports' paths were taken from, each with a final slash. */
  private final Set<String> bases = ConcurrentHashMap.newKeySet();

  /** The extensions of all files under the roots, kept or not. */
  private final Set<String> extensions = ConcurrentHashMap.newKeySet();

  private volatile boolean sawAbsolutePathUnderRoot;

  /** Creates a selection that has seen no path. */
  public FileSelection(PathRules rules, Sources sources) {
    this(rules, sources, ConcurrentHashMap.newKeySet());
  }

  private FileSelection(PathRules rules, Sources sources, Set<Predicate<String>> usedPatterns) {
    this.rules = rules;
    this.sources = sources;
    this.identity = FileIdentity.of(sources);
    this.usedPatterns = usedPatterns;
  }

  /**
   * Returns a selection that starts with the verdicts of this one, and does not change them. A
   * pattern that matches in either counts as used in both.
   */
  public FileSelection fork() {
    FileSelection fork = new FileSelection(rules, sources, usedPatterns);
    fork.included.addAll(included);
    fork.excluded.addAll(excluded);
    fork.bases.addAll(bases);
    fork.extensions.addAll(extensions);
    fork.sawAbsolutePathUnderRoot = sawAbsolutePathUnderRoot;
    return fork;
  }

  /**
   * Takes note of a record, and tells whether its file may stay. Under a root that is not known
   * before every spelling was seen.
   *
   * @param spelled the path as the input has it
   * @param located what {@link FileIdentity#locate(String)} made of that
   */
  public boolean admits(String spelled, String located) {
    return rules.keepsEveryFile()
        || admitted.computeIfAbsent(
            spelled + '\n' + located, any -> judge(rules.rewrite(spelled), located));
  }

  /** Returns the report without the files that the spellings seen so far do not keep. */
  public Report select(Report report) {
    return rules.keepsEveryFile()
        ? report
        : report.select(file -> isKept(identity.key(file.path())));
  }

  /** Tells whether a file would stay had an input listed it, spelled as the inputs spell others. */
  public boolean wouldKeep(String path) {
    String key = identity.key(path);
    List<String> spellings = new ArrayList<>(sources.relativize(path).stream().toList());
    for (String base : bases) {
      if (path.startsWith(base)) {
        spellings.add(path.substring(base.length()));
      }
    }
    if (sawAbsolutePathUnderRoot) {
      spellings.add(sources.resolve(path));
    }
    boolean isIncluded = anyMatches(rules.includes, spellings) || included.contains(key);
    boolean isExcluded = anyMatches(rules.excludes, spellings) || excluded.contains(key);
    return (isIncluded || rules.includes.isEmpty()) && !isExcluded;
  }

  /** Returns the extensions, with their dots, of the files under a root that the globs judged. */
  public Set<String> extensionsSeen() {
    return Set.copyOf(extensions);
  }

  /** Names in one note the patterns that matched no path, or none of these reports' names. */
  public void noteUnusedPatterns(List<String> reportNames, Consumer<Diagnostic> listener) {
    Stream<Predicate<String>> ofPaths =
        Stream.concat(rules.includes.stream(), rules.excludes.stream())
            .filter(pattern -> !usedPatterns.contains(pattern));
    Stream<PathGlob> ofReports =
        rules.inputRoots.stream()
            .map(Map.Entry::getKey)
            .filter(
                glob ->
                    reportNames.stream()
                        .noneMatch(name -> PathRules.namesReport(glob, name, sources)));
    List<String> unused =
        Stream.concat(ofPaths, ofReports)
            .map(pattern -> Diagnostic.quote(pattern.toString()))
            .distinct()
            .toList();
    if (!unused.isEmpty()) {
      listener.accept(
          Diagnostic.of(
              Kind.UNUSED_PATTERN,
              (unused.size() == 1 ? "the pattern " : "the patterns ")
                  + Words.list(unused)
                  + " matched nothing"));
    }
  }

  boolean judge(String rewritten, String located) {
    Optional<String> belowRoot = sources.relativize(located);
    String key = identity.key(located);
    // Outside the roots a file has one spelling, but for the case of its drive letter.
    String otherDrive =
        key.startsWith(":/", 1) ? Character.toLowerCase(key.charAt(0)) + key.substring(1) : located;
    List<String> spellings =
        Stream.of(rewritten, located, belowRoot.orElse(key), belowRoot.orElse(otherDrive))
            .distinct()
            .toList();
    if (belowRoot.isPresent() && SourcePaths.isAbsolute(located)) {
      sawAbsolutePathUnderRoot = true;
    }
    belowRoot.ifPresent(path -> extensions.add(FileExtension.of(path)));
    if (located.endsWith("/" + rewritten)) {
      bases.add(located.substring(0, located.length() - rewritten.length()));
    }
    if (anyMatches(rules.includes, spellings)) {
      included.add(key);
    }
    if (anyMatches(rules.excludes, spellings) || (rules.noExternal && belowRoot.isEmpty())) {
      excluded.add(key);
      return false;
    }
    return belowRoot.isPresent() || isKept(key);
  }

  private boolean anyMatches(List<Predicate<String>> patterns, List<String> spellings) {
    List<Predicate<String>> matching =
        patterns.stream().filter(pattern -> spellings.stream().anyMatch(pattern)).toList();
    usedPatterns.addAll(matching);
    return !matching.isEmpty();
  }

  boolean isKept(String key) {
    return (rules.includes.isEmpty() || included.contains(key)) && !excluded.contains(key);
  }
}
