package dev.covbridge.internal.pipeline.open;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.covbridge.diagnostics.Position;
import dev.covbridge.internal.helper.decode.BulkStream;
import dev.covbridge.io.Limit;
import dev.covbridge.io.Limits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** The raw bytes of a streamed archive. It bounds a member's header, and remembers the end. */
final class ArchiveBytes extends BulkStream {
  /** Room for zip's closing record with its longest comment. */
  private static final int TAIL = 66_000;

  private final InputStream in;
  private final Limits limits;
  private final String name;
  private final byte[] tail = new byte[2 * TAIL];
  private int held;
  private long size;
  private long allowed = Long.MAX_VALUE;

  ArchiveBytes(InputStream in, Limits limits, String name) {
    this.in = new BufferedInputStream(in, 1 << 16);
    this.limits = limits;
    this.name = name;
  }

  /** A tar header may claim a name of any length, which the library would read into memory. */
  void inHeader(boolean inHeader) {
    allowed = inHeader ? (long) limits.get(Limit.RECORD_LENGTH) + TAIL : Long.MAX_VALUE;
  }

  /** Reads to the end, and returns the last bytes, one character each. */
  String tail() throws IOException {
    transferTo(OutputStream.nullOutputStream());
    int from = Math.max(0, held - TAIL);
    return new String(tail, from, held - from, ISO_8859_1);
  }

  /** Returns how many bytes were read. */
  long size() {
    return size;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, Math.min(length, TAIL));
    if (count > 0) {
      if (held + count > tail.length) {
        System.arraycopy(tail, held - TAIL, tail, 0, TAIL);
        held = TAIL;
      }
      System.arraycopy(into, offset, tail, held, count);
      held += count;
      size += count;
      allowed -= count;
    }
    if (allowed < 0) {
      throw limits.exceeded(Limit.RECORD_LENGTH, Position.of(name));
    }
    return count;
  }
}
