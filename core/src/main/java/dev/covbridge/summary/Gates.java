package dev.covbridge.summary;

import static java.util.Objects.requireNonNull;

import dev.covbridge.compare.CoverageChange;
import dev.covbridge.compare.PatchCoverage;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** All that a report or a change must meet, and the words for what it does not. Immutable. */
public final class Gates {
  static final String NOT_MEASURED = "changed files were not measured: ";

  private static final Gates NONE = new Gates(List.of(), false);

  private final List<Gate> gates;
  private final boolean failOnUnmeasured;

  private Gates(List<Gate> gates, boolean failOnUnmeasured) {
    this.gates = gates;
    this.failOnUnmeasured = failOnUnmeasured;
  }

  /** Returns the gates that everything passes. */
  public static Gates none() {
    return NONE;
  }

  /** Returns these gates and one more. */
  public Gates with(Gate gate) {
    return new Gates(
        Stream.concat(gates.stream(), Stream.of(requireNonNull(gate))).toList(), failOnUnmeasured);
  }

  /** Returns these gates, failing a patch that has {@link PatchCoverage#unmeasured()} files. */
  public Gates failingOnUnmeasured() {
    return new Gates(gates, true);
  }

  /** Returns one sentence for each gate that a report fails; none if it passes. */
  public List<String> failures(Report report) {
    return failures(report, List.of());
  }

  /**
   * Does the same for a report that may be incomplete. If a search skipped a broken report, no
   * figure can be trusted, and every gate fails.
   *
   * @param brokenReports the names of those reports, as {@code Breakdown.brokenReports()} has them
   */
  public List<String> failures(Report report, List<String> brokenReports) {
    if (gates.isEmpty()) {
      return List.of();
    }
    Totals totals = report.totals();
    return failures(gate -> gate.check(totals), totals, "", brokenReports);
  }

  /** Does the same for the changed lines, or for the whole report where there is no patch. */
  public List<String> failures(CoverageChange change) {
    List<String> broken = change.brokenReports();
    PatchCoverage patch = change.patch().orElse(null);
    if (patch == null) {
      return failures(change.report(), broken);
    }
    List<String> failures = new ArrayList<>();
    if (failOnUnmeasured && !patch.unmeasured().isEmpty()) {
      failures.add(NOT_MEASURED + Diagnostic.escape(String.join(", ", patch.unmeasured())));
    }
    if (failOnUnmeasured || !gates.isEmpty()) {
      failures.addAll(
          failures(gate -> gate.check(patch), patch.totals(), Gate.OF_CHANGED_LINES, broken));
    }
    return List.copyOf(failures);
  }

  private List<String> failures(
      Function<Gate, Gate.Outcome> check, Totals totals, String subject, List<String> broken) {
    return Stream.concat(
            broken.isEmpty() ? Stream.empty() : Stream.of(incomplete(broken)),
            gates.stream()
                .filter(gate -> check.apply(gate) != Gate.Outcome.PASSED)
                .map(gate -> gate.describe(check.apply(gate), totals, subject)))
        .toList();
  }

  static String incomplete(List<String> brokenReports) {
    return "the figures are incomplete, since "
        + Words.count(brokenReports.size(), "broken report was", "broken reports were")
        + " skipped: "
        + Diagnostic.escape(Words.sample(brokenReports));
  }
}
