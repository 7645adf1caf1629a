package dev.covbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.exclude.Exclusions;
import dev.covbridge.format.Formats;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the commands that read reports share. Each checks all its options before it reads. */
@Command(
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    showAtFileInUsageHelp = true,
    parameterListHeading = "%n",
    footerHeading = "%nExamples:%n")
abstract class ReadingCommand implements Callable<Integer> {
  /** The work of a command whose options are known to be valid. */
  interface Work {
    int run() throws IOException;
  }

  private static final int STEP_SUMMARY_LIMIT = 1 << 20;

  final Terminal terminal;
  final Messages messages;
  final InputNames inputNames;
  final Formats formats = Formats.installed();

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description =
          "A report, a folder, an archive, a glob, or - for standard input. LABEL=INPUT names it.")
  List<String> inputs = new ArrayList<>();

  @Mixin(name = "Paths")
  PathOptions paths = new PathOptions();

  @Mixin(name = "Markers")
  MarkerOptions markers = new MarkerOptions();

  @Mixin(name = "Filters")
  FilterOptions filters = new FilterOptions();

  @Mixin(name = "Gates, which give exit code 1")
  GateOptions gates = new GateOptions();

  @Mixin(name = "Running")
  RunOptions running = new RunOptions();

  @SuppressWarnings("NullAway.Init") // picocli sets it.
  @Spec
  private CommandSpec spec;

  ReadingCommand(Terminal terminal, Messages messages) {
    this.terminal = terminal;
    this.messages = messages;
    this.inputNames = new InputNames(terminal.in());
  }

  /** Returns the work to do, or throws {@link IllegalArgumentException} for a usage error. */
  abstract Work prepare();

  @Override
  public final Integer call() throws IOException {
    messages.configure(running);
    Work work;
    try {
      work = prepare();
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), String.valueOf(e.getMessage()), e);
    }
    if (terminal.showsProgress() && !running.quiet) {
      messages.progress().start();
    }
    try {
      return work.run();
    } finally {
      messages.progress().stop();
    }
  }

  /** Returns the loader that the options describe. */
  final ReportLoader loader() {
    Exclusions.Builder exclusions = Exclusions.builder();
    markers.addTo(exclusions, !paths.roots.isEmpty());
    filters.addTo(exclusions);
    ReportLoader loader =
        Covbridge.loader()
            .formats(formats)
            .paths(paths.rules())
            .sources(paths.sources())
            .exclusions(exclusions.build())
            .keepGoing(running.keepGoing)
            .allWarnings(running.allWarnings)
            .parallelism(running.parallelism)
            .onDiagnostic(messages)
            .onProgress(messages.progress()::read);
    filters.addTo(loader);
    running.skipped.forEach(loader::skipInput);
    if (running.listInputs) {
      loader.onInput(input -> messages.print("input", input.toString(), ""));
    }
    return running.format == null ? loader : loader.format(formats.forReading(running.format).id());
  }

  /** Prints a command's result. */
  final void print(String text, StyleOption style) throws ReportException {
    messages.progress().stop();
    terminal.print(text);
    if (style == StyleOption.MARKDOWN && text.getBytes(UTF_8).length >= STEP_SUMMARY_LIMIT) {
      messages.accept(
          Diagnostic.of(
                  Kind.LARGE_OUTPUT,
                  "the Markdown is over 1 MiB, and GitHub drops a step summary of that size")
              .withAdvice("list fewer files, as with summary --by directory"));
    }
  }
}
