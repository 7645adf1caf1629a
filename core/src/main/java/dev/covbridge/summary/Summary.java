package dev.covbridge.summary;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import java.util.Collections;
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

  /** Returns the totals of the groups that {@code groupOfPath} puts the files in. */
  public static SortedMap<String, Totals> by(Report report, UnaryOperator<String> groupOfPath) {
    SortedMap<String, Totals> groups = new TreeMap<>();
    for (FileCoverage file : report.files()) {
      groups.merge(groupOfPath.apply(file.path()), file.totals(), Totals::plus);
    }
    return Collections.unmodifiableSortedMap(groups);
  }
}
