package dev.covbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import picocli.CommandLine;

/** The entry point. It maps what goes wrong to a message and an exit code. */
public final class Main {
  static final int OK = 0;
  static final int GATE_FAILED = 1;
  static final int USAGE = 2;
  static final int FAILED = 3;

  /**
   * Added to a code for failure, and taken off again by the launcher scripts. That is how they tell
   * a failed gate from a JVM that cannot start, which exits with 1 as well.
   */
  private static final int LAUNCHER_OFFSET = 100;

  private static final List<String> COMMANDS =
      List.of("convert", "capture", "summary", "diff", "formats");

  private Main() {}

  /** Runs the command line, and exits with its code. */
  public static void main(String[] args) {
    boolean launched = Boolean.getBoolean("covbridge.launched");
    if (launched) {
      new LauncherWatch().start();
    }

    if (args.length > 1 && Runtime.getRuntime().availableProcessors() > 1) {
      new WarmUp().start();
    }
    int code = run(Terminal.ofProcess(), args);
    System.exit(launched && code != OK ? LAUNCHER_OFFSET + code : code);
  }

  static int run(Terminal terminal, String... given) {
    Messages messages = new Messages(terminal);
    try {
      String[] args = ArgumentFiles.expand(given);
      // Describing a command to picocli takes time, so only the one that is named is described.
      List<String> described = COMMANDS;
      if (args.length > 0 && COMMANDS.contains(args[0])) {
        described = List.of(args[0]);
      } else if (args.length == 1 && args[0].equals("--version")) {
        described = List.of();
      }
      return commandLine(terminal, messages, described).execute(args);
    } catch (IOException e) {
      messages.error(String.valueOf(e.getMessage()), "");
      return USAGE;
    } catch (ServiceConfigurationError e) {
      messages.error(
          "a format cannot be loaded: " + e.getMessage(), "remove its jar, or tell its authors");
      return FAILED;
    } catch (OutOfMemoryError e) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      messages.error(
          "out of memory with "
              + heap
              + " MiB of heap; allow more, as in COVBRIDGE_OPTS=-Xmx"
              + Math.max(1, heap >> 8)
              + "g",
          "");
      return FAILED;
    } catch (StackOverflowError e) {
      messages.error(
          "out of stack, as when a regex repeats a group over a very long line; simplify it, or set COVBRIDGE_OPTS=-Xss64m",
          "");
      return FAILED;
    }
  }

  /** Returns the whole command line, for generating its manual and its shell completion. */
  static CommandLine describe() {
    Terminal terminal = Terminal.ofProcess();
    return commandLine(terminal, new Messages(terminal), COMMANDS);
  }

  private static CommandLine commandLine(
      Terminal terminal, Messages messages, List<String> commands) {
    CommandLine root = new CommandLine(new RootCommand());
    for (String name : commands) {
      root.addSubcommand(
          switch (name) {
            case "convert" -> new ConvertCommand(terminal, messages);
            case "capture" -> new CaptureCommand(terminal, messages).describe();
            case "summary" -> new SummaryCommand(terminal, messages);
            case "diff" -> new DiffCommand(terminal, messages);
            default -> new FormatsCommand(terminal);
          });
    }
    Map<String, CommandLine.IHelpSectionRenderer> sections =
        new HashMap<>(root.getHelpSectionMap());
    sections.put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST, new OptionSections());
    FailureHandler handler = new FailureHandler(messages);
    return root.setHelpSectionMap(sections)
        .setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8)))
        .setErr(new PrintWriter(new OutputStreamWriter(terminal.err(), UTF_8)))
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(
                terminal.hasColour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(32)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setParameterExceptionHandler(handler)
        .setExecutionExceptionHandler(handler);
  }
}
