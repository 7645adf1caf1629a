package dev.covbridge.format;

import dev.covbridge.demangle.Demangler;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * What a {@link FormatWriter} is given for one output. Thread-safe. Only covbridge implements it,
 * and it may gain methods.
 *
 * <p>Nothing that is written replaces an existing file before all outputs are complete. Streams are
 * not buffered. Those that the writer leaves open are closed when it returns.
 */
public interface WriteContext {
  /**
   * Opens the output. Call it once.
   *
   * @throws IOException if it cannot be created
   */
  OutputStream open() throws IOException;

  /**
   * Opens the next of several numbered files that take the output's place.
   *
   * @throws IOException if it cannot be created, or the output is not a file
   */
  OutputStream openPart() throws IOException;

  /**
   * Opens a file of a format that {@linkplain Format#writesFolder() writes a folder}.
   *
   * @param name its path below the folder, with {@code /} between the segments
   * @throws IllegalArgumentException if the name could lead out of the folder, or was opened before
   * @throws IOException if it cannot be created, or another program's file is in its place
   */
  OutputStream openFile(String name) throws IOException;

  /** Passes on a warning or a note. */
  void report(Diagnostic diagnostic);

  /** Reports that data was changed or guessed. */
  default void warn(Kind kind, String message) {
    report(Diagnostic.of(kind, message));
  }

  /** Adds to the loss note so many items of a feature that has {@link Support#PARTIAL} support. */
  void lose(Feature feature, long items);

  /**
   * Returns a different name for each of a file's functions, in their order, for a format that
   * knows a function by its name alone. A second {@code f}, which starts on line 12, is named
   * {@code f@12}, with a warning. {@link ReadContext#originalNames} undoes that.
   */
  default List<String> uniqueNames(FileCoverage file) {
    return UniqueNames.of(file, this);
  }

  /** Returns the value that the user gave one of the format's {@link Format#options()}. */
  Optional<String> option(String name);

  /** Returns the sources and their roots. */
  Sources sources();

  /** Returns the time to record, where the format has one. */
  Instant timestamp();

  /** Returns the threads that the writer may use. */
  Parallelism parallelism();

  /**
   * Returns the demangler that the caller chose for names that people read. By default it changes
   * no name.
   */
  default Demangler demangler() {
    return symbols -> symbols;
  }
}
