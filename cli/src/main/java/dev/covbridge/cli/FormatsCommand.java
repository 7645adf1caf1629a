package dev.covbridge.cli;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Formats;
import dev.covbridge.summary.FormatsView;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code covbridge formats}. */
@Command(
    name = "formats",
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.Version.class,
    description = "List each format, and what it reads, writes and can hold.")
final class FormatsCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--format",
      paramLabel = "text|markdown|json",
      description = "How to print. Default: text.")
  StyleOption style = StyleOption.TEXT;

  FormatsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws ReportException {
    terminal.print(FormatsView.of(Formats.installed()).render(style.on(terminal)));
    return Main.OK;
  }
}
