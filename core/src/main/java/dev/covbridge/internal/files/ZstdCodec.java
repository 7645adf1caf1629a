package dev.covbridge.internal.files;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** The only class that refers to the optional zstd library, so that nothing else needs it. */
final class ZstdCodec {
  private static final int SMALLEST_WINDOW_LOG = 10;

  private ZstdCodec() {}

  static InputStream decompress(InputStream in, int window) throws IOException {
    int windowLog = Math.max(SMALLEST_WINDOW_LOG, 31 - Integer.numberOfLeadingZeros(window));
    return new ZstdInputStreamNoFinalizer(in).setLongMax(windowLog);
  }

  static OutputStream compress(OutputStream out) throws IOException {
    return new ZstdOutputStreamNoFinalizer(out).setChecksum(true);
  }
}
