package dev.covbridge.internal.pipeline.write;

import dev.covbridge.internal.helper.work.TaskQueue;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/** The caller's own stream. It stays open, and its unchecked exceptions are no format's fault. */
final class CallersStream extends OutputStream {
  private final OutputStream out;
  private final Consumer<RuntimeException> onFailure;

  CallersStream(OutputStream out, Consumer<RuntimeException> onFailure) {
    this.out = out;
    this.onFailure = onFailure;
  }

  @Override
  public void write(int b) throws IOException {
    call(() -> out.write(b));
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    call(() -> out.write(bytes, offset, length));
  }

  @Override
  public void flush() throws IOException {
    call(out::flush);
  }

  @Override
  public void close() throws IOException {
    flush();
  }

  private void call(TaskQueue.Task step) throws IOException {
    try {
      step.run();
    } catch (RuntimeException e) {
      onFailure.accept(e);
      throw e;
    }
  }
}
