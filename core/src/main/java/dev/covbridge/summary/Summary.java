package dev.covbridge.summary;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionSpans;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** The totals of a report's parts. Thread-safe. */
public final class Summary {
  private Summary() {}

  /** Returns the totals of each file, by path. */
  public static SortedMap<String, Totals> byFile(Report report) {
    return by(report, UnaryOperator.identity());
  }

  /** Returns the totals of the files directly in each directory; {@code .} is the top level. */
  public static SortedMap<String, Totals> byDirectory(Report report) {
    return by(
        report,
        path -> path.contains("/") ? path.substring(0, Math.max(1, path.lastIndexOf('/'))) : ".");
  }

  /**
   * Returns every function, worst first: by the share of its lines that ran, then by the most
   * missed lines, then likewise by branches. One whose lines are not known counts as 0% if it was
   * never called, and otherwise comes last. Many tracefiles do not say where functions end, and so
   * give no {@link FunctionSummary#totals()}.
   */
  public static List<FunctionSummary> byFunction(Report report) {
    List<FunctionSummary> all = new ArrayList<>();
    for (FileCoverage file : report.files()) {
      FunctionSpans spans = FunctionSpans.of(file);
      file.functions()
          .forEach(
              f -> all.add(new FunctionSummary(file.path(), f, spans.totalsOf(f).orElse(null))));
    }
    all.sort(FunctionSummary.WORST_FIRST);
    return Collections.unmodifiableList(all);
  }

  /** Returns the totals of the groups that {@code groupOfPath} puts the files in. */
  public static SortedMap<String, Totals> by(Report report, UnaryOperator<String> groupOfPath) {
    SortedMap<String, Totals> groups = new TreeMap<>();
    for (FileCoverage file : report.files()) {
      groups.merge(groupOfPath.apply(file.path()), file.totals(), Totals::plus);
    }
    return Collections.unmodifiableSortedMap(groups);
  }
}
