package dev.covbridge.internal.helper.files;

import dev.covbridge.internal.helper.decode.BulkStream;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Decompresses one member after the other. Zeros after a member are padding; anything else must be
 * a further member.
 */
final class JoinedMembers extends BulkStream {
  /** Starts to decompress one member. */
  interface Decoder {
    /** Returns a stream that ends with the member, and leaves {@code in} just behind it. */
    InputStream open(InputStream in) throws IOException;
  }

  private final BufferedInputStream in;
  private final Decoder decoder;
  private InputStream member;
  private boolean ended;

  JoinedMembers(BufferedInputStream in, Decoder decoder) throws IOException {
    this.in = in;
    this.decoder = decoder;
    this.member = decoder.open(leftOpen(in));
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!ended) {
      int count = length == 0 ? 0 : member.read(into, offset, length);
      if (count >= 0) {
        return count;
      }
      ended = !Padding.skip(in);
      if (!ended) {
        InputStream finished = member;
        member = decoder.open(leftOpen(in));
        finished.close();
      }
    }
    return -1;
  }

  @Override
  public void close() throws IOException {
    try (in) {
      member.close();
    }
  }

  private static InputStream leftOpen(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public void close() {
        // The next member is read from the same stream.
      }
    };
  }
}
