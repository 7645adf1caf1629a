package dev.covbridge.internal.helper.files;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A device or pipe. Once its reader has left, as {@code head} does, the rest is dropped. */
public final class PipeStream extends FilterOutputStream {
  private boolean readerLeft;

  /** Creates a stream that writes to {@code out} for as long as somebody reads it. */
  public PipeStream(OutputStream out) {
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
        readerLeft = isBrokenPipe(e.getMessage());
        if (!readerLeft) {
          throw e;
        }
      }
    }
  }

  private static boolean isBrokenPipe(@Nullable String message) {
    return message != null
        && (message.toLowerCase(Locale.ROOT).contains("pipe") || message.equals(localWording()));
  }

  /** Java tells the cause only in the user's language, so this breaks a pipe to learn the words. */
  private static @Nullable String localWording() {
    try {
      Pipe pipe = Pipe.open();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        pipe.source().close();
        try {
          sink.write(ByteBuffer.allocate(1));
          return null;
        } catch (IOException broken) {
          return broken.getMessage();
        }
      }
    } catch (IOException e) {
      return null;
    }
  }
}
