package dev.covbridge.internal.helper.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.SingleXZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The only class that refers to the optional xz library, so that nothing else needs it. */
final class XzCodec {
  /** A 4 MiB dictionary: higher presets need more heap than a whole report does. */
  private static final int PRESET = 3;

  private XzCodec() {}

  /** Decompresses one member, and reads no further. */
  static InputStream decompress(InputStream in, int window) throws IOException {
    return new SingleXZInputStream(in, Math.max(1, window / 1024));
  }

  static OutputStream compress(OutputStream out) throws IOException {
    return new XZOutputStream(out, new LZMA2Options(PRESET));
  }
}
