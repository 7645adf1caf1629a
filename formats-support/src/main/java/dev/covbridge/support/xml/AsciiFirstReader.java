package dev.covbridge.support.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;

/**
 * Decodes valid UTF-8, with one plain loop for ASCII. The JDK's decoder makes several passes, which
 * are fast only under the optimizing compiler, and the command line runs without that.
 */
final class AsciiFirstReader extends Reader {
  private final InputStream in;
  private final CharsetDecoder decoder =
      UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14).limit(0);

  /** Characters that were decoded and not yet handed over. */
  private final CharBuffer decoded = CharBuffer.allocate(1 << 10).limit(0);

  AsciiFirstReader(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!decoded.hasRemaining()) {
      if (bytes.hasRemaining() && bytes.get(bytes.position()) >= 0) {
        return copyAscii(into, offset, length);
      }
      decoder.decode(bytes, decoded.clear(), false);
      if (!decoded.flip().hasRemaining() && !fill()) {
        return -1;
      }
    }
    int count = Math.min(length, decoded.remaining());
    decoded.get(into, offset, count);
    return count;
  }

  private int copyAscii(char[] into, int offset, int length) {
    byte[] source = bytes.array();
    int from = bytes.position();
    int most = Math.min(length, bytes.remaining());
    int count = 0;
    for (byte next; count < most && (next = source[from + count]) >= 0; count++) {
      into[offset + count] = (char) next;
    }
    bytes.position(from + count);
    return count;
  }

  /** Reads more bytes behind those of a character that is not yet whole. */
  private boolean fill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    bytes.position(bytes.position() + Math.max(0, count)).flip();
    return count >= 0;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
