package dev.covbridge.lcov;

import dev.covbridge.support.scan.Bytes;
import dev.covbridge.support.scan.LineScanner;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a tracefile into pieces that each end with an {@code end_of_record} line. For one thread.
 */
final class SectionCutter {
  private static final int PIECE = 1 << 19;
  private static final int LARGEST_PIECE = 1 << 23;
  private static final byte[] END = LineScanner.prefix("\nend_of_record");

  private static final int STRIDE = END.length - 1;

  /** For each byte, a bit for each place that it has in {@link #END}. */
  private static final int[] PLACES = places();

  private final InputStream in;
  private final Deque<byte[]> free;
  private byte[] held = new byte[1 << 14];
  private int size;

  /** No section ends in the bytes before this. */
  private int searched;

  private boolean ended;
  private @Nullable IOException failure;

  /** Some whole sections, which can be read any number of times. */
  @SuppressWarnings("ArrayRecordComponent") // Copying the bytes is what this avoids.
  record Piece(byte[] bytes, int length) {
    InputStream open() {
      return new ByteArrayInputStream(bytes, 0, length);
    }
  }

  /** Creates a cutter that takes its arrays from {@code free} before it makes any. */
  SectionCutter(InputStream in, Deque<byte[]> free) {
    this.in = in;
    this.free = free;
  }

  /** Takes back a piece that nobody reads any more. */
  void recycle(Piece piece) {
    if (piece.bytes().length == PIECE) {
      free.push(piece.bytes());
    }
  }

  /** Moves the bytes from {@code from} on into an array with room for more. */
  private void holdFrom(int from) {
    size -= from;
    byte[] roomy =
        size > PIECE / 2 ? new byte[2 * size] : free.isEmpty() ? new byte[PIECE] : free.pop();
    System.arraycopy(held, from, roomy, 0, size);
    held = roomy;
  }

  /**
   * Returns the next piece; the last is whatever follows the others. Returns null at the end, where
   * reading fails, or where a section is too large for a piece.
   */
  @Nullable Piece next() {
    while (fill()) {
      int cut = held.length < PIECE ? 0 : lastSectionEnd();
      if (cut > 0) {
        Piece piece = new Piece(held, cut);
        holdFrom(cut);
        searched = size;
        return piece;
      }
      searched = held.length < PIECE ? 0 : size;
      if (held.length >= LARGEST_PIECE) {
        return null;
      }
      holdFrom(0);
    }
    if (size == 0 || failure != null) {
      return null;
    }
    Piece last = new Piece(held, size);
    size = 0;
    return last;
  }

  /**
   * Returns what no piece held. A failure to read shows where it happened, as it would without
   * pieces.
   */
  InputStream rest() {
    IOException failed = failure;
    InputStream unread =
        failed == null
            ? in
            : new InputStream() {
              @Override
              public int read() throws IOException {
                throw failed;
              }

              @Override
              public int read(byte[] into, int offset, int length) throws IOException {
                throw failed;
              }
            };
    return new SequenceInputStream(new ByteArrayInputStream(held, 0, size), unread);
  }

  /** Reads until the array is full, and tells whether the input goes that far. */
  private boolean fill() {
    try {
      while (!ended && size < held.length) {
        int count = in.read(held, size, Math.min(held.length - size, 1 << 16));
        ended = count < 0;
        size += Math.max(0, count);
      }
    } catch (IOException e) {
      failure = e;
      ended = true;
    }
    return !ended;
  }

  /**
   * Searches backwards. Of the pairs of bytes that it looks at, one lies in each {@code
   * end_of_record}, and few others could.
   */
  private int lastSectionEnd() {
    byte[] bytes = held;
    int first = Math.max(0, searched - END.length - 2);
    int last = size - END.length - 2;
    for (int probe = last + STRIDE - 1; probe >= first; probe -= STRIDE) {
      int places = PLACES[bytes[probe] & 0xFF] & PLACES[bytes[probe + 1] & 0xFF] >> 1;
      for (; places != 0; places &= places - 1) {
        int at = probe - Integer.numberOfTrailingZeros(places);
        if (at >= first && at <= last && Bytes.startsWith(bytes, at, size, END)) {
          int behind = at + END.length + (bytes[at + END.length] == '\r' ? 1 : 0);
          if (bytes[behind] == '\n') {
            return behind + 1;
          }
        }
      }
    }
    return 0;
  }

  private static int[] places() {
    int[] places = new int[256];
    for (int i = 0; i < END.length; i++) {
      places[END[i]] |= 1 << i;
    }
    return places;
  }
}
