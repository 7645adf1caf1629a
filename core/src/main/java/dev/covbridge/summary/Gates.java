package dev.covbridge.summary;

import static java.util.Objects.requireNonNull;

import dev.covbridge.compare.CoverageChange;
import dev.covbridge.compare.PatchCoverage;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** All that a report or a change must meet, and the words for what it does not. Immutable. */
public final class Gates {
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
    Totals totals = gates.isEmpty() ? Totals.NONE : report.totals();
    return gates.stream()
        .flatMap(gate -> failure(gate, gate.check(totals), totals, "").stream())
        .toList();
  }

  /** Does the same for the changed lines, or for the whole report where there is no patch. */
  public List<String> failures(CoverageChange change) {
    PatchCoverage patch = change.patch().orElse(null);
    if (patch == null) {
      return failures(change.report());
    }
    List<String> failures = new ArrayList<>();
    if (failOnUnmeasured && !patch.unmeasured().isEmpty()) {
      failures.add(
          "changed files were not measured: "
              + Diagnostic.escape(String.join(", ", patch.unmeasured())));
    }
    gates.forEach(
        gate ->
            failure(gate, gate.check(patch), patch.totals(), " of the changed lines")
                .ifPresent(failures::add));
    return List.copyOf(failures);
  }

  private static Optional<String> failure(
      Gate gate, Gate.Outcome outcome, Totals totals, String subject) {
    String name =
        gate.metric() == Metric.MCDC ? gate.metric().heading() : totals.noun(gate.metric(), 1);
    Ratio ratio = totals.get(gate.metric());
    return switch (outcome) {
      case PASSED -> Optional.empty();
      case NO_DATA ->
          Optional.of(
              "the input has no " + name + " data, so it cannot reach " + gate.percent() + "%");
      case BELOW ->
          Optional.of(
              name
                  + " coverage"
                  + subject
                  + " is "
                  + ratio.percent().orElseThrow()
                  + "% ("
                  + ratio.covered()
                  + " of "
                  + ratio.total()
                  + "), below "
                  + gate.percent()
                  + "%");
    };
  }
}
