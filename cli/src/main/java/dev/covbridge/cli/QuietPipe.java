package dev.covbridge.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** Standard output. Once its reader has left, as {@code head} does, the rest is dropped. */
final class QuietPipe extends FilterOutputStream {
  private boolean readerLeft;

  QuietPipe(OutputStream out) {
    super(out);
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (!readerLeft) {
      try {
        out.write(bytes, offset, length);
      } catch (IOException e) {
        readerLeft = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
        if (!readerLeft) {
          throw e;
        }
      }
    }
  }
}
