package dev.covbridge.summary;

import static dev.covbridge.summary.GateResult.Status.FAILED;
import static dev.covbridge.summary.GateResult.Status.PASSED;
import static dev.covbridge.summary.GateResult.Status.SKIPPED;

import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Totals;
import dev.covbridge.summary.GateResult.Finding;
import dev.covbridge.summary.Requirement.Subject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Holds the whole, or one component, against its gates.
 *
 * @param part the figures
 * @param brokenReports the reports that a search skipped, without which no figure can be trusted
 * @param shown turns a path into the one that people are shown
 */
record Judge(Part part, List<String> brokenReports, UnaryOperator<String> shown) {
  private static final Finding NO_PATCH = new Finding(SKIPPED, "no patch was given");

  List<GateResult> judge(Policy.Scope scope) {
    List<GateResult> results = new ArrayList<>();
    if (!scope.name().isEmpty() && hasNoData()) {
      Finding empty = new Finding(FAILED, "no measured file is in it; is a report missing?");
      results.add(new GateResult("component", scope.name(), null, empty));
    }
    for (Requirement requirement : Requirement.ALL) {
      BigDecimal threshold = scope.gates().get(requirement);
      if (threshold != null) {
        results.add(
            new GateResult(
                requirement.key(),
                scope.name(),
                requirement.subject() == Subject.UNMEASURED ? null : threshold,
                unlessBlind(find(requirement, threshold))));
      }
    }
    return results;
  }

  private Finding find(Requirement requirement, BigDecimal threshold) {
    Gate gate = Gate.of(requirement.metric(), threshold);
    return switch (requirement.subject()) {
      case TOTAL -> share(gate, gate.check(part.totals()), part.totals(), "");
      case DROP -> drop(threshold);
      case PATCH -> part.patch().map(changed -> patch(gate, changed)).orElse(NO_PATCH);
      case UNMEASURED -> part.patch().isEmpty() ? NO_PATCH : unmeasured();
      case EACH_FILE -> eachFile(gate);
    };
  }

  private Finding unlessBlind(Finding finding) {
    return brokenReports.isEmpty() || finding.status() == SKIPPED
        ? finding
        : new Finding(FAILED, Gates.incomplete(brokenReports), finding.ratio(), finding.paths());
  }

  private Finding patch(Gate gate, Totals changed) {
    boolean unmeasured = !part.unmeasured().isEmpty();
    Gate.Outcome outcome = gate.check(changed, part.totals(), unmeasured);
    if (outcome == Gate.Outcome.PASSED && changed.get(gate.metric()).total() == 0) {
      String item = part.totals().noun(gate.metric(), 1);
      return new Finding(
          PASSED,
          "the patch changes no " + (unmeasured ? "measured " + item : item + " that can run"),
          Ratio.NONE,
          null);
    }
    return share(gate, outcome, changed, Gate.OF_CHANGED_LINES);
  }

  private static Finding share(Gate gate, Gate.Outcome outcome, Totals totals, String subject) {
    return new Finding(
        outcome == Gate.Outcome.PASSED ? PASSED : FAILED,
        gate.describe(outcome, totals, subject),
        totals.get(gate.metric()),
        null);
  }

  private Finding drop(BigDecimal most) {
    if (part.baseline().isEmpty()) {
      return new Finding(SKIPPED, "no baseline was given");
    }
    if (part.totals().lines().total() == 0) {
      return new Finding(FAILED, "the input has no line data to hold against the baseline");
    }
    BigDecimal drop = part.exactChange().map(BigDecimal::negate).orElse(null);
    if (drop == null) {
      return new Finding(SKIPPED, "the baseline has no line to compare with");
    }
    if (drop.signum() <= 0) {
      return new Finding(PASSED, "line coverage did not fall");
    }
    boolean failed = drop.compareTo(most) > 0;
    return new Finding(
        failed ? FAILED : PASSED,
        "line coverage fell by "
            + Part.roundedBeyond(drop, failed ? most : BigDecimal.ZERO).toPlainString()
            + " points, "
            + (failed ? "more than " : "within ")
            + most.toPlainString());
  }

  private Finding unmeasured() {
    List<String> paths = part.unmeasured().stream().map(shown).sorted().toList();
    return paths.isEmpty()
        ? new Finding(PASSED, "every changed source file was measured", null, paths)
        : new Finding(FAILED, Gates.NOT_MEASURED + Words.sample(paths), null, paths);
  }

  private Finding eachFile(Gate gate) {
    if (gate.check(part.totals()) == Gate.Outcome.NO_DATA) {
      String message = gate.describe(Gate.Outcome.NO_DATA, part.totals(), "");
      return new Finding(FAILED, message, null, List.of());
    }
    List<String> paths =
        part.report().files().stream()
            .filter(file -> gate.check(file.totals()) == Gate.Outcome.BELOW)
            .map(file -> shown.apply(file.path()))
            .sorted()
            .toList();
    String below = " below " + gate.percent() + "% " + gate.noun(part.totals()) + " coverage";
    return paths.isEmpty()
        ? new Finding(PASSED, "no file is" + below, null, paths)
        : new Finding(
            FAILED,
            Words.count(paths.size(), "file is", "files are") + below + ": " + Words.sample(paths),
            null,
            paths);
  }

  private boolean hasNoData() {
    return part.totals().isEmpty() && part.report().excluded().isEmpty();
  }
}
