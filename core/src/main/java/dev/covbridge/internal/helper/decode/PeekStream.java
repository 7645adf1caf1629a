package dev.covbridge.internal.helper.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;

/** A stream whose start can be looked at, and that never closes the stream below it. */
public final class PeekStream extends InputStream {
  private final InputStream in;
  private byte[] held = new byte[0];
  private int position;
  private int limit;
  private boolean ended;

  /** Creates a stream over {@code in}. */
  public PeekStream(InputStream in) {
    this.in = in;
  }

  /** Returns the next bytes without taking them, one character each; fewer only at the end. */
  public String peek(int length) throws IOException {
    if (limit - position < length && !ended) {
      held = Arrays.copyOfRange(held, position, position + length);
      limit -= position;
      position = 0;
      limit += in.readNBytes(held, limit, length - limit);
      ended = limit < length;
    }
    return new String(held, position, Math.min(length, limit - position), ISO_8859_1);
  }

  /** Takes so many of the bytes that {@link #peek} gave. */
  public void discard(int length) {
    position += length;
  }

  /** Reads to the end, so that every checksum on the way is verified. */
  public void drain() throws IOException {
    if (read() >= 0) {
      transferTo(OutputStream.nullOutputStream());
    }
  }

  @Override
  public int read() throws IOException {
    return position < limit ? held[position++] & 0xFF : ended ? -1 : in.read();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (position == limit) {
      int count = ended && length > 0 ? -1 : in.read(into, offset, length);
      ended |= count < 0;
      return count;
    }
    int count = Math.min(length, limit - position);
    System.arraycopy(held, position, into, offset, count);
    position += count;
    return count;
  }
}
