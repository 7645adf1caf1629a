package dev.covbridge.compare;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import dev.covbridge.source.Sources;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What became of each line between a baseline and a current report. Immutable. */
public final class Comparison {
  private final SortedMap<String, Map<Category, Lines>> files;
  private final Totals before;
  private final Totals after;

  private Comparison(SortedMap<String, Map<Category, Lines>> files, Totals before, Totals after) {
    this.files = files;
    this.before = before;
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
    for (FileEdits edits : patch.files()) {
      String from = index.ofPatch(edits.oldPath());
      String to = index.ofPatch(edits.newPath());
      if (!edits.isCopy()) {
        oldLeft.remove(from);
      }
      nowLeft.remove(to);
      found
          .computeIfAbsent(to.isEmpty() ? from : to, key -> new LineCategorizer())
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
    return new Comparison(files, baseline.totals(), current.totals());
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

  /** Returns the totals of the baseline. */
  public Totals before() {
    return before;
  }

  /** Returns the totals of the current report. */
  public Totals after() {
    return after;
  }
}
