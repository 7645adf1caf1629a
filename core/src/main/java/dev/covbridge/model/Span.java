package dev.covbridge.model;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of source text. Spans sort by start, an enclosing one before those inside it.
 *
 * @param startLine the first line
 * @param startColumn the first column, in bytes
 * @param endLine the last line
 * @param endColumn the column after the last one
 */
public record Span(int startLine, int startColumn, int endLine, int endColumn)
    implements Comparable<Span> {
  /** Tells whether {@code other} lies within this span. */
  public boolean encloses(Span other) {
    return start() <= other.start() && other.end() <= end();
  }

  @Override
  public int compareTo(Span other) {
    int byStart = Long.compare(start(), other.start());
    return byStart != 0 ? byStart : Long.compare(other.end(), end());
  }

  // Written out: the generated methods cost tens of milliseconds when first called.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span span && compareTo(span) == 0;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(start() * 1_000_003 + end() * 8191);
  }

  long start() {
    return ((long) startLine << 32) + startColumn;
  }

  private long end() {
    return ((long) endLine << 32) + endColumn;
  }
}
