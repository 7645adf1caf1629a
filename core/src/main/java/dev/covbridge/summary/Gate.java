package dev.covbridge.summary;

import static java.util.Objects.requireNonNull;

import dev.covbridge.compare.PatchCoverage;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Totals;
import java.math.BigDecimal;
import java.util.Locale;

/** A least share of coverage for one metric. It compares exact ratios. Immutable. */
public final class Gate {
  /** What a gate makes of some totals. */
  public enum Outcome {
    /** The share is reached, or a patch has nothing to cover. */
    PASSED,
    /** The share is not reached. */
    BELOW,
    /** The report does not measure the metric, which fails the gate too. */
    NO_DATA
  }

  static final String OF_CHANGED_LINES = " of the changed lines";

  private final Metric metric;
  private final BigDecimal percent;

  private Gate(Metric metric, BigDecimal percent) {
    this.metric = requireNonNull(metric);
    this.percent = percent;
  }

  /**
   * Returns the gate that asks for at least so many percent.
   *
   * @throws IllegalArgumentException unless that is from 0 to 100
   */
  public static Gate of(Metric metric, BigDecimal percent) {
    if (percent.signum() < 0 || percent.compareTo(BigDecimal.valueOf(100)) > 0) {
      throw new IllegalArgumentException("not a percentage from 0 to 100: " + percent);
    }
    return new Gate(metric, percent);
  }

  /** Returns what it measures. */
  public Metric metric() {
    return metric;
  }

  /** Returns the percentage that it asks for. */
  public BigDecimal percent() {
    return percent;
  }

  /** Checks the totals of a report. */
  public Outcome check(Totals totals) {
    Ratio ratio = totals.get(metric);
    return ratio.total() == 0
        ? Outcome.NO_DATA
        : ratio.reaches(percent) ? Outcome.PASSED : Outcome.BELOW;
  }

  /**
   * Checks the changed lines. Where they have no item of the metric the gate passes, unless the
   * whole report has no such item either and the patch changes code: instrumented lines, or any
   * source beside a report that measures nothing.
   */
  public Outcome check(PatchCoverage patch) {
    return check(patch.totals(), patch.wholeTotals(), !patch.unmeasured().isEmpty());
  }

  Outcome check(Totals changed, Totals whole, boolean hasUnmeasured) {
    boolean changesCode = changed.lines().total() > 0 || (hasUnmeasured && whole.isEmpty());
    boolean blind = changesCode && whole.get(metric).total() == 0;
    return changed.get(metric).total() == 0 && !blind ? Outcome.PASSED : check(changed);
  }

  /** Puts an outcome into a sentence. The subject follows the word "coverage". */
  String describe(Outcome outcome, Totals totals, String subject) {
    if (outcome == Outcome.NO_DATA) {
      return "the input has no " + noun(totals) + " data, so it cannot reach " + percent + "%";
    }
    Ratio ratio = totals.get(metric);
    return String.format(
        Locale.ROOT,
        "%s coverage%s is %s%% (%d of %d), %s %s%%",
        noun(totals),
        subject,
        ratio.percent().orElseThrow(),
        ratio.covered(),
        ratio.total(),
        outcome == Outcome.BELOW ? "below" : "at least",
        percent);
  }

  String noun(Totals totals) {
    return metric == Metric.MCDC ? metric.heading() : totals.noun(metric, 1);
  }
}
