package dev.covbridge.cli;

import dev.covbridge.compare.PatchCoverage;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import dev.covbridge.summary.Gate;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that turn a finished run into exit code 1. */
final class GateOptions {
  @Option(names = "--strict", description = "Fail if there was a warning.")
  boolean strict;

  @Option(names = "--lossless", description = "Fail if an output format cannot hold all data.")
  boolean lossless;

  @Option(
      names = "--fail-under-line",
      paramLabel = "PERCENT",
      converter = Converters.Percent.class,
      description = "Fail if less than this share of lines ran, or there are none.")
  @Nullable BigDecimal lines;

  @Option(
      names = "--fail-under-branch",
      paramLabel = "PERCENT",
      converter = Converters.Percent.class,
      description = "The same for branches.")
  @Nullable BigDecimal branches;

  @Option(
      names = "--fail-under-function",
      paramLabel = "PERCENT",
      converter = Converters.Percent.class,
      description = "The same for functions.")
  @Nullable BigDecimal functions;

  @Option(
      names = "--fail-under-region",
      paramLabel = "PERCENT",
      converter = Converters.Percent.class,
      description = "The same for regions.")
  @Nullable BigDecimal regions;

  @Option(
      names = "--fail-under-mcdc",
      paramLabel = "PERCENT",
      converter = Converters.Percent.class,
      description = "The same for MC/DC.")
  @Nullable BigDecimal mcdc;

  /** Checks a whole report, says what failed, and returns the exit code. */
  int check(Report report, Messages messages) {
    return check(
        report::totals, gate -> gate.check(report.totals()), "", new ArrayList<>(), messages);
  }

  /** Checks the lines that a patch changed. */
  int check(PatchCoverage patch, boolean failOnUnmeasured, Messages messages) {
    List<String> failures = new ArrayList<>();
    if (failOnUnmeasured && !patch.unmeasured().isEmpty()) {
      failures.add("changed files were not measured: " + String.join(", ", patch.unmeasured()));
    }
    return check(
        patch::totals, gate -> gate.check(patch), " of the changed lines", failures, messages);
  }

  private int check(
      Supplier<Totals> totals,
      Function<Gate, Gate.Outcome> judge,
      String subject,
      List<String> failures,
      Messages messages) {
    for (Metric metric : Metric.values()) {
      BigDecimal percent = threshold(metric);
      Gate.Outcome outcome =
          percent == null ? Gate.Outcome.PASSED : judge.apply(Gate.of(metric, percent));
      String name = MetricNames.singular(metric);
      if (outcome == Gate.Outcome.NO_DATA) {
        failures.add("the input has no " + name + " data, so it cannot reach " + percent + "%");
      } else if (outcome == Gate.Outcome.BELOW) {
        Ratio ratio = totals.get().get(metric);
        failures.add(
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
                + percent
                + "%");
      }
    }
    if (strict && messages.hasWarned()) {
      failures.add("there were warnings, and --strict is set");
    }
    if (lossless && messages.hasLost()) {
      failures.add("an output cannot hold all data, and --lossless is set");
    }
    failures.forEach(failure -> messages.print("gate failed", failure, ""));
    return failures.isEmpty() ? Main.OK : Main.GATE_FAILED;
  }

  private @Nullable BigDecimal threshold(Metric metric) {
    return switch (metric) {
      case LINES -> lines;
      case BRANCHES -> branches;
      case FUNCTIONS -> functions;
      case REGIONS -> regions;
      case MCDC -> mcdc;
    };
  }
}
