package dev.covbridge.internal.pipeline.write;

import dev.covbridge.internal.helper.work.Interrupts;
import dev.covbridge.internal.helper.work.TaskQueue;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Set;

/**
 * The stream that a format writes to. It notices an interrupt, and gives each failure an exception
 * of its own: xz throws its first one again on closing, which try-with-resources cannot handle.
 */
final class OutputGuard extends OutputStream {
  /** Compressing this much takes a moment, so an interrupt never waits long. */
  private static final int SLICE = 1 << 18;

  private final OutputStream out;
  private final String name;
  private final Set<OutputGuard> unclosed;

  /** Creates a stream that is a member of {@code unclosed} until it is closed. */
  OutputGuard(OutputStream out, String name, Set<OutputGuard> unclosed) {
    this.out = out;
    this.name = name;
    this.unclosed = unclosed;
    unclosed.add(this);
  }

  @Override
  public void write(int b) throws IOException {
    guard(() -> out.write(b));
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      int from = offset + done;
      int count = Math.min(SLICE, length - done);
      guard(() -> out.write(bytes, from, count));
      done += count;
    }
  }

  @Override
  public void flush() throws IOException {
    guard(out::flush);
  }

  @Override
  public void close() throws IOException {
    try {
      if (unclosed.remove(this)) {
        out.close();
      }
    } catch (IOException e) {
      throw explain(e);
    }
  }

  private void guard(TaskQueue.Task step) throws IOException {
    Interrupts.check();
    try {
      step.run();
    } catch (IOException e) {
      throw explain(e);
    }
  }

  private IOException explain(IOException failure) throws InterruptedIOException {
    Interrupts.rethrow(failure);
    return OutputContext.unwritable(name, failure);
  }
}
