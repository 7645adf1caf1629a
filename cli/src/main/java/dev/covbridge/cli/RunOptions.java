package dev.covbridge.cli;

import dev.covbridge.io.Parallelism;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for how a command runs. */
final class RunOptions {
  @Option(
      names = "--from",
      paramLabel = "ID",
      description = "Read inputs as this format instead of detecting it.")
  @Nullable String format;

  @Option(
      names = "--skip-input",
      paramLabel = "GLOB",
      description = "Leave matching files and folders out of a search for reports.")
  List<String> skipped = new ArrayList<>();

  @Option(
      names = "--list-inputs",
      description =
          "List each report that was read or left out, with its format, base and reason, on standard error.")
  boolean listInputs;

  @Option(
      names = "--keep-going",
      description = "Skip a broken record, section or input with a warning.")
  boolean keepGoing;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = OptionConverters.Threads.class,
      description = "Threads to use. Default: one for each processor.")
  Parallelism parallelism = Parallelism.ofProcessors();

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only errors and failed gates.")
  boolean quiet;

  @Option(
      names = "--all-warnings",
      description = "Print every warning, not only the first few of each kind.")
  boolean allWarnings;

  @Option(
      names = "--debug",
      description = "Print the stack trace of an error, and each command that capture runs.")
  boolean debug;
}
