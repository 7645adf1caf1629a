package dev.covbridge.cli;

import dev.covbridge.ReportLoader;
import dev.covbridge.compare.Operations;
import dev.covbridge.io.Input;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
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
  Parallelism.Job<Report, Report> prepare(InputNames names, ReportLoader loader, Sources sources) {
    List<Map.Entry<List<Input>, BinaryOperator<Report>>> steps =
        List.of(
            Map.entry(names.all(intersect), Operations::intersect),
            Map.entry(names.all(subtract), Operations::subtract),
            Map.entry(names.all(subtractCounts), Operations::subtractCounts));
    return loaded -> {
      Report report = loaded;
      for (Map.Entry<List<Input>, BinaryOperator<Report>> step : steps) {
        if (!step.getKey().isEmpty()) {
          Report other = Operations.matchPaths(loader.loadInputs(step.getKey()), report, sources);
          report = step.getValue().apply(report, other);
        }
      }
      return zero ? Operations.zero(report) : report;
    };
  }
}
