package dev.covbridge.clover;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.ReadContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Metric;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;

/** Finds what the metrics of a report's files count and their entries do not list. */
final class CloverMetricsCheck {
  private final Map<Metric, Long> unlisted = new EnumMap<>(Metric.class);
  private long filesWithoutLines;
  private String firstWithoutLines = "";

  /** Takes a file that has statements by its metrics, and no entry at all. */
  void addFileWithoutLines(String path) {
    if (filesWithoutLines++ == 0) {
      firstWithoutLines = path;
    }
  }

  /** Compares a file with its metrics. OpenClover's statements are not lines; PHPUnit's are. */
  void compare(CloverMetrics stated, FileCoverage read, boolean statementsAreLines) {
    if (statementsAreLines) {
      compare(Metric.LINES, stated.statements(), read);
    }
    compare(Metric.BRANCHES, stated.conditionals(), read);
    compare(Metric.FUNCTIONS, stated.methods(), read);
  }

  private void compare(Metric metric, long stated, FileCoverage read) {
    long missing = stated - read.total(metric).total();
    if (missing > 0) {
      unlisted.merge(metric, missing, Long::sum);
    }
  }

  /** Gives at most one warning and one note for the whole report. */
  void report(ReadContext context) {
    if (filesWithoutLines > 0) {
      String files =
          filesWithoutLines == 1
              ? firstWithoutLines + ", which was"
              : filesWithoutLines + " files, such as " + firstWithoutLines + ", which were";
      Diagnostic warning =
          Diagnostic.of(
              Kind.INCOMPLETE_INPUT,
              context.position(0, 0),
              "the report has totals but no line data for " + files + " left out");
      context.report(warning.withAdvice("have OpenClover write its report with --lineinfo"));
    }
    if (!unlisted.isEmpty()) {
      StringJoiner items = new StringJoiner(" and ");
      unlisted.forEach((metric, count) -> items.add(count + " " + metric.noun(count)));
      context.warn(
          Kind.UNLISTED_ITEMS,
          0,
          "its totals count " + items + " that it does not list, so the result lacks those");
    }
  }
}
