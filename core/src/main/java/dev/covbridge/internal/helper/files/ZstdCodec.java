package dev.covbridge.internal.helper.files;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;

/** The only class that refers to the optional zstd library, so that nothing else needs it. */
final class ZstdCodec {
  private static final int SMALLEST_WINDOW_LOG = 10;

  private ZstdCodec() {}

  static InputStream decompress(InputStream in, int window) throws IOException {
    int windowLog = Math.max(SMALLEST_WINDOW_LOG, 31 - Integer.numberOfLeadingZeros(window));
    return linked(() -> new ZstdInputStreamNoFinalizer(in).setLongMax(windowLog));
  }

  static OutputStream compress(OutputStream out) throws IOException {
    return linked(() -> new ZstdOutputStreamNoFinalizer(out).setChecksum(true));
  }

  /** The library unpacks its native code into the temporary folder, so that may be at fault. */
  private static <T> T linked(Cleanup.FileWork<T> firstUse) throws IOException {
    try {
      return firstUse.run();
    } catch (LinkageError e) {
      Files.delete(TemporaryFolder.createFile(".probe"));
      throw e;
    }
  }
}
