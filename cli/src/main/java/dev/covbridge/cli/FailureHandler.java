package dev.covbridge.cli;

import java.util.List;
import picocli.CommandLine;

/**
 * Turns a usage error or a command's failure into a message and an exit code. It is a class because
 * the start-up archive cannot hold lambdas of picocli's interfaces.
 */
final class FailureHandler
    implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
  private final Messages messages;

  FailureHandler(Messages messages) {
    this.messages = messages;
  }

  @Override
  public int handleExecutionException(
      Exception failure, CommandLine command, CommandLine.ParseResult parsed) {
    return messages.failed(failure);
  }

  @Override
  public int handleParseException(CommandLine.ParameterException failure, String[] args) {
    List<String> similar =
        failure instanceof CommandLine.UnmatchedArgumentException unmatched
            ? unmatched.getSuggestions()
            : List.of();
    String help = "see " + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help";
    messages.error(
        String.valueOf(failure.getMessage()),
        similar.isEmpty()
            ? help
            : "did you mean "
                + String.join(" or ", similar.subList(0, Math.min(3, similar.size())))
                + "? Or "
                + help);
    return Main.USAGE;
  }
}
