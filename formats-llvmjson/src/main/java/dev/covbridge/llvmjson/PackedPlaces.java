package dev.covbridge.llvmjson;

import dev.covbridge.model.Span;

/** A line and a column as one number that sorts by line, then column. */
final class PackedPlaces {
  private PackedPlaces() {}

  static long start(Span span) {
    return (long) span.startLine() << 32 | span.startColumn();
  }

  static long end(Span span) {
    return (long) span.endLine() << 32 | span.endColumn();
  }

  static int line(long place) {
    return (int) (place >> 32);
  }

  static int column(long place) {
    return (int) place;
  }
}
