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
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the lines of a stream and the comma-separated fields of the current one. It works
 * on the bytes and makes a string only when asked. Lines end at LF alone, and lose the white space
 * around them. For one thread.
 */
public final class LineScanner {
  private static final int SAFE_DIGITS = 18;

  private final InputStream in;
  private final ReadContext context;
  private final NameTable names;

  private final int longestLine;
  private byte[] buffer = new byte[1 << 12];
  private int limit;
  private int next;
  private int start;
  private int position;
  private int end;
  private long line;
  private boolean ended;
  private boolean terminated = true;
  private boolean repaired;

  /** Creates a scanner before the first line. */
  public LineScanner(InputStream in, ReadContext context, NameTable names) {
    this.in = in;
    this.context = context;
    this.names = names;

    this.longestLine = context.limits().get(Limit.RECORD_LENGTH);
  }

  /** Returns the bytes of an ASCII prefix, as {@link #skip(byte[])} takes it. */
  public static byte[] prefix(String text) {
    return text.getBytes(US_ASCII);
  }

  /** Moves to the next line that is not blank, and tells whether there is one. */
  public boolean advance() throws IOException {
    do {
      int feed = Bytes.lineFeed(buffer, next, limit);
      if (feed == limit) {
        feed = readOn();
        if (next == limit) {
          return false;
        }
        terminated = feed < limit;
      }
      line++;
      if (feed - next > longestLine) {
        throw exceeded(Limit.RECORD_LENGTH);
      }
      position = next;
      end = feed;
      next = Math.min(feed + 1, limit);
      if (position < end && (buffer[position] <= ' ' || buffer[end - 1] <= ' ')) {
        trim();
      }
    } while (position == end);
    start = position;
    return true;
  }

  /**
   * Takes the next line in one step if it is {@code prefix} and as many plain numbers as {@code
   * into} holds, the first of them a line number. A dash in last place is -1 where {@code dash}
   * allows it. Tells whether it did; {@link #advance()} reads any other line.
   */
  public boolean takeNumbers(byte[] prefix, long[] into, boolean dash) {
    int at = behind(prefix);
    int last = into.length - 1;
    for (int field = 0; field < last && at >= 0; field++) {
      at = behindNumber(at, ',', into, field);
    }
    if (at >= 0 && dash && at + 1 < limit && buffer[at] == '-' && buffer[at + 1] == '\n') {
      into[last] = -1;
      at += 2;
    } else if (at >= 0) {
      at = behindNumber(at, '\n', into, last);
    }
    return at >= 0 && into[0] >= 1 && into[0] <= Integer.MAX_VALUE && takeLine(at);
  }

  /**
   * Takes the next line in one step if it is {@code prefix}, a number up to {@code largest}, a
   * comma and the name that is due. Returns that name, with the number in {@code into[0]}; or null.
   */
  public @Nullable String takeNumberAndName(byte[] prefix, long[] into, long largest) {
    int at = behind(prefix);
    at = at < 0 ? at : behindNumber(at, ',', into, 0);
    if (at < 0 || at == limit || buffer[at] <= '9' || into[0] > largest) {
      return null;
    }
    String name = names.predicted(buffer, at, limit, '\n');
    return name != null && buffer[at + name.length() - 1] > ' ' && takeLine(at + name.length() + 1)
        ? name
        : null;
  }

  /**
   * Returns the next lines through the first that starts with {@code last}; none if that is too
   * far.
   */
  public byte[] peekThrough(byte[] last, int longest) throws IOException {
    for (int offset = 0; offset < longest; ) {
      int feed = Bytes.lineFeed(buffer, next + offset, limit);
      if (feed < limit && Bytes.startsWith(buffer, next + offset, feed, last)) {
        return Arrays.copyOfRange(buffer, next, feed + 1);
      } else if (feed < limit) {
        offset = feed + 1 - next;
      } else if (ended || limit - next >= longest) {
        break;
      } else {
        hold(2 * (limit - next) + 1);
      }
    }
    return new byte[0];
  }

  /** Takes the next lines if they match a stencil, and returns their counts; or null. */
  public long @Nullable [] takeMatch(Stencil stencil) throws IOException {
    hold(stencil.generousLength());
    long[] counts = stencil.newCounts();
    int behind = stencil.match(buffer, next, limit, counts);
    if (behind < 0) {
      return null;
    }
    next = behind;
    line += stencil.lines();
    return counts;
  }

  /** Reads until so many bytes after the current line are held, and forgets that line. */
  private void hold(int length) throws IOException {
    start = position = end = 0;
    if (next + length > buffer.length && !ended) {
      byte[] target = length > buffer.length ? new byte[Math.max(2 * length, 1 << 16)] : buffer;
      System.arraycopy(buffer, next, target, 0, limit - next);
      buffer = target;
      limit -= next;
      next = 0;
    }
    while (limit - next < length && !ended) {
      int count = in.read(buffer, limit, Math.min(buffer.length - limit, 1 << 16));
      ended = count < 0;
      limit += Math.max(0, count);
    }
  }

  private int behind(byte[] prefix) {
    return Bytes.startsWith(buffer, next, limit, prefix) ? next + prefix.length : -1;
  }

  private int behindNumber(int from, char terminator, long[] into, int field) {
    byte[] bytes = buffer;
    int stop = Math.min(limit, from + SAFE_DIGITS + 1);
    long value = 0;
    for (int i = from; i < stop; i++) {
      int digit = bytes[i] - '0';
      if (digit < 0 || digit > 9) {
        into[field] = value;
        return i > from && bytes[i] == terminator ? i + 1 : -1;
      }
      value = value * 10 + digit;
    }
    return -1;
  }

  private boolean takeLine(int behindFeed) {
    if (behindFeed - next > longestLine) {
      return false;
    }
    line++;
    start = next;
    next = behindFeed;
    end = behindFeed - 1;
    position = end;
    return true;
  }

  /** Returns the number of the current line, from 1. */
  public long line() {
    return line;
  }

  /** Tells whether the last line that was read ended with a line feed. */
  public boolean isTerminated() {
    return terminated;
  }

  /** Tells whether nothing is left of the line. */
  public boolean atEnd() {
    return position == end;
  }

  /** Returns the next byte without taking it, or -1 at the end of the line. */
  public int peek() {
    return position < end ? buffer[position] & 0xFF : -1;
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
      throw malformed("expected " + field + " but found " + Diagnostic.quote(text));
    }
  }

  /** Takes a field that is an execution count in the source file at {@code path}. */
  public long count(String path) throws ReportException {
    long value = digits();
    return value >= 0 ? value : context.count(text(fieldLength()), line, path);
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
    return context.malformed(line, 0, terminated ? message : message + "; the input seems cut off");
  }

  /** Returns the error for going past a limit on the current line. */
  public ReportException exceeded(Limit exceeded) {
    return context.limits().exceeded(exceeded, context.position(line, 0));
  }

  private String found() {
    return atEnd() ? "the end of the line" : Diagnostic.quote(rest());
  }

  private void warnOfRepair() {
    if (!repaired) {
      repaired = true;
      context.warn(Kind.CHANGED_TEXT, line, Utf8Repair.WARNING);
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

  /** Reads until the buffer holds a whole line; returns its line feed, or the limit at the end. */
  private int readOn() throws IOException {
    while (!ended) {
      int held = limit - next;
      if (held > longestLine) {
        line++;
        throw exceeded(Limit.RECORD_LENGTH);
      }
      // Starts small, since most inputs are, and grows to a size at which reads are cheap.
      boolean grow =
          limit == buffer.length && (held > buffer.length / 2 || buffer.length < 1 << 16);
      if (grow || next > 0) {
        byte[] target = grow ? new byte[buffer.length * 2] : buffer;
        System.arraycopy(buffer, next, target, 0, held);
        buffer = target;
      }
      next = 0;
      int count = in.read(buffer, held, buffer.length - held);
      ended = count < 0;
      limit = held + Math.max(0, count);
      int feed = Bytes.lineFeed(buffer, held, limit);
      if (feed < limit) {
        return feed;
      }
    }
    return limit;
  }
}
