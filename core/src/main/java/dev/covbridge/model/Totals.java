package dev.covbridge.model;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A {@link Ratio} for each {@link Metric}. Immutable. */
public final class Totals {
  /** Nothing to cover in any metric. */
  public static final Totals NONE = new Totals(Map.of(), false);

  private final Map<Metric, Ratio> ratios;

  /** Whether all regions are statements. That only changes their name. */
  private final boolean statements;

  private Totals(Map<Metric, Ratio> ratios, boolean statements) {
    this.statements = statements;
    this.ratios = ratios;
  }

  static Totals of(Function<Metric, Ratio> ratioOf) {
    Map<Metric, Ratio> ratios = new EnumMap<>(Metric.class);
    for (Metric metric : Metric.values()) {
      Ratio ratio = ratioOf.apply(metric);
      if (ratio.total() > 0) {
        ratios.put(metric, ratio);
      }
    }
    return new Totals(ratios, false);
  }

  Totals asStatements() {
    return new Totals(ratios, true);
  }

  private Totals named(boolean asStatements) {
    return asStatements ? asStatements() : this;
  }

  /** Returns the {@link Metric#heading()}, or {@code Statements} where all regions are those. */
  public String heading(Metric metric) {
    return metric == Metric.REGIONS && statements ? "Statements" : metric.heading();
  }

  /** Returns the {@link Metric#noun}, or that of statements where all regions are those. */
  public String noun(Metric metric, long items) {
    return metric == Metric.REGIONS && statements
        ? (items == 1 ? "statement" : "statements")
        : metric.noun(items);
  }

  /** Returns the ratio of one metric; {@link Ratio#NONE} where there is no data for it. */
  public Ratio get(Metric metric) {
    return ratios.getOrDefault(metric, Ratio.NONE);
  }

  /** Returns the ratio of {@link Metric#LINES}. */
  public Ratio lines() {
    return get(Metric.LINES);
  }

  /** Returns the ratio of {@link Metric#BRANCHES}. */
  public Ratio branches() {
    return get(Metric.BRANCHES);
  }

  /** Returns the ratio of {@link Metric#FUNCTIONS}. */
  public Ratio functions() {
    return get(Metric.FUNCTIONS);
  }

  /** Returns the ratio of {@link Metric#REGIONS}. */
  public Ratio regions() {
    return get(Metric.REGIONS);
  }

  /** Returns the ratio of {@link Metric#MCDC}. */
  public Ratio mcdc() {
    return get(Metric.MCDC);
  }

  /** Returns these totals with another ratio for one metric. */
  public Totals with(Metric metric, Ratio ratio) {
    return of(other -> other == metric ? ratio : get(other)).named(statements);
  }

  /** Tells whether there is nothing to cover in any metric. */
  public boolean isEmpty() {
    return ratios.isEmpty();
  }

  /** Returns the totals of this one's items and the other's together. */
  public Totals plus(Totals other) {
    boolean onlyStatements =
        (statements || other.statements)
            && (statements || regions().total() == 0)
            && (other.statements || other.regions().total() == 0);
    return other.isEmpty()
        ? this
        : of(metric -> get(metric).plus(other.get(metric))).named(onlyStatements);
  }

  /** Returns the totals of the items that are left once {@code part} of them is taken away. */
  public Totals minus(Totals part) {
    return of(metric -> {
          long total = Math.max(0, get(metric).total() - part.get(metric).total());
          long covered = Math.max(0, get(metric).covered() - part.get(metric).covered());
          return new Ratio(Math.min(covered, total), total);
        })
        .named(statements);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Totals totals && ratios.equals(totals.ratios);
  }

  @Override
  public int hashCode() {
    return ratios.hashCode();
  }

  @Override
  public String toString() {
    return ratios.toString();
  }
}
