package dev.covbridge.internal.helper.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/**
 * Makes any bytes valid UTF-8: one that is part of no valid sequence is taken as Latin-1. Compilers
 * copy the bytes of paths into reports whatever their encoding.
 */
public final class Utf8Repair extends BulkStream {
  /** What the user is told of a repair. */
  public static final String WARNING = "bytes that are not UTF-8 were read as Latin-1";

  private static final int BUFFER = 1 << 12;

  private final InputStream in;
  private final Runnable onRepair;
  private byte[] raw = {};
  private int position;
  private int valid;
  private int limit;
  private int pending = -1;
  private boolean ended;
  private boolean warned;

  /**
   * Creates a stream that never closes {@code in}, and runs {@code onRepair} at the first repair.
   */
  public Utf8Repair(InputStream in, Runnable onRepair) {
    this.in = in;
    this.onRepair = onRepair;
  }

  /** Decodes a range by the same rule, and runs {@code onRepair} if it was not valid. */
  public static String decode(byte[] bytes, int from, int to, Runnable onRepair) {
    StringBuilder text = new StringBuilder(to - from);
    int start = from;
    for (int i = Utf8Bytes.notAscii(bytes, from, to);
        i < to;
        i = Utf8Bytes.notAscii(bytes, i, to)) {
      int length = Utf8Bytes.sequenceLength(bytes, i, to);
      if (length <= 0) {
        text.append(new String(bytes, start, i - start, UTF_8)).append((char) (bytes[i] & 0xFF));
        start = i + 1;
      }
      i += Math.max(1, length);
    }
    if (start > from) {
      onRepair.run();
    }
    return text.append(new String(bytes, start, to - start, UTF_8)).toString();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (pending >= 0) {
      into[offset] = (byte) pending;
      pending = -1;
      return 1;
    }
    if (position == limit && !ended) {
      int count = readDirectly(into, offset, length);
      if (count > 0) {
        return count;
      }
    }
    while (position == valid) {
      if (position < limit && isInvalid()) {
        return repair(into, offset);
      }
      if (ended) {
        return -1;
      }
      refill();
    }
    int count = Math.min(length, valid - position);
    System.arraycopy(raw, position, into, offset, count);
    position += count;
    return count;
  }

  /** Reads straight into the caller's array, and keeps back only what follows the valid bytes. */
  private int readDirectly(byte[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, length);
    ended = count < 0;
    int end = offset + Math.max(0, count);
    int validEnd = validEnd(into, offset, end);
    position = 0;
    valid = 0;
    limit = end - validEnd;
    // The slow path needs room, also after a stream that answered with no byte.
    if ((limit > 0 || count == 0) && raw.length < limit + BUFFER) {
      raw = new byte[limit + BUFFER];
    }
    System.arraycopy(into, validEnd, raw, 0, limit);
    return validEnd - offset;
  }

  private boolean isInvalid() {
    return ended || Utf8Bytes.sequenceLength(raw, position, limit) == 0;
  }

  private int repair(byte[] into, int offset) {
    if (!warned) {
      warned = true;
      onRepair.run();
    }
    int latin = raw[position++] & 0xFF;
    into[offset] = (byte) (0xC0 | latin >> 6);
    pending = 0x80 | (latin & 0x3F);
    validate();
    return 1;
  }

  private void refill() throws IOException {
    System.arraycopy(raw, position, raw, 0, limit - position);
    limit -= position;
    position = 0;
    int count = in.read(raw, limit, raw.length - limit);
    ended = count < 0;
    limit += Math.max(0, count);
    validate();
  }

  private void validate() {
    valid = validEnd(raw, position, limit);
  }

  private static int validEnd(byte[] bytes, int from, int to) {
    int end = Utf8Bytes.notAscii(bytes, from, to);
    while (end < to) {
      int length = Utf8Bytes.sequenceLength(bytes, end, to);
      if (length <= 0) {
        break;
      }
      end = Utf8Bytes.notAscii(bytes, end + length, to);
    }
    return end;
  }
}
