package dev.covbridge.cli;

import dev.covbridge.diagnostics.ReportException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ServiceConfigurationError;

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

  private Main() {}

  /** Runs the command line, and exits with its code. */
  public static void main(String[] args) {
    boolean launched = Boolean.getBoolean("covbridge.launched");
    if (launched) {
      new LauncherWatch().start();
    }

    int code = run(Terminal.ofProcess(), Path.of(""), args);
    System.exit(launched && code != OK ? LAUNCHER_OFFSET + code : code);
  }

  /** Runs a command line whose relative paths start from {@code folder}. */
  static int run(Terminal terminal, Path folder, String... given) {
    Messages messages = new Messages(terminal);
    try {
      return new Invocation(terminal, folder, messages).run(ArgumentFiles.expand(given));
    } catch (ReportException e) {
      messages.error(String.valueOf(e.getMessage()), "");
      return FAILED;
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
    } finally {
      messages.flush();
    }
  }
}
