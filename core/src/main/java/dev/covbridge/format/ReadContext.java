package dev.covbridge.format;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.helper.decode.Utf8Repair;
import dev.covbridge.io.Limits;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.Sources;
import java.io.InputStream;
import java.util.List;

/**
 * What a {@link FormatReader} is given for one input. For the reader's own thread. Only covbridge
 * implements it, and it may gain methods.
 */
public interface ReadContext {
  /** Takes one record of a file. Paths are normalized, and records of one path merged, later. */
  void add(FileCoverage file);

  /**
   * Takes a record whose path the reader worked out from another spelling, such as an import path.
   * The user's globs match either.
   */
  default void add(FileCoverage file, String spelledInInput) {
    add(file);
  }

  /**
   * Returns a place in the input.
   *
   * @param line counted from 1 at the start of the reader's stream; 0 for the whole input
   * @param column counted from 1; 0 for the whole line
   */
  Position position(long line, long column);

  /** Passes on a warning or a note. */
  void report(Diagnostic diagnostic);

  /** Reports that data was changed, dropped or guessed on a line, or on line 0: anywhere. */
  default void warn(Kind kind, long line, String message) {
    report(Diagnostic.of(kind, position(line, 0), message));
  }

  /** Notes that the input's totals count so many items that it does not list. None is no note. */
  default void unlisted(Feature feature, long items) {
    if (items > 0) {
      report(
          Diagnostic.of(
              Kind.UNLISTED_ITEMS,
              position(0, 0),
              "its totals count "
                  + feature.describe(items)
                  + " that it does not list, so the result lacks those"));
    }
  }

  /**
   * Returns the execution count that some text stands for, by the rule of the bundled formats.
   * Exponents are understood. With a warning, a negative number or a placeholder such as {@code
   * NaN} is 0, a fraction is rounded up, and a number that is too large is {@link Long#MAX_VALUE}.
   *
   * @param line where the text is in the input; 0 if that is unknown
   * @param path the source file that the count belongs to, for the warning; may be empty
   * @throws ReportException if the text is no number
   */
  default long count(String text, long line, String path) throws ReportException {
    return new CountParser(this).parse(text, line, path);
  }

  /**
   * Returns the bytes of {@code in} as valid UTF-8. A byte that is part of no valid sequence is
   * taken as Latin-1, with one warning. Closing the result leaves {@code in} open.
   */
  default InputStream validUtf8(InputStream in) {
    return new Utf8Repair(in, () -> warn(Kind.CHANGED_TEXT, 0, Utf8Repair.WARNING));
  }

  /**
   * Undoes {@link WriteContext#uniqueNames} for the functions of one file: {@code f@12} becomes
   * {@code f} if it starts on line 12 and another {@code f} starts earlier. The list is not
   * changed, and is itself the result where there is nothing to undo.
   */
  default List<FunctionCoverage> originalNames(List<FunctionCoverage> functions) {
    return UniqueNames.undo(functions);
  }

  /** Takes the name of the test that the next records belong to. The empty name is none. */
  default void testName(String name) {}

  /**
   * Tells whether tests are kept apart. A reader whose format lists several tests in one record
   * should then hand that over {@linkplain FileCoverage#withTests with its tests}.
   */
  default boolean keepsTests() {
    return false;
  }

  /** Returns the error for corrupt or cut-off input, for the reader to throw. */
  default ReportException malformed(long line, long column, String message) {
    return new ReportException(
        Diagnostic.of(Kind.MALFORMED_INPUT, position(line, column), message));
  }

  /**
   * Offers to go on past an error in one record.
   *
   * @throws ReportException the error, unless the user asked to keep going; then it is a warning
   */
  void skipOrThrow(ReportException error) throws ReportException;

  /** Returns the limits that the reader must enforce. */
  Limits limits();

  /** Returns the sources, for formats that leave open which of several folders a file is in. */
  Sources sources();

  /**
   * Returns what finds this report's files among the sources, by the user's path rules and from the
   * report's own folder.
   */
  default FileIdentity files() {
    return FileIdentity.of(sources());
  }

  /**
   * Returns the threads that a reader may use for one large input. They run only where other inputs
   * leave them idle.
   */
  default Parallelism parallelism() {
    return Parallelism.of(1);
  }
}
