package dev.covbridge.cli;

import dev.covbridge.ReportLoader;
import dev.covbridge.compare.Operations;
import dev.covbridge.io.Input;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.Report;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that combine the merged report with another. */
final class OperationOptions {
  @Option(
      names = "--intersect",
      paramLabel = "INPUT",
      description = "Keep what this input lists too, with summed counts.")
  List<String> intersect = new ArrayList<>();

  @Option(
      names = "--subtract",
      paramLabel = "INPUT",
      description = "Drop what this input lists, whether or not it ran.")
  List<String> subtract = new ArrayList<>();

  @Option(
      names = "--subtract-counts",
      paramLabel = "INPUT",
      description = "Take this baseline's counts off, but not below 0.")
  List<String> subtractCounts = new ArrayList<>();

  @Option(names = "--zero", description = "Set every count to 0, to make a baseline.")
  boolean zero;

  /** Returns the operations as one step. The inputs of one option are merged first. */
  Parallelism.Job<Report, Report> prepare(InputNames names, ReportLoader loader) {
    List<Input> shared = names.all(intersect);
    List<Input> listed = names.all(subtract);
    List<Input> baseline = names.all(subtractCounts);
    return loaded -> {
      Report report =
          shared.isEmpty() ? loaded : Operations.intersect(loaded, loader.loadInputs(shared));
      report = listed.isEmpty() ? report : Operations.subtract(report, loader.loadInputs(listed));
      report =
          baseline.isEmpty()
              ? report
              : Operations.subtractCounts(report, loader.loadInputs(baseline));
      return zero ? Operations.zero(report) : report;
    };
  }
}
