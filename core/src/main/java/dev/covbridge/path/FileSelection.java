package dev.covbridge.path;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.internal.helper.files.FileExtension;
import dev.covbridge.internal.helper.files.PathGlob;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.internal.place.Anchor;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import java.util.ArrayList;
import java.util.LinkedHashSet;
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
  private final List<Object> namedRewrites;
  private final Map<String, Boolean> admitted = new ConcurrentHashMap<>();

  /** The keys of the files that a pattern of that kind matched. */
  private final Set<String> included = ConcurrentHashMap.newKeySet();

  private final Set<String> excluded = ConcurrentHashMap.newKeySet();

  /** The globs and rewriting rules that fitted a path. */
  private final Set<Object> used;

  /** The ways from the checkout's paths back to those that inputs spelled. */
  private final Set<Anchor> spellingsOfInputs = ConcurrentHashMap.newKeySet();

  /** The extensions of all files under the roots, kept or not. */
  private final Set<String> extensions = ConcurrentHashMap.newKeySet();

  /** Creates a selection that has seen no path. */
  public FileSelection(PathRules rules, Sources sources) {
    this(rules, sources, ConcurrentHashMap.newKeySet());
  }

  private FileSelection(PathRules rules, Sources sources, Set<Object> used) {
    this.rules = rules;
    this.sources = sources;
    this.identity = FileIdentity.of(sources);
    this.used = used;
    this.namedRewrites = rules.namedRewrites();
  }

  /**
   * Returns a selection that starts with the verdicts of this one, and does not change them. A
   * pattern that matches in either counts as used in both.
   */
  public FileSelection fork() {
    FileSelection fork = new FileSelection(rules, sources, used);
    fork.included.addAll(included);
    fork.excluded.addAll(excluded);
    fork.spellingsOfInputs.addAll(spellingsOfInputs);
    fork.extensions.addAll(extensions);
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
    if (rules.keepsEveryFile()) {
      if (!used.containsAll(namedRewrites)) {
        var unused = rules.rewrite(spelled, used::add);
      }
      return true;
    }
    return admitted.computeIfAbsent(
        spelled + '\n' + located, any -> judge(rules.rewrite(spelled, used::add), located));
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
    for (Anchor spelling : spellingsOfInputs) {
      spelling.follow(identity.shortest(path)).ifPresent(spellings::add);
    }
    boolean isIncluded = anyMatches(rules.includes, spellings) || included.contains(key);
    boolean isExcluded = anyMatches(rules.excludes, spellings) || excluded.contains(key);
    return (isIncluded || rules.includes.isEmpty()) && !isExcluded;
  }

  /** Returns the extensions, with their dots, of the files under a root that the globs judged. */
  public Set<String> extensionsSeen() {
    return Set.copyOf(extensions);
  }

  /**
   * Names in one note the patterns and rules that matched no path, or none of these reports' names.
   */
  public void noteUnusedPatterns(List<String> reportNames, Consumer<Diagnostic> listener) {
    Set<String> unused = new LinkedHashSet<>();
    for (List<?> patterns : List.of(namedRewrites, rules.includes, rules.excludes)) {
      for (Object pattern : patterns) {
        if (!used.contains(pattern)) {
          unused.add(Diagnostic.quote(pattern.toString()));
        }
      }
    }
    for (Map.Entry<PathGlob, String> root : rules.inputRoots) {
      PathGlob glob = root.getKey();
      if (reportNames.stream().noneMatch(name -> PathRules.namesReport(glob, name, sources))) {
        unused.add(Diagnostic.quote(glob.toString()));
      }
    }
    if (!unused.isEmpty()) {
      listener.accept(
          Diagnostic.of(
              Kind.UNUSED_PATTERN,
              (unused.size() == 1 ? "the pattern " : "the patterns ")
                  + Words.list(List.copyOf(unused))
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
    if (belowRoot.isPresent()) {
      extensions.add(FileExtension.of(belowRoot.get()));
      spellingsOfInputs.add(Anchor.between(rewritten, identity.shortest(located)).reversed());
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
    used.addAll(matching);
    return !matching.isEmpty();
  }

  boolean isKept(String key) {
    return (rules.includes.isEmpty() || included.contains(key)) && !excluded.contains(key);
  }
}
