package dev.covbridge.gcov;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.ReadContext;

/** Where the result differs from what gcovr prints. Each is said once for a whole input. */
final class GcovrNotes {
  private boolean anyFile;
  private boolean repeatedLines;
  private boolean decisions;

  void sawRepeatedLine() {
    repeatedLines = true;
  }

  void sawDecision() {
    decisions = true;
  }

  void sawFile() {
    anyFile = true;
  }

  void report(ReadContext context) {
    if (!anyFile) {
      context.warn(Kind.EMPTY_INPUT, 0, "the report lists no file");
    }
    if (repeatedLines) {
      context.warn(
          Kind.COUNTED_DIFFERENTLY,
          0,
          "summed the entries of lines that several functions share, so the totals are those of"
              + " gcovr --merge-lines");
    }
    if (decisions) {
      context.warn(
          Kind.COUNTED_DIFFERENTLY,
          0,
          "left out gcovr's decision coverage, which covbridge does not hold");
    }
  }
}
