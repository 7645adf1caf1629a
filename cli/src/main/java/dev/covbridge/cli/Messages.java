package dev.covbridge.cli;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Level;
import dev.covbridge.diagnostics.ReportException;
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
    String advice = diagnostic.advice().orElse("");
    return switch (diagnostic.kind()) {
      case MALFORMED_INPUT ->
          !advice.isEmpty()
              ? advice
              : "make the file again"
                  + (keepingGoing ? "" : ", or pass --keep-going to skip what is broken");
      case FORMAT_FAILED -> advice + "; --debug shows where it failed";
      case LOSS -> advice.isEmpty() ? "" : "--to " + advice.replace("; ", "; --to ");
      case EXCLUDED ->
          advice.isEmpty() ? "" : "name their folder with --source-root, or pass --no-markers";
      case MANGLED_NAMES ->
          advice.isEmpty()
              ? ""
              : "to match readable names, pass --demangle, or name a program with --demangler";
      case LARGE_OUTPUT -> !advice.isEmpty() ? advice : "--split-size 10M writes it in parts";
      case PATCH_MISMATCH ->
          "if the patch touches measured code, line the paths up with --source-root, --map-path, --input-root or --patch-root";
      case SOURCES_NOT_SHOWN, SOURCES_NOT_FOUND ->
          "name their folder with --source-root, or move their paths into one with --map-path";
      case SHARED_PATH -> "say where each report's paths start with --input-root GLOB=DIR";
      case OWN_OUTPUT_READ -> "to leave it out, pass --skip-input GLOB";
      case NOT_DEMANGLED ->
          !advice.isEmpty()
              ? advice
              : "install binutils or LLVM, or name a program with --demangler";
      case MISSING_GCOV -> advice + ", or name it with --gcov";
      case MISSING_LLVM_TOOLS -> advice + ", or name llvm-cov with --llvm-cov";
      case NOT_A_REPORT, SKIPPED_FILES ->
          namesRawData(diagnostic)
              ? "give the build folder to covbridge capture, or " + advice
              : advice;
      default -> advice;
    };
  }

  /** The library describes what a compiler or a test wrote with its suffix in brackets. */
  private static boolean namesRawData(Diagnostic diagnostic) {
    return diagnostic.advice().isPresent()
        && diagnostic.message().matches(".*\\(\\.(gcda|gcno|profraw|profdata)\\), not a report.*");
  }
}
