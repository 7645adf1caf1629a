package dev.covbridge.internal.pipeline.write;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A device or pipe. A reader that has seen enough and left, as {@code head} does, is no failure.
 */
final class PipeStream extends FilterOutputStream {
  private static final int TYPE_BITS = 0xF000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;

  private final Path path;
  private boolean readerLeft;

  PipeStream(OutputStream out, Path path) {
    super(out);
    this.path = path;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      if (!readerLeft) {
        out.write(bytes, offset, length);
      }
    } catch (IOException e) {
      // The message is in the user's language, but a pipe has no other way to fail.
      readerLeft = isPipe();
      if (!readerLeft) {
        throw e;
      }
    }
  }

  private boolean isPipe() {
    try {
      int type = (Integer) Files.getAttribute(path, "unix:mode") & TYPE_BITS;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      return false;
    }
  }
}
