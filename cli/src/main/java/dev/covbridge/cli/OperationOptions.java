package dev.covbridge.cli;

import dev.covbridge.ReportLoader;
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

  /** The inputs of one option are merged first. */
  void addTo(ReportLoader loader, InputNames names) {
    loader
        .intersect(names.all(intersect))
        .subtract(names.all(subtract))
        .subtractCounts(names.all(subtractCounts));
  }
}
