package dev.covbridge.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A set of source files by path, and their coverage. Immutable. */
public final class Report {
  private static final Report EMPTY = new Report(List.of());
  private static final Comparator<FileCoverage> BY_PATH = (a, b) -> a.path().compareTo(b.path());

  private final List<FileCoverage> files;

  private Report(List<FileCoverage> files) {
    this.files = files;
  }

  /** Returns the report without files. */
  public static Report empty() {
    return EMPTY;
  }

  /** Returns {@link #of(Collection)} these files. */
  public static Report of(FileCoverage... files) {
    return of(Arrays.asList(files));
  }

  /**
   * Returns the report of these files, given in any order.
   *
   * @throws IllegalArgumentException if two have one path; such records need merging
   */
  public static Report of(Collection<FileCoverage> files) {
    FileCoverage[] sorted = files.toArray(new FileCoverage[0]);
    Arrays.sort(sorted, BY_PATH);
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i].path().equals(sorted[i - 1].path())) {
        throw new IllegalArgumentException("two records of " + sorted[i].path() + "; merge them");
      }
    }
    return new Report(List.of(sorted));
  }

  /** Returns the files, sorted by path. */
  public List<FileCoverage> files() {
    return files;
  }

  /** Returns the file whose path is spelled exactly so. */
  public Optional<FileCoverage> file(String path) {
    int index =
        path.isEmpty()
            ? -1
            : Collections.binarySearch(files, FileCoverage.builder(path).build(), BY_PATH);
    return index < 0 ? Optional.empty() : Optional.of(files.get(index));
  }

  /** Counts every metric over all files. Each call counts anew. */
  public Totals totals() {
    return files.stream().map(FileCoverage::totals).reduce(Totals.NONE, Totals::plus);
  }

  /** Returns the totals of what exclusions and noise filters removed from all files. */
  public Totals excluded() {
    return files.stream().map(FileCoverage::excluded).reduce(Totals.NONE, Totals::plus);
  }

  /**
   * Returns the report of what {@code change} makes of each file.
   *
   * @throws IllegalArgumentException if two files end up with one path
   */
  public Report map(UnaryOperator<FileCoverage> change) {
    return of(files.stream().map(change).toList());
  }

  /** Returns the report of the files that pass the test. */
  public Report select(Predicate<FileCoverage> test) {
    return new Report(files.stream().filter(test).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Report report && files.equals(report.files);
  }

  @Override
  public int hashCode() {
    return files.hashCode();
  }

  /** Returns a summary, such as {@code 2 files: lines 75.0% (3/4), functions 100.0% (1/1)}. */
  @Override
  public String toString() {
    Totals totals = totals();
    StringJoiner text = new StringJoiner(", ", ": ", "").setEmptyValue("");
    for (Metric metric : Metric.values()) {
      Ratio ratio = totals.get(metric);
      ratio
          .percent()
          .ifPresent(
              percent -> text.add(totals.noun(metric, 2) + " " + percent + "% (" + ratio + ")"));
    }
    return files.size() + (files.size() == 1 ? " file" : " files") + text;
  }
}
