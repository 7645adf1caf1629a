package dev.covbridge.cli;

import dev.covbridge.Covbridge;
import dev.covbridge.commands.Command;
import dev.covbridge.commands.Job;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Formats;
import dev.covbridge.settings.Nearest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** One command line: finds its command and settings, runs it, and gives the exit code. */
final class Invocation {
  private final Terminal terminal;
  private final Path folder;
  private final Messages messages;

  Invocation(Terminal terminal, Path folder, Messages messages) {
    this.folder = folder;
    this.terminal = terminal;
    this.messages = messages;
  }

  int run(List<String> args) throws ReportException {
    String name = !args.isEmpty() && Command.NAMES.contains(args.get(0)) ? args.get(0) : "";
    try {
      return name.isEmpty()
          ? runWithoutCommand(args)
          : run(Command.named(name), args.subList(1, args.size()));
    } catch (IllegalArgumentException e) {
      messages.error(
          String.valueOf(e.getMessage()), "see " + ("covbridge " + name).strip() + " --help");
      return Main.USAGE;
    }
  }

  private int runWithoutCommand(List<String> args) throws ReportException {
    Arguments arguments = new Arguments(List.of(), args, folder);
    if (answers(arguments, "")) {
      return Main.OK;
    }
    if (!args.isEmpty() && !args.get(0).startsWith("-")) {
      throw new IllegalArgumentException(
          "Unknown command: '"
              + args.get(0)
              + "'; did you mean "
              + Nearest.to(args.get(0), Command.NAMES)
              + "?");
    }
    throw new IllegalArgumentException("name a command first: " + String.join(", ", Command.NAMES));
  }

  private int run(Command command, List<String> args) throws ReportException {
    Arguments arguments = new Arguments(command.settings(), args, folder);
    if (answers(arguments, command.name())) {
      return Main.OK;
    }
    arguments.finish(command.inputs());
    Job job = Job.of(command, arguments.given, folder, messages);
    if (command.inputs().isPresent() && !job.settings().has(command.inputs().get())) {
      throw new IllegalArgumentException(
          "Missing required parameter: 'INPUT', or inputs in covbridge.toml");
    }
    Command.Work work = null;
    try {
      work = command.prepare(job);
      return perform(work, job);
    } catch (RuntimeException | LinkageError e) {
      Optional<ReportException> ofFormat = Formats.installed().blame(e);
      if (ofFormat.isPresent()) {
        return messages.failed(ofFormat.get(), job);
      }
      boolean isUsageError = work == null && e instanceof IllegalArgumentException;
      if (e instanceof RuntimeException bug && !isUsageError) {
        return messages.failed(bug, job);
      }
      throw e;
    }
  }

  /** Prints the help or the version, and tells whether either was asked for. */
  private boolean answers(Arguments arguments, String command) throws ReportException {
    boolean help = arguments.given.isOn(Arguments.HELP);
    if (!help && !arguments.given.isOn(Arguments.VERSION)) {
      return false;
    }
    terminal.print(
        help ? Help.of(command, terminal.hasColour()) : "covbridge " + Covbridge.version() + "\n");
    return true;
  }

  private int perform(Command.Work work, Job job) {
    if (terminal.showsProgress() && !job.isQuiet()) {
      messages.progress().start();
    }
    try {
      List<String> failures = work.run();
      for (String failure : failures) {
        messages.list("gate failed", failure);
      }
      return failures.isEmpty() ? Main.OK : Main.GATE_FAILED;
    } catch (IOException e) {
      return messages.failed(e, job);
    } finally {
      messages.progress().stop();
    }
  }
}
