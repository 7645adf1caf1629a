package dev.covbridge.internal.helper.decode;

import java.io.IOException;
import java.io.InputStream;

/** A stream that does its work when it fills an array, and reads a single byte that way too. */
public abstract class BulkStream extends InputStream {
  /** Creates the stream. */
  protected BulkStream() {}

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public abstract int read(byte[] into, int offset, int length) throws IOException;
}
