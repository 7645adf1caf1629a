package dev.covbridge.cli;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Level;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.diagnostics.SettingName;
import java.io.IOException;
import java.io.PrintStream;
import java.util.function.Consumer;

/**
 * Prints diagnostics to standard error, adds the flags that help, and counts them for the gates.
 */
final class Messages implements Consumer<Diagnostic> {
  private final PrintStream err;
  private final ProgressLine progress;
  private boolean quiet;
  private boolean debug;
  private boolean keepingGoing;
  private boolean warned;
  private boolean lost;

  Messages(Terminal terminal) {
    this.err = terminal.err();
    this.progress = new ProgressLine(err);
  }

  void configure(RunOptions options) {
    quiet = options.quiet;
    debug = options.debug;
    keepingGoing = options.keepGoing;
  }

  ProgressLine progress() {
    return progress;
  }

  boolean hasWarned() {
    return warned;
  }

  boolean hasLost() {
    return lost;
  }

  @Override
  public void accept(Diagnostic diagnostic) {
    warned |= diagnostic.level() == Level.WARNING;
    lost |= diagnostic.kind() == Kind.LOSS;
    if (quiet) {
      return;
    }
    String hint = hint(diagnostic);
    if (diagnostic.level() == Level.NOTE) {
      print("note", diagnostic + (hint.isEmpty() ? "" : "; " + hint), "");
    } else {
      print("warning", diagnostic.toString(), hint);
    }
  }

  void error(String message, String hint) {
    print("error", message, hint);
  }

  /** Prints a line that even a quiet run shows, such as why a gate failed. */
  void print(String level, String message, String hint) {
    progress.interrupt(
        () ->
            err.print(
                "covbridge: "
                    + level
                    + ": "
                    + Diagnostic.escape(message)
                    + "\n"
                    + (hint.isEmpty() ? "" : "  hint: " + hint + "\n")));
  }

  /** Prints why a command failed, and returns the exit code. */
  int failed(Exception failure) {
    if (failure instanceof ReportException report) {
      error(report.diagnostic().toString(), hint(report.diagnostic()));
    } else if (failure instanceof IOException) {
      error(String.valueOf(failure.getMessage()), "");
    } else if (failure.getCause() instanceof VirtualMachineError error) {
      throw error;
    } else {
      error("internal error: " + failure, "this is a bug in covbridge; --debug shows where");
    }
    if (debug) {
      failure.printStackTrace(err);
    }
    return Main.FAILED;
  }

  private String hint(Diagnostic diagnostic) {
    if (keepingGoing && diagnostic.settings().contains(SettingName.KEEP_GOING)) {
      return "make the file again";
    }
    return diagnostic
        .advice(name -> (name == SettingName.CAPTURE ? "covbridge " : "--") + name.key())
        .orElse("");
  }
}
