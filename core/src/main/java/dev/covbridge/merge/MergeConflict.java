package dev.covbridge.merge;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;

/** A sign that the records of a file do not describe the same code. */
enum MergeConflict {
  VERSION("inputs name different versions of this source; merged anyway"),
  CHECKSUM("inputs have different checksums for this line, so their sources differ; merged anyway"),
  BLOCKS("inputs give this line branch blocks of different sizes; all were kept"),
  OVERLAP(
      "blocks of statements overlap here, so the source changed between runs; all were kept,"
          + " and some code counts twice");

  /** Receives conflicts. */
  interface Listener {
    void found(MergeConflict conflict, int line);
  }

  private final String message;

  MergeConflict(String message) {
    this.message = message;
  }

  Diagnostic at(String path, int line) {
    return Diagnostic.of(Kind.MERGE_CONFLICT, Position.of(path, line), message);
  }
}
