package dev.covbridge.internal.pipeline.open;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** Checks a zip member's CRC at its end, which the zip library leaves to its caller. */
final class CrcCheckingStream extends CheckedInputStream {
  private final LongSupplier expected;

  /** Creates a stream; {@code expected} gives a negative number while the CRC is unknown. */
  CrcCheckingStream(InputStream in, LongSupplier expected) {
    super(in, new CRC32());
    this.expected = expected;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    if (count < 0) {
      verify();
    }
    return count;
  }

  void verify() throws IOException {
    if (expected.getAsLong() >= 0 && expected.getAsLong() != getChecksum().getValue()) {
      throw new IOException("a member's checksum does not match");
    }
  }
}
