package dev.covbridge.gcov;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.ReadContext;
import dev.covbridge.internal.text.LineScanner;

/**
 * What gcov's two text formats share. Neither marks its end, so a cut shows only in the last line.
 */
final class TextRules {
  private TextRules() {}

  static void skipUnknown(LineScanner line, ReadContext context) {
    if (!AnnotatedLine.isSummary(line.lookAhead(80))) {
      Diagnostic warning =
          Diagnostic.of(
              Kind.UNKNOWN_TEXT,
              context.position(line.line(), 0),
              "skipped a line that is not gcov's: " + line.quoted());
      context.report(warning.withAdvice("if gcov translated its output, run it with LC_ALL=C"));
    }
  }

  static void checkEnd(LineScanner line, ReadContext context) {
    if (!line.isTerminated()) {
      context.warn(
          Kind.INCOMPLETE_INPUT,
          line.line(),
          "the last line has no newline, so the input may be cut off");
    }
  }
}
