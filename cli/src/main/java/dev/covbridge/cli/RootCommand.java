package dev.covbridge.cli;

import dev.covbridge.Covbridge;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code covbridge} without a command. */
@Command(
    name = "covbridge",
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    description = "Converts, merges and filters code coverage reports.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  covbridge convert lcov.info -o coverage.xml",
      "  covbridge capture build/ --no-external -o coverage.xml",
      "  covbridge summary shards.zip --by directory --fail-under-line 80",
      "  git diff main | covbridge diff lcov.info --patch -",
      "",
      "Run covbridge COMMAND --help for a command's options."
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Done.",
      "1:A gate failed. The output is still written.",
      "2:The command line is wrong.",
      "3:An input cannot be read, or an output cannot be written. No file is changed."
    })
final class RootCommand implements Runnable {
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  @Spec
  private CommandSpec spec;

  @Override
  public void run() {
    throw new ParameterException(
        spec.commandLine(), "name a command: convert, capture, summary, diff or formats");
  }

  /** Gives the library's version. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"covbridge " + Covbridge.version()};
    }
  }
}
