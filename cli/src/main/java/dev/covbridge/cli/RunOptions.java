package dev.covbridge.cli;

import dev.covbridge.io.Parallelism;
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
      names = "--keep-going",
      description = "Skip a broken record, section or input with a warning.")
  boolean keepGoing;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Threads.class,
      description = "Threads to use. Default: one for each processor.")
  Parallelism parallelism = Parallelism.ofProcessors();

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only errors and failed gates.")
  boolean quiet;

  @Option(names = "--debug", description = "Print the stack trace of an error.")
  boolean debug;
}
