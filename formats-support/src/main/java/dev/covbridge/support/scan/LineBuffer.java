package dev.covbridge.support.scan;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import java.io.IOException;
import java.io.InputStream;

/** A window on a stream that holds at least the current line, and counts the lines. */
public final class LineBuffer {
  /** The window. Reading may replace it, or move what it holds. */
  private byte[] bytes = new byte[1 << 12];

  private int limit;
  private int next;

  private final InputStream in;
  private final ReadContext context;
  private final int longestLine;
  private int lineStart;
  private long line;
  private boolean ended;
  private boolean terminated = true;

  LineBuffer(InputStream in, ReadContext context) {
    this.in = in;
    this.context = context;
    this.longestLine = context.limits().get(Limit.RECORD_LENGTH);
  }

  /** Reads the start of an array in place, and leaves it unchanged. */
  LineBuffer(byte[] whole, int length, ReadContext context) {
    this(InputStream.nullInputStream(), context);
    bytes = whole;
    limit = length;
    ended = true;
  }

  /**
   * Moves to the next line and returns where it ends, before its line feed; -1 if there is none.
   */
  int nextLine() throws IOException {
    int feed = Bytes.lineFeed(bytes, next, limit);
    if (feed == limit) {
      feed = readOn();
      if (next == limit) {
        return -1;
      }
      terminated = feed < limit;
    }
    line++;
    if (feed - next > longestLine) {
      throw tooLong();
    }
    lineStart = next;
    next = Math.min(feed + 1, limit);
    return feed;
  }

  /** Returns where the line that {@link #nextLine} found starts. */
  int lineStart() {
    return lineStart;
  }

  long line() {
    return line;
  }

  void startAfter(long linesAbove) {
    line = linesAbove;
  }

  boolean isTerminated() {
    return terminated;
  }

  /** Returns the window, in which a caller may read the lines after the current one itself. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns where the line after the current one starts. */
  public int next() {
    return next;
  }

  /** Returns where the bytes that were read end. */
  public int limit() {
    return limit;
  }

  /** Returns the most bytes that a line may have. */
  public int longestLine() {
    return longestLine;
  }

  /** Moves past so many lines that the caller has read, to the start of the next. */
  public void pass(int count, int nextStart) {
    line += count;
    next = nextStart;
  }

  /** Reads until the buffer holds a whole line; returns its line feed, or the limit at the end. */
  private int readOn() throws IOException {
    while (!ended) {
      int held = limit - next;
      if (held > longestLine) {
        line++;
        throw tooLong();
      }
      // Starts small, since most inputs are, and grows to a size at which reads are cheap.
      boolean grow = limit == bytes.length && (held > bytes.length / 2 || bytes.length < 1 << 16);
      if (grow || next > 0) {
        byte[] target = grow ? new byte[bytes.length * 2] : bytes;
        System.arraycopy(bytes, next, target, 0, held);
        bytes = target;
      }
      next = 0;
      int count = in.read(bytes, held, bytes.length - held);
      ended = count < 0;
      limit = held + Math.max(0, count);
      int feed = Bytes.lineFeed(bytes, held, limit);
      if (feed < limit) {
        return feed;
      }
    }
    return limit;
  }

  private ReportException tooLong() {
    return context.limits().exceeded(Limit.RECORD_LENGTH, context.position(line, 0));
  }
}
