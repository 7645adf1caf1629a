package dev.covbridge.llvmjson;

import dev.covbridge.model.Span;
import org.jspecify.annotations.Nullable;

/**
 * A region or a branch as the JSON has it.
 *
 * @param span where it lies
 * @param count how often it ran, or was true
 * @param falseCount how often a branch was false
 * @param fileId the index into its function's file names; every use of a macro has its own
 * @param expandedId the file ID that an expansion expands to
 * @param kind llvm-cov's number for its kind
 */
record RegionTuple(Span span, long count, long falseCount, int fileId, int expandedId, int kind) {
  static final int CODE = 0;
  static final int EXPANSION = 1;
  static final int SKIPPED = 2;
  static final int GAP = 3;
  static final int BRANCH = 4;
  static final int DECISION = 5;
  static final int CONDITION = 6;

  boolean isZero() {
    return count == 0 && falseCount == 0;
  }

  /** Tells whether it spans no text, as the branches that covbridge makes up a place for. */
  boolean isEmpty() {
    return span.startLine() == span.endLine() && span.startColumn() == span.endColumn();
  }

  /** Returns its start as one number that sorts by line, then column. */
  long start() {
    return PackedPlaces.start(span);
  }

  // Written out: the generated methods cost tens of milliseconds when first called.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RegionTuple tuple
        && span.equals(tuple.span)
        && count == tuple.count
        && falseCount == tuple.falseCount
        && fileId == tuple.fileId
        && expandedId == tuple.expandedId
        && kind == tuple.kind;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * span.hashCode() + fileId) + Long.hashCode(count);
  }
}
