package dev.covbridge.summary;

import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Totals;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One function of a report, and how much of it ran. Immutable. */
public final class FunctionSummary {
  static final Comparator<FunctionSummary> WORST_FIRST =
      Comparator.comparingDouble(FunctionSummary::lineShare)
          .thenComparingLong(function -> -function.get(Metric.LINES).missed())
          .thenComparingDouble(function -> function.get(Metric.BRANCHES).share().orElse(1))
          .thenComparingLong(function -> -function.get(Metric.BRANCHES).missed());

  private final String path;
  private final FunctionCoverage function;
  private final @Nullable Totals totals;

  FunctionSummary(String path, FunctionCoverage function, @Nullable Totals totals) {
    this.path = path;
    this.function = function;
    this.totals = totals;
  }

  /** Returns the path of its file. */
  public String path() {
    return path;
  }

  /** Returns the function, with its name, its start and its number of calls. */
  public FunctionCoverage function() {
    return function;
  }

  /**
   * Returns the totals of {@linkplain dev.covbridge.model.FunctionSpans its own lines} and
   * branches, or nothing where the report does not tell which those are.
   */
  public Optional<Totals> totals() {
    return Optional.ofNullable(totals);
  }

  private Ratio get(Metric metric) {
    return totals == null ? Ratio.NONE : totals.get(metric);
  }

  private double lineShare() {
    return get(Metric.LINES).share().orElse(function.count() == 0 ? 0 : Double.POSITIVE_INFINITY);
  }

  @Override
  public String toString() {
    return path
        + ":"
        + function.startLine()
        + " "
        + function.readableName()
        + (totals == null ? "" : " " + totals.lines());
  }
}
