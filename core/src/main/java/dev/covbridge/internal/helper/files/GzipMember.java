package dev.covbridge.internal.helper.files;

import dev.covbridge.internal.helper.decode.BulkStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Decompresses one gzip member (RFC 1952), and leaves the stream just behind it.
 *
 * <p>The JDK's decoder ignores a damaged later member, and that of commons-compress links only with
 * certain versions of commons-io.
 */
final class GzipMember extends BulkStream {
  private static final int MAGIC = 0x8B1F;
  private static final int DEFLATE = 8;
  private static final int HAS_HEADER_CRC = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;
  private static final int RESERVED = 0xE0;
  private static final int TIME_AND_SYSTEM_BYTES = 6;

  private final InputStream in;
  private final Inflater inflater;
  private final CRC32 crc = new CRC32();
  private final byte[] chunk = new byte[8192];
  private int chunkLength;
  private boolean ended;

  /** Reads the header from {@code in}, which must support {@link InputStream#mark}. */
  GzipMember(InputStream in) throws IOException {
    this.in = in;
    skipHeader();
    this.inflater = new Inflater(true);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!ended) {
      int count = inflate(into, offset, length);
      if (count > 0 || length == 0) {
        crc.update(into, offset, count);
        return count;
      }
      if (inflater.finished()) {
        checkTrailer();
        ended = true;
      } else if (inflater.needsInput()) {
        fill();
      }
    }
    return -1;
  }

  @Override
  public void close() {
    inflater.end();
  }

  private int inflate(byte[] into, int offset, int length) throws IOException {
    try {
      return inflater.inflate(into, offset, length);
    } catch (DataFormatException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void fill() throws IOException {
    in.mark(chunk.length);
    chunkLength = in.read(chunk);
    if (chunkLength < 0) {
      throw new EOFException();
    }
    inflater.setInput(chunk, 0, chunkLength);
  }

  private void skipHeader() throws IOException {
    if (littleEndian(2) != MAGIC) {
      throw new IOException("other data follows the last member");
    }
    long method = littleEndian(1);
    long flags = littleEndian(1);
    if (method != DEFLATE || (flags & RESERVED) != 0) {
      throw new IOException("a member's header is invalid");
    }
    in.skipNBytes(TIME_AND_SYSTEM_BYTES);
    if ((flags & HAS_EXTRA) != 0) {
      in.skipNBytes(littleEndian(2));
    }
    if ((flags & HAS_NAME) != 0) {
      skipText();
    }
    if ((flags & HAS_COMMENT) != 0) {
      skipText();
    }
    if ((flags & HAS_HEADER_CRC) != 0) {
      in.skipNBytes(2);
    }
  }

  private void skipText() throws IOException {
    long character;
    do {
      character = littleEndian(1);
    } while (character != 0);
  }

  private void checkTrailer() throws IOException {
    in.reset();
    in.skipNBytes((long) chunkLength - inflater.getRemaining());
    if (littleEndian(4) != crc.getValue()
        || littleEndian(4) != (inflater.getBytesWritten() & 0xFFFF_FFFFL)) {
      throw new IOException("a member's checksum or length does not match");
    }
  }

  private long littleEndian(int bytes) throws IOException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      long next = in.read();
      if (next < 0) {
        throw new EOFException();
      }
      value |= next << (8 * i);
    }
    return value;
  }
}
