package dev.covbridge.cli;

import dev.covbridge.compare.CoverageChange;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Report;
import dev.covbridge.summary.Gate;
import dev.covbridge.summary.Gates;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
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
      converter = OptionConverters.Percent.class,
      description = "Fail if less than this share of lines ran, or there are none.")
  @Nullable BigDecimal lines;

  @Option(
      names = "--fail-under-branch",
      paramLabel = "PERCENT",
      converter = OptionConverters.Percent.class,
      description = "The same for branches.")
  @Nullable BigDecimal branches;

  @Option(
      names = "--fail-under-function",
      paramLabel = "PERCENT",
      converter = OptionConverters.Percent.class,
      description = "The same for functions.")
  @Nullable BigDecimal functions;

  @Option(
      names = "--fail-under-region",
      paramLabel = "PERCENT",
      converter = OptionConverters.Percent.class,
      description = "The same for regions.")
  @Nullable BigDecimal regions;

  @Option(
      names = "--fail-under-mcdc",
      paramLabel = "PERCENT",
      converter = OptionConverters.Percent.class,
      description = "The same for MC/DC.")
  @Nullable BigDecimal mcdc;

  /** Checks a whole report, says what failed, and returns the exit code. */
  int check(Report report, Messages messages) {
    return conclude(gates().failures(report), messages);
  }

  /** Checks the lines that a patch changed, or the whole report where there is no patch. */
  int check(CoverageChange change, boolean failOnUnmeasured, Messages messages) {
    return conclude(
        (failOnUnmeasured ? gates().failingOnUnmeasured() : gates()).failures(change), messages);
  }

  private Gates gates() {
    Gates gates = Gates.none();
    for (Metric metric : Metric.values()) {
      BigDecimal percent = threshold(metric);
      gates = percent == null ? gates : gates.with(Gate.of(metric, percent));
    }
    return gates;
  }

  private int conclude(List<String> ofCoverage, Messages messages) {
    List<String> failures = new ArrayList<>(ofCoverage);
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
