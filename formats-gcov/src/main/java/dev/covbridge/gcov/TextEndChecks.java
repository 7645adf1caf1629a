package dev.covbridge.gcov;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.support.scan.LineScanner;
import java.util.stream.Stream;

/**
 * What gcov's two text formats share. Neither marks its end, so a cut shows only in the last line.
 */
final class TextEndChecks {
  private TextEndChecks() {}

  static void skipUnknown(LineScanner line, ReadContext context) throws ReportException {
    if (!line.isTerminated() && startsARecord(line.lookAhead(80))) {
      throw line.malformed("the input is cut off: it ends in " + line.quoted());
    }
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

  private static boolean startsARecord(String text) {
    return text.matches("(?s)\\s*[-#=0-9]+\\*?(:\\s*[0-9]*)?|(branch|function) .*")
        || Stream.of("lcount:", "branch:", "function:", "file:")
            .anyMatch(tag -> tag.startsWith(text));
  }
}
