package dev.covbridge.compare;

import static java.util.Objects.requireNonNull;

import dev.covbridge.model.Report;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** A report, with the coverage of a patch, the difference from a baseline, or both. Immutable. */
public final class CoverageChange {
  private final Report report;
  private final Optional<PatchCoverage> patch;
  private final Optional<Comparison> comparison;
  private final List<String> brokenReports;

  private CoverageChange(
      Report report,
      Optional<PatchCoverage> patch,
      Optional<Comparison> comparison,
      List<String> brokenReports) {
    this.brokenReports = List.copyOf(brokenReports);
    this.report = requireNonNull(report);
    this.patch = requireNonNull(patch);
    this.comparison = requireNonNull(comparison);
  }

  /** Returns the change that these parts describe. */
  public static CoverageChange of(
      Report report, Optional<PatchCoverage> patch, Optional<Comparison> comparison) {
    return new CoverageChange(report, patch, comparison, List.of());
  }

  /** Returns this change with other {@link #brokenReports()}. */
  public CoverageChange withBrokenReports(List<String> names) {
    return new CoverageChange(report, patch, comparison, names);
  }

  /**
   * Returns the names of the reports that a search passed over since they are broken. With any, no
   * gate should pass.
   */
  public List<String> brokenReports() {
    return brokenReports;
  }

  /** Returns the report of the code after the change. */
  public Report report() {
    return report;
  }

  /** Returns the coverage of the changed lines, where there was a patch. */
  public Optional<PatchCoverage> patch() {
    return patch;
  }

  /** Returns what became of each line, where there was a baseline. */
  public Optional<Comparison> comparison() {
    return comparison;
  }

  /**
   * Returns what became of a line of one of the {@linkplain PatchCoverage#files() changed files},
   * if it counts. Without a baseline that is known only of added lines.
   */
  public Optional<Category> category(ChangedFile file, HunkLine line) {
    if (!line.isAdded()) {
      return comparison.flatMap(compared -> compared.category(file, line));
    }
    OptionalLong count = file.lines().countOf(line.newNumber().orElseThrow());
    return count.isEmpty()
        ? Optional.empty()
        : Optional.of(count.getAsLong() > 0 ? Category.GNC : Category.UNC);
  }
}
