package dev.covbridge.model;

import static java.util.Objects.requireNonNull;

import dev.covbridge.internal.helper.lists.SortedLists;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A counted stretch of one function, as llvm-cov reports it. Immutable.
 *
 * <p>Regions form a tree: the use of a macro holds the regions of that macro's definition.
 */
public final class Region {
  /** The order in which siblings are kept. Regions that it ranks equal are one when merged. */
  public static final Comparator<Region> ORDER = Region::compare;

  /** What a region stands for. Later versions may add constants. */
  public enum Kind {
    /** Code that was counted. Only these count in {@link Metric#REGIONS}. */
    CODE,
    /** The use of a macro, or an {@code #include} inside a function. */
    EXPANSION,
    /** Text that was not compiled. */
    SKIPPED,
    /** Space between statements, whose count only fills lines. */
    GAP,
    /** A condition, with a count for true and one for false. */
    BRANCH,
    /** A {@link #BRANCH} that is part of an MC/DC decision. */
    CONDITION;

    /** Tells whether regions of this kind have a {@link Region#falseCount()}. */
    public boolean isBranch() {
      return this == BRANCH || this == CONDITION;
    }
  }

  private final Kind kind;
  private final Span span;
  private final long count;
  private final long falseCount;
  private final String file;
  private final List<Region> children;

  private Region(
      Kind kind, Span span, long count, long falseCount, String file, List<Region> children) {
    this.kind = kind;
    this.span = span;
    this.count = count;
    this.falseCount = falseCount;
    this.file = file;
    this.children = children;
  }

  /**
   * Returns a region in its function's own text.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public static Region of(Kind kind, Span span, long count) {
    return new Region(
        requireNonNull(kind), requireNonNull(span), ArgumentChecks.count(count), 0, "", List.of());
  }

  /** Returns what this region stands for. */
  public Kind kind() {
    return kind;
  }

  /** Returns where it lies in its file. */
  public Span span() {
    return span;
  }

  /** Returns how often it ran or, for a branch, was true. */
  public long count() {
    return count;
  }

  /** Returns how often a branch was false; 0 for other kinds. */
  public long falseCount() {
    return falseCount;
  }

  /** Returns the path of the file that it lies in; empty in its function's own text. */
  public Optional<String> file() {
    return file.isEmpty() ? Optional.empty() : Optional.of(file);
  }

  /** Returns the regions that an expansion expands to, in {@link #ORDER}. */
  public List<Region> children() {
    return children;
  }

  /**
   * Returns this region with other counts.
   *
   * @throws IllegalArgumentException if one is negative
   */
  public Region withCounts(long count, long falseCount) {
    return new Region(
        kind, span, ArgumentChecks.count(count), ArgumentChecks.count(falseCount), file, children);
  }

  /** Returns this region, lying in the file at {@code path}. */
  public Region inFile(String path) {
    return path.equals(file) ? this : new Region(kind, span, count, falseCount, path, children);
  }

  /** Returns this region, expanding to {@code children}. */
  public Region withChildren(List<Region> children) {
    return new Region(kind, span, count, falseCount, file, sorted(children));
  }

  static List<Region> sorted(List<Region> regions) {
    if (regions.size() < 2) {
      return List.copyOf(regions);
    }
    Region[] sorted = regions.toArray(new Region[0]);
    Arrays.sort(sorted, ORDER);
    return List.of(sorted);
  }

  /** Adds the regions of two records of one function. */
  static List<Region> sum(List<Region> a, List<Region> b) {
    return SortedLists.merge(a, b, ORDER, Region::plus);
  }

  private Region plus(Region other) {
    return new Region(
        kind,
        span,
        Counts.add(count, other.count),
        Counts.add(falseCount, other.falseCount),
        file,
        sum(children, other.children));
  }

  private static int compare(Region a, Region b) {
    int order = a.file.equals(b.file) ? a.span.compareTo(b.span) : a.file.compareTo(b.file);
    return order != 0 ? order : a.kind.compareTo(b.kind);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Region region
        && compare(this, region) == 0
        && count == region.count
        && falseCount == region.falseCount
        && children.equals(region.children);
  }

  @Override
  public int hashCode() {
    return 31 * span.hashCode() + Long.hashCode(count);
  }

  @Override
  public String toString() {
    return kind + " " + file + span + "=" + count + (children.isEmpty() ? "" : " " + children);
  }
}
