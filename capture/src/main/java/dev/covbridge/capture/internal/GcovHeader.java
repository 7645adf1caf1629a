package dev.covbridge.capture.internal;

import dev.covbridge.diagnostics.Diagnostic;
import java.io.IOException;
import java.util.regex.Pattern;

/**
 * The start of a {@code .gcno} or {@code .gcda} file.
 *
 * @param major the major version of the GCC whose layout the file has
 * @param minor its minor version
 * @param stamp what the two files of one compilation share
 * @param byClang whether clang seems to have written it; certain only for a {@code .gcno}
 * @param complete false for counters that stop after a whole record, without the mark of their end
 */
public record GcovHeader(int major, int minor, long stamp, boolean byClang, boolean complete) {
  private static final Pattern VERSION = Pattern.compile("(?s)[0-9A-Z][0-9][0-9].");

  /** From this GCC on, the header has a checksum, and lengths count bytes and not words. */
  static final int COUNTS_BYTES = 12;

  private static final int NAMES_ITS_FOLDER = 9;
  private static final int MARKS_UNEXECUTED_BLOCKS = 8;
  private static final long FUNCTION_TAG = 0x01000000;

  /**
   * Reads the header of a {@code .gcno}, and refuses a file that stops within a record. On such a
   * file gcov leaves lines out without a word, crashes, or takes all memory.
   */
  public static GcovHeader ofNotes(FileBytes file) throws IOException {
    GcovHeader header = read(file, "gcno");
    // Whole notes mostly end in the two zero words after a list of lines, and they can be large.
    if (!file.has(file.size() - 8, "\0".repeat(8))) {
      header.checkRecordsOfNotes(file);
    }
    return header;
  }

  private void checkRecordsOfNotes(FileBytes file) throws IOException {
    int unit = major >= COUNTS_BYTES ? 1 : 4;
    long at = major >= COUNTS_BYTES ? 16 : 12;
    if (major >= NAMES_ITS_FOLDER && at + 4 <= file.size()) {
      at += 4 + unit * file.number(at, 4);
    }
    at += major >= MARKS_UNEXECUTED_BLOCKS ? 4 : 0;
    // A layout that is not known here is for gcov to judge.
    if (at + 4 > file.size() || file.number(at, 4) != FUNCTION_TAG) {
      return;
    }
    while (at + 8 <= file.size()) {
      at += 8 + unit * file.number(at + 4, 4);
    }
    if (at != file.size()) {
      throw file.corrupt("it ends within a record");
    }
  }

  /**
   * Reads the header of a {@code .gcda}, and steps over its records, since gcov takes the missing
   * part of a cut-off file for zeros.
   */
  public static GcovHeader ofCounters(FileBytes file) throws IOException {
    GcovHeader header = read(file, "gcda");
    boolean inBytes = header.major >= COUNTS_BYTES;
    long at = inBytes ? 16 : 12;
    while (at != file.size() && file.number(at, 4) != 0) {
      // A negative length stands for that many zeros, which are not stored.
      long length = Math.max(0, (int) file.number(at + 4, 4));
      at += 8 + (inBytes ? length : 4 * length);
    }
    return new GcovHeader(
        header.major, header.minor, header.stamp, header.byClang, at != file.size());
  }

  private static GcovHeader read(FileBytes file, String magic) throws IOException {
    boolean bigEndian = file.has(0, magic);
    if (!bigEndian && !file.has(0, reversed(magic))) {
      throw file.corrupt("it does not start as a ." + magic + " does");
    }
    file.bigEndian(bigEndian);
    String version = bigEndian ? file.text(4, 4) : reversed(file.text(4, 4));
    if (!VERSION.matcher(version).matches()) {
      throw file.corrupt(Diagnostic.quote(version) + " is no version of GCC");
    }
    // 4.8 is spelled 408, and 12.2 is B22.
    boolean old = version.charAt(0) <= '9';
    int second = version.charAt(1) - '0';
    int third = version.charAt(2) - '0';
    int major = old ? version.charAt(0) - '0' : 10 * (version.charAt(0) - 'A') + second;
    int minor = old ? 10 * second + third : third;
    // Where GCC names its working folder, clang writes one word that holds a dot.
    boolean byClang =
        (major == 4 && (minor == 2 || minor == 8))
            || (major < COUNTS_BYTES && file.has(16, ".\0") && file.number(12, 4) == 1);
    return new GcovHeader(major, minor, file.number(8, 4), byClang, true);
  }

  private static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }
}
