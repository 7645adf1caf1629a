package dev.covbridge.compare;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import dev.covbridge.source.Sources;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What became of each line between a baseline and a current report. Immutable. */
public final class Comparison {
  private final SortedMap<String, Map<Category, Lines>> files;

  /** For each path of the patch, the key of its file in {@link #files}. */
  private final Map<String, String> names;

  private final Report baseline;
  private final Totals before;
  private final Totals after;

  private Comparison(
      SortedMap<String, Map<Category, Lines>> files,
      Map<String, String> names,
      Report baseline,
      Totals after) {
    this.files = files;
    this.names = names;
    this.baseline = baseline;
    this.before = baseline.totals();
    this.after = after;
  }

  /** Compares two reports of the same sources, whose files have the same paths. */
  public static Comparison of(Report baseline, Report current) {
    return of(baseline, current, Patch.empty(), Sources.none());
  }

  /**
   * Compares two reports, following the lines and files that a patch moved. Paths are taken
   * relative to a root of {@code sources} where they lie under one.
   */
  public static Comparison of(Report baseline, Report current, Patch given, Sources sources) {
    Patch patch = given.placedFor(current, sources);
    CommonFileNames index = new CommonFileNames(sources, baseline, current);
    Map<String, FileCoverage> old = index.files(baseline);
    Map<String, FileCoverage> now = index.files(current);
    Set<String> oldLeft = new HashSet<>(old.keySet());
    Set<String> nowLeft = new HashSet<>(now.keySet());
    SortedMap<String, LineCategorizer> found = new TreeMap<>();
    Map<String, String> names = new HashMap<>();
    for (FileEdits edits : patch.files()) {
      String from = index.ofPatch(edits.oldPath());
      String to = index.ofPatch(edits.newPath());
      if (edits.isUntracked() && !now.containsKey(to)) {
        continue;
      }
      if (!edits.isCopy()) {
        oldLeft.remove(from);
      }
      nowLeft.remove(to);
      String name = to.isEmpty() ? from : to;
      names.put(edits.path(), name);
      found
          .computeIfAbsent(name, key -> new LineCategorizer())
          .add(lines(old, from), lines(now, to), edits);
    }
    Set<String> untouched = new HashSet<>(oldLeft);
    untouched.addAll(nowLeft);
    for (String path : untouched) {
      found
          .computeIfAbsent(path, key -> new LineCategorizer())
          .add(
              oldLeft.contains(path) ? lines(old, path) : Lines.NONE,
              nowLeft.contains(path) ? lines(now, path) : Lines.NONE,
              new FileEdits(path, path, false));
    }
    SortedMap<String, Map<Category, Lines>> files = new TreeMap<>();
    found.forEach((path, categories) -> files.put(path, categories.build()));
    files.values().removeIf(Map::isEmpty);
    return new Comparison(files, names, baseline, current.totals());
  }

  /** Returns the sorted paths of the files that have lines in either report. */
  public List<String> paths() {
    return List.copyOf(files.keySet());
  }

  /**
   * Returns a file's lines of one category. Deleted lines have their old numbers; a line that is no
   * longer instrumented has its old count.
   */
  public Lines lines(String path, Category category) {
    return files.getOrDefault(path, Map.of()).getOrDefault(category, Lines.NONE);
  }

  private static Lines lines(Map<String, FileCoverage> files, String path) {
    FileCoverage file = files.get(path);
    return file == null ? Lines.NONE : file.lines();
  }

  /** Returns the category of a line of the patch, unless it is instrumented in neither report. */
  Optional<Category> category(ChangedFile file, HunkLine line) {
    String path = names.getOrDefault(file.edits().path(), file.path());
    int number = line.newNumber().orElseGet(() -> line.oldNumber().orElseThrow());
    return Arrays.stream(Category.values())
        .filter(
            category -> (category == Category.DUB || category == Category.DCB) == line.isRemoved())
        .filter(category -> lines(path, category).countOf(number).isPresent())
        .findFirst();
  }

  /** Returns the number of lines of one category in all files. */
  public long count(Category category) {
    return files.keySet().stream().mapToLong(path -> lines(path, category).size()).sum();
  }

  /** Returns a file's lines that run now and did not before. */
  public Lines gained(String path) {
    Lines.Builder gained = Lines.builder();
    Arrays.stream(Category.values())
        .filter(Category::isGain)
        .forEach(category -> gained.addAll(lines(path, category)));
    return gained.build();
  }

  /** Returns a file's lines that ran before, are still instrumented, and no longer run. */
  public Lines lost(String path) {
    return lines(path, Category.LBC);
  }

  /** Returns the report of the code before the change. */
  public Report baseline() {
    return baseline;
  }

  /** Returns the totals of the baseline. */
  public Totals before() {
    return before;
  }

  /** Returns the totals of the current report. */
  public Totals after() {
    return after;
  }
}
