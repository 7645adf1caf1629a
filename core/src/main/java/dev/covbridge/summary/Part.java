package dev.covbridge.summary;

import dev.covbridge.compare.ChangedFile;
import dev.covbridge.compare.CoverageChange;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The figures of a whole report, or of one component of it, in a {@link Verdict}. Immutable. */
public final class Part {
  /** Enough digits to tell apart any two ratios of 64-bit counts. */
  private static final MathContext EXACT_ENOUGH = new MathContext(80);

  private final String name;
  private final Report report;
  private final Totals totals;
  private final Optional<Totals> baseline;
  private final Optional<List<ChangedFile>> changed;

  /** Takes the files of a change whose paths pass a test. */
  Part(String name, CoverageChange change, Predicate<String> has) {
    this.name = name;
    this.report = change.report().select(file -> has.test(file.path()));
    this.totals = report.totals();
    this.baseline =
        change
            .comparison()
            .map(known -> known.baseline().select(file -> has.test(file.path())).totals());
    this.changed =
        change
            .patch()
            .map(patch -> patch.files().stream().filter(file -> has.test(file.path())).toList());
  }

  /** Returns the component's name, or {@code Total} for the whole. */
  public String name() {
    return name.isEmpty() ? "Total" : name;
  }

  /** Returns the totals of its files. */
  public Totals totals() {
    return totals;
  }

  /** Returns the totals of its files in the baseline, where there was one. */
  public Optional<Totals> baseline() {
    return baseline;
  }

  /** Returns the totals of its changed lines, where there was a patch. */
  public Optional<Totals> patch() {
    return changed.map(
        files -> files.stream().map(ChangedFile::totals).reduce(Totals.NONE, Totals::plus));
  }

  /**
   * Returns the percentage points by which line coverage rose since the baseline, where both have
   * lines. It has one decimal, or as many more as it takes not to show a change as 0.
   */
  public Optional<BigDecimal> change() {
    return exactChange().map(points -> roundedBeyond(points, BigDecimal.ZERO));
  }

  Optional<BigDecimal> exactChange() {
    Ratio now = totals.lines();
    return baseline
        .map(Totals::lines)
        .filter(before -> before.total() > 0 && now.total() > 0)
        .map(
            before ->
                product(now.covered(), before.total())
                    .subtract(product(before.covered(), now.total()))
                    .movePointRight(2)
                    .divide(product(now.total(), before.total()), EXACT_ENOUGH));
  }

  /** Rounds to one decimal, or to as many as keep it above a limit: 0.52 stays so beside 0.5. */
  static BigDecimal roundedBeyond(BigDecimal points, BigDecimal limit) {
    int side = points.abs().compareTo(limit);
    for (int decimals = 1; ; decimals++) {
      BigDecimal rounded = points.setScale(decimals, RoundingMode.HALF_EVEN);
      if (side > 0 == rounded.abs().compareTo(limit) > 0) {
        return rounded;
      }
    }
  }

  Report report() {
    return report;
  }

  List<String> unmeasured() {
    return changed.orElse(List.of()).stream()
        .filter(ChangedFile::isUnmeasured)
        .map(ChangedFile::path)
        .toList();
  }

  private static BigDecimal product(long one, long other) {
    return BigDecimal.valueOf(one).multiply(BigDecimal.valueOf(other));
  }
}
