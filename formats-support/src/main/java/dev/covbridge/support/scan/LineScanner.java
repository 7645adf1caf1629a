package dev.covbridge.support.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.internal.helper.decode.Utf8Repair;
import dev.covbridge.io.Limit;
import java.io.IOException;
import java.io.InputStream;

/**
 * A cursor over the lines of a stream and the comma-separated fields of the current one. It works
 * on the bytes and makes a string only when asked. Lines end at LF alone, and lose the white space
 * around them. For one thread.
 */
public final class LineScanner {
  /** So many digits always fit a {@code long}. */
  public static final int SAFE_DIGITS = 18;

  private final LineBuffer lines;
  private final ReadContext context;
  private final NameTable names;
  private byte[] buffer = {};
  private int start;
  private int position;
  private int end;
  private boolean repaired;

  /** Creates a scanner before the first line. */
  public LineScanner(InputStream in, ReadContext context, NameTable names) {
    this(new LineBuffer(in, context), context, names);
  }

  /** Creates a scanner of the start of an array, which it reads in place. */
  public LineScanner(byte[] bytes, int length, ReadContext context, NameTable names) {
    this(new LineBuffer(bytes, length, context), context, names);
  }

  private LineScanner(LineBuffer lines, ReadContext context, NameTable names) {
    this.lines = lines;
    this.context = context;
    this.names = names;
  }

  /** Returns the bytes of an ASCII prefix, as {@link #skip(byte[])} takes it. */
  public static byte[] prefix(String text) {
    return text.getBytes(US_ASCII);
  }

  /** Moves to the next line that is not blank, and tells whether there is one. */
  public boolean advance() throws IOException {
    do {
      int feed = lines.nextLine();
      if (feed < 0) {
        return false;
      }
      // Storing a reference costs more than comparing it, and the array rarely changes.
      if (buffer != lines.bytes()) {
        buffer = lines.bytes();
      }
      position = lines.lineStart();
      end = feed;
      if (position < end && (buffer[position] <= ' ' || buffer[end - 1] <= ' ')) {
        trim();
      }
    } while (position == end);
    start = position;
    return true;
  }

  /** Counts on from a line, for a stream that is the rest of an input. Call it before all else. */
  public void startAfter(long line) {
    lines.startAfter(line);
  }

  /**
   * Returns the buffer, for a caller that reads some lines itself. After those, this scanner must
   * advance before it gives any text.
   */
  public LineBuffer buffer() {
    return lines;
  }

  /** Returns the number of the current line, from 1. */
  public long line() {
    return lines.line();
  }

  /** Tells whether the last line that was read ended with a line feed. */
  public boolean isTerminated() {
    return lines.isTerminated();
  }

  /** Tells whether nothing is left of the line. */
  public boolean atEnd() {
    return position == end;
  }

  /** Returns the next byte without taking it, or -1 at the end of the line. */
  public int peek() {
    return position < end ? buffer[position] & 0xFF : -1;
  }

  /** Returns the byte so far ahead without taking it, or -1 past the end of the line. */
  public int peek(int offset) {
    return offset < end - position ? buffer[position + offset] & 0xFF : -1;
  }

  /** Takes {@code prefix} if it comes next, and tells whether it did. */
  public boolean skip(byte[] prefix) {
    boolean found = Bytes.startsWith(buffer, position, end, prefix);
    position += found ? prefix.length : 0;
    return found;
  }

  /** Takes a character if it comes next, and tells whether it did. */
  public boolean skip(char expected) {
    boolean found = position < end && buffer[position] == expected;
    position += found ? 1 : 0;
    return found;
  }

  /** Takes a comma, or fails naming the field that should follow it. */
  public void comma(String field) throws ReportException {
    if (!skip(',')) {
      throw malformed("expected a comma and " + field + " but found " + found());
    }
  }

  /** Returns the number of bytes before the next comma, or before the end of the line. */
  public int fieldLength() {
    int i = position;
    while (i < end && buffer[i] != ',') {
      i++;
    }
    return i - position;
  }

  /** Returns the number of bytes before the line's last comma, or -1 where none is left. */
  public int lengthToLastComma() {
    int i = end - 1;
    while (i >= position && buffer[i] != ',') {
      i--;
    }
    return i - position;
  }

  /** Returns the number of bytes that are left of the line. */
  public int remaining() {
    return end - position;
  }

  /** Tells whether digits and then a comma come next. */
  public boolean atDigitsAndComma() {
    int i = position;
    while (i < end && buffer[i] >= '0' && buffer[i] <= '9') {
      i++;
    }
    return i > position && i < end && buffer[i] == ',';
  }

  /** Takes a field of plain digits and returns it, or takes nothing and returns -1. */
  public long digits() {
    long value = 0;
    int i = position;
    for (int digit; i < end && (digit = buffer[i] - '0') >= 0 && digit <= 9; i++) {
      value = value * 10 + digit;
    }
    if (i == position || i - position > SAFE_DIGITS || (i < end && buffer[i] != ',')) {
      return -1;
    }
    position = i;
    return value;
  }

  /** Takes a field that is an {@code int}, or fails naming what it should have been. */
  public int integer(String field) throws ReportException {
    long value = digits();
    if (value >= 0 && value <= Integer.MAX_VALUE) {
      return (int) value;
    }
    String text = value >= 0 ? Long.toString(value) : text(fieldLength());
    try {
      return Integer.parseInt(text.strip());
    } catch (NumberFormatException e) {
      String bound = text.matches("[0-9]+") ? ", which is above " + Integer.MAX_VALUE : "";
      throw malformed("expected " + field + " but found " + Diagnostic.quote(text) + bound);
    }
  }

  /** Takes a field that is an execution count in the source file at {@code path}. */
  public long count(String path) throws ReportException {
    long value = digits();
    return value >= 0 ? value : context.count(text(fieldLength()), line(), path);
  }

  /** Takes the rest of the line as text. */
  public String rest() {
    return text(end - position);
  }

  /** Takes so many bytes as text. Equal text gives the same instance, as a rule. */
  public String text(int length) {
    int from = position;
    position += length;
    String text = names.ascii(buffer, from, position);
    return text != null ? text : Utf8Repair.decode(buffer, from, position, this::warnOfRepair);
  }

  /** Returns up to so many of the next bytes without taking them, one character for each. */
  public String lookAhead(int length) {
    return new String(buffer, position, Math.min(length, end - position), ISO_8859_1);
  }

  /** Takes so many bytes and ignores them. */
  public void discard(int length) {
    position += length;
  }

  /** Returns the start of the current line in quotes, for a message. */
  public String quoted() {
    return Diagnostic.quote(new String(buffer, start, Math.min(end - start, 400), UTF_8));
  }

  /** Returns the error for the current line. */
  public ReportException malformed(String message) {
    return context.malformed(
        line(), 0, isTerminated() ? message : message + "; the input seems cut off");
  }

  /** Returns the error for going past a limit on the current line. */
  public ReportException exceeded(Limit exceeded) {
    return context.limits().exceeded(exceeded, context.position(line(), 0));
  }

  private String found() {
    return atEnd() ? "the end of the line" : Diagnostic.quote(rest());
  }

  private void warnOfRepair() {
    if (!repaired) {
      repaired = true;
      context.warn(Kind.CHANGED_TEXT, line(), Utf8Repair.WARNING);
    }
  }

  /** Also drops the byte-order marks that concatenating files leaves at the start of a line. */
  private void trim() {
    if (lookAhead(buffer[position] < 0 ? 3 : 0).equals("\u00ef\u00bb\u00bf")) {
      position += 3;
    }
    while (position < end && isBlank(buffer[end - 1])) {
      end--;
    }
    while (position < end && isBlank(buffer[position])) {
      position++;
    }
  }

  private static boolean isBlank(byte b) {
    return b == ' ' || b == '\r' || b == '\t' || b == '\f' || b == 0x1A;
  }
}
