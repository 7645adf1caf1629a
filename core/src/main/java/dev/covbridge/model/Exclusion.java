package dev.covbridge.model;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The record of one marker or rule that was applied to a file. Immutable. */
public final class Exclusion {
  static final Comparator<Exclusion> ORDER =
      Comparator.<Exclusion>comparingInt(e -> e.lines.first())
          .thenComparingInt(e -> e.lines.last())
          .thenComparing(e -> e.marker)
          .thenComparing(e -> e.reason)
          .thenComparing(e -> e.scope);

  /** What an exclusion removes from its lines. Later versions may add constants. */
  public enum Scope {
    /** The lines, and everything that starts on them. */
    LINES,
    /** Branches and MC/DC decisions; the lines stay. */
    BRANCHES,
    /** Branches taken by exceptions, each with the fall-through before it. */
    EXCEPTION_BRANCHES,
    /** As {@link #LINES}, but only what did not run. */
    UNREACHABLE
  }

  private final LineRange lines;
  private final Scope scope;
  private final String marker;
  private final String reason;
  private final long hits;

  private Exclusion(LineRange lines, Scope scope, String marker, String reason, long hits) {
    this.lines = requireNonNull(lines);
    this.scope = requireNonNull(scope);
    this.marker = requireNonNull(marker);
    this.reason = requireNonNull(reason);
    this.hits = ArgumentChecks.count(hits);
  }

  /** Returns an exclusion without a reason or hits. */
  public static Exclusion of(LineRange lines, Scope scope, String marker) {
    return new Exclusion(lines, scope, marker, "", 0);
  }

  /** Returns the lines that it covers. */
  public LineRange lines() {
    return lines;
  }

  /** Returns what it removes from them. */
  public Scope scope() {
    return scope;
  }

  /** Returns the marker, such as {@code LCOV_EXCL_LINE}, or the pattern that matched. */
  public String marker() {
    return marker;
  }

  /** Returns the text after the marker, or the empty string. */
  public String reason() {
    return reason;
  }

  /** Returns the summed counts of the lines, or branches, in its scope before they were removed. */
  public long hits() {
    return hits;
  }

  /** Returns this exclusion with a reason. */
  public Exclusion withReason(String reason) {
    return new Exclusion(lines, scope, marker, reason, hits);
  }

  /**
   * Returns this exclusion with other hits.
   *
   * @throws IllegalArgumentException if they are negative
   */
  public Exclusion withHits(long hits) {
    return new Exclusion(lines, scope, marker, reason, hits);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Exclusion exclusion
        && ORDER.compare(this, exclusion) == 0
        && hits == exclusion.hits;
  }

  @Override
  public int hashCode() {
    return Objects.hash(lines, marker, hits);
  }

  @Override
  public String toString() {
    return lines + " " + marker + (reason.isEmpty() ? "" : ": " + reason);
  }
}
