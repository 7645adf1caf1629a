package dev.covbridge.commands;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.ReportException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** What runs a command, and shows its user what the command has to say. */
public interface Caller {
  /** Returns a setting as the user knows it, such as {@code --source-root} for its key. */
  String spell(String key);

  /** Shows a warning or a note. */
  void show(Diagnostic diagnostic, String advice);

  /** Shows a line of a list that the user asked for, such as that of the inputs. */
  void list(String what, String line);

  /** Shows a command's result. */
  void print(String text) throws ReportException;

  /** Shows what a command prints beside its report, where the two cannot mix. */
  default void printAside(String text) throws ReportException {
    print(text);
  }

  /** Returns standard input, or throws {@link IllegalArgumentException} if there is none. */
  InputStream in();

  /** Returns standard output, or throws {@link IllegalArgumentException} if there is none. */
  OutputStream out();

  /** Tells whether a result may be coloured. */
  default boolean hasColour() {
    return false;
  }

  /**
   * Tells whether a missing source is worth a warning, once the user has named roots or markers.
   */
  default boolean expectsEverySource() {
    return true;
  }

  /** Returns the folders that are known to hold tests, which no report is expected to list. */
  default List<String> testFolders() {
    return List.of();
  }

  /** Returns what shows how far the work is. */
  default Progress progress() {
    return new Progress() {};
  }

  /** Hears how far the work is. */
  interface Progress {
    /** Counts more bytes of input. */
    default void read(long more) {}

    /** Counts the objects of a build, in place of the bytes read. */
    default void captured(int done, int total) {}

    /** Names what is done now that the inputs are read. */
    default void doing(String what) {}

    /** Makes way for the result. */
    default void stop() {}

    /** Names an output that is complete. */
    default void wrote(String name) {}
  }
}
