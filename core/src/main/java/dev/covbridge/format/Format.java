package dev.covbridge.format;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;

/**
 * One report format. Implementations are found with {@link ServiceLoader}, are shared between
 * threads, and should load nothing heavy before a reader or writer is asked for. This interface
 * grows only by default methods.
 */
public interface Format {
  /** Returns the name by which users choose it, such as {@code lcov}. */
  String id();

  /** Returns what it is, in a few words. */
  String description();

  /**
   * Returns how much of a feature survives being written in this format; for one that is only read,
   * how much it can carry. The loss note and the table of formats both follow from this. It is
   * never asked about {@link Feature#HIT_COUNTS} or {@link Feature#STATEMENTS}.
   */
  Support support(Feature feature);

  /** Tells whether it holds how often each line ran, as by default, or only whether it ran. */
  default boolean holdsHitCounts() {
    return true;
  }

  /** Tells whether it holds regions that belong to no function. By default it does not. */
  default boolean holdsStatements() {
    return false;
  }

  /**
   * Tells whether its writer keeps {@linkplain dev.covbridge.model.FileCoverage#tests() what each
   * test ran}. By default it does not, and the loss note counts the names that reports stated.
   */
  default boolean holdsTests() {
    return false;
  }

  /** Returns the endings, in lower case, of file names that clearly mean this format. */
  default List<String> extensions() {
    return List.of();
  }

  /** Tells whether {@link #newReader()} works. */
  default boolean canRead() {
    return false;
  }

  /**
   * Tells whether a report of this format starts here. Every file of a folder is offered, so match
   * what logs and other documents do not have.
   *
   * @param head up to 64 KiB from the start of a line, decompressed and without a byte-order mark,
   *     one character for each byte
   */
  default boolean recognizes(String head) {
    return false;
  }

  /**
   * Tells how specific its claim is on a head that it {@linkplain #recognizes recognizes}. Of
   * several formats that claim an input the most specific reads it, and of equally specific ones
   * the first by ID.
   *
   * @return 0, the default, where the head has this format's own marks; less where other formats
   *     could start the same way; more for a dialect of another format
   */
  default int specificity(String head) {
    return 0;
  }

  /**
   * Tells whether it is a late addition, which must not disturb what worked without it. Another
   * format then takes its place where that has the same ID or as specific a claim, and a search
   * goes on past a report of it that is broken. The formats bundled since 1.1.0 say so.
   */
  default boolean givesWay() {
    return false;
  }

  /**
   * Returns the files of its family of tools that hold coverage but are not read, so that an error
   * or a note can name them. They are tried in order, on files that no format recognizes.
   */
  default List<Lookalike> lookalikes() {
    return List.of();
  }

  /**
   * Returns the name of the final report that the tool makes of a raw one, in the same folder. A
   * search that finds both in this format counts only the final one.
   *
   * @param fileName the name of a report, without its folder
   */
  default Optional<String> finalReportOf(String fileName) {
    return Optional.empty();
  }

  /**
   * Tells whether a search leaves out its report, however much that holds, where the folder has the
   * same run in another format. The formats bundled since 1.2.0 say so, since their tools also
   * write formats that a search counted before.
   */
  default boolean isSecondChoice() {
    return false;
  }

  /**
   * Tells whether covbridge wrote a report, which a search then mentions: it may hold an earlier
   * run. By default a format cannot tell.
   *
   * @param head the report's first kibibyte, decompressed, one character for each byte
   */
  default boolean recognizesOwnOutput(String head) {
    return false;
  }

  /**
   * Returns a reader. It is used by one thread at a time, for any number of inputs.
   *
   * @throws UnsupportedOperationException unless {@link #canRead()}
   */
  default FormatReader newReader() {
    throw new UnsupportedOperationException(id() + " cannot be read");
  }

  /** Tells whether {@link #newWriter()} works. */
  default boolean canWrite() {
    return false;
  }

  /**
   * Tells how useful its output is for sources of one kind. The loss note goes by this when it
   * suggests another format.
   *
   * @param extension that of a source file, in lower case and without the dot; may be empty
   * @return 0, the default; less where that language's tools cannot use it, so that it is not
   *     suggested; more where it should be preferred to formats that keep as much
   */
  default int suitability(String extension) {
    return 0;
  }

  /** Tells whether it writes a folder of files, through {@link WriteContext#openFile}. */
  default boolean writesFolder() {
    return false;
  }

  /**
   * Tells whether its writer made a file through {@link WriteContext#openPart()}. Only such files
   * are replaced or removed when an output is split again.
   *
   * @param head the file's first kibibyte, decompressed, one character for each byte
   */
  default boolean recognizesPart(String head) {
    return false;
  }

  /** Returns the names of the {@linkplain WriteContext#option options} that its writer heeds. */
  default Set<String> options() {
    return Set.of();
  }

  /**
   * Checks the value of one of its {@link #options()}, so that a user hears of a bad one before any
   * input is read.
   *
   * @throws IllegalArgumentException if it is invalid; the message says what is expected
   */
  default void checkOption(String name, String value) {}

  /**
   * Returns a writer. It is used once.
   *
   * @throws UnsupportedOperationException unless {@link #canWrite()}
   */
  default FormatWriter newWriter() {
    throw new UnsupportedOperationException(id() + " cannot be written");
  }
}
