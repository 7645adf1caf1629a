package dev.covbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.io.Output;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The three streams of a run.
 *
 * @param in standard input
 * @param out standard output, which carries only the report
 * @param err standard error
 * @param hasColour whether standard output may be coloured
 * @param showsProgress whether somebody is watching standard error
 */
record Terminal(
    InputStream in, OutputStream out, PrintStream err, boolean hasColour, boolean showsProgress) {
  /** Returns the process's streams. The launcher tells which are terminals, as Java cannot. */
  static Terminal ofProcess() {
    String terminals =
        "dumb".equals(System.getenv("TERM")) ? "" : System.getProperty("covbridge.terminals", "");
    boolean colour =
        terminals.contains("1") && requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
    return new Terminal(
        new FileInputStream(FileDescriptor.in),
        Output.untilReaderLeaves(new FileOutputStream(FileDescriptor.out)),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        colour,
        terminals.contains("2"));
  }

  /** Writes a command's result to standard output. */
  void print(String text) throws ReportException {
    try {
      out.write(text.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new ReportException(
          Diagnostic.of(
              Kind.UNWRITABLE_OUTPUT,
              Position.of("standard output"),
              "cannot be written: " + e.getMessage()),
          e);
    }
  }
}
