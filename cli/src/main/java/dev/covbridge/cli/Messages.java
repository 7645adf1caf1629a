package dev.covbridge.cli;

import dev.covbridge.commands.Caller;
import dev.covbridge.commands.Job;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Level;
import dev.covbridge.diagnostics.ReportException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Runs commands for a terminal: results go to standard output, all else to standard error. */
final class Messages implements Caller {
  /** What a healthy run says of its inputs. These share a line, where it would print over two. */
  private static final Set<Kind> ROUTINE =
      EnumSet.of(Kind.SKIPPED_FILES, Kind.LOWER_BOUND, Kind.EXCLUDED);

  private final List<String> routineNotes = new ArrayList<>();
  private final Terminal terminal;
  private final ProgressLine progress;

  Messages(Terminal terminal) {
    this.terminal = terminal;
    this.progress = new ProgressLine(terminal.err());
  }

  @Override
  public String spell(String key) {
    return "--" + key;
  }

  @Override
  public void show(Diagnostic diagnostic, String advice) {
    String note = diagnostic + (advice.isEmpty() ? "" : "; " + advice);
    if (ROUTINE.contains(diagnostic.kind())) {
      routineNotes.add(note);
    } else if (diagnostic.level() == Level.NOTE) {
      flush(1);
      say("note", note, "");
    } else {
      say("warning", diagnostic.toString(), advice);
    }
  }

  /** Prints the notes that still wait. */
  void flush() {
    flush(2);
  }

  private void flush(int lines) {
    List<String> notes = List.copyOf(routineNotes);
    routineNotes.clear();
    for (String note : notes.size() > lines ? List.of(String.join("; ", notes)) : notes) {
      say("note", note, "");
    }
  }

  @Override
  public void list(String what, String line) {
    say(what, line, "");
  }

  @Override
  public void print(String text) throws ReportException {
    flush();
    terminal.print(text);
  }

  @Override
  public void printAside(String text) {
    flush();
    progress.interrupt(() -> terminal.err().print(text));
  }

  @Override
  public InputStream in() {
    return terminal.in();
  }

  @Override
  public OutputStream out() {
    return terminal.out();
  }

  @Override
  public boolean hasColour() {
    return terminal.hasColour();
  }

  @Override
  public ProgressLine progress() {
    return progress;
  }

  void error(String message, String hint) {
    say("error", message, hint);
  }

  /** Prints why a command failed, and returns the exit code. */
  int failed(Exception failure, Job job) {
    if (failure instanceof ReportException report) {
      error(report.diagnostic().toString(), job.advice(report.diagnostic()));
    } else if (failure instanceof IOException) {
      error(String.valueOf(failure.getMessage()), "");
    } else if (failure.getCause() instanceof VirtualMachineError error) {
      throw error;
    } else {
      error("internal error: " + failure, "this is a bug in covbridge; --debug shows where");
    }
    if (job.isDebugged()) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      for (String line : trace.toString().lines().toList()) {
        terminal
            .err()
            .println((line.startsWith("\t") ? "\t" : "") + Diagnostic.escape(line.strip()));
      }
    }
    return Main.FAILED;
  }

  private void say(String level, String message, String hint) {
    flush();
    String line = "covbridge: " + level + ": " + Diagnostic.escape(message) + "\n";
    progress.interrupt(
        () ->
            terminal
                .err()
                .print(line + (hint.isEmpty() ? "" : "  hint: " + Diagnostic.escape(hint) + "\n")));
  }
}
