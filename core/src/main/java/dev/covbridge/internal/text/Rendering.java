package dev.covbridge.internal.text;

import dev.covbridge.io.Parallelism;
import java.io.IOException;
import java.util.List;
import java.util.function.ToLongFunction;

/** Turns items into bytes in parallel and hands those over in order, a few megabytes at a time. */
public final class Rendering {
  private static final int BATCH_BYTES = 4 << 20;

  /** Does something with an item and its bytes. */
  public interface Step<T> {
    /** Does it. */
    void run(T item, ByteBuilder bytes) throws IOException;
  }

  private Rendering() {}

  /** Runs {@code render} on any thread, then {@code sink} on the caller's. */
  public static <T> void inOrder(
      List<T> items,
      ToLongFunction<T> sizeGuess,
      Parallelism parallelism,
      Step<T> render,
      Step<T> sink)
      throws IOException {
    Parallelism.Job<T, ByteBuilder> job =
        item -> {
          ByteBuilder bytes = new ByteBuilder(sizeGuess.applyAsLong(item));
          render.run(item, bytes);
          return bytes;
        };
    for (int from = 0; from < items.size(); ) {
      int to = from;
      for (long bytes = 0; to < items.size() && bytes < BATCH_BYTES; to++) {
        bytes += sizeGuess.applyAsLong(items.get(to));
      }
      for (ByteBuilder bytes : parallelism.map(items.subList(from, to), job)) {
        sink.run(items.get(from++), bytes);
      }
    }
  }
}
