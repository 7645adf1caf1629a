package dev.covbridge.support.write;

import dev.covbridge.internal.helper.work.TaskQueue;
import dev.covbridge.io.Parallelism;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** Turns items into bytes in parallel and hands those over in order, a few megabytes at a time. */
public final class ParallelRenderer {
  private static final int BATCH_BYTES = 4 << 20;

  /** Does something with an item and its bytes. */
  public interface Step<T> {
    /** Does it. */
    void run(T item, ByteBuilder bytes) throws IOException;
  }

  private ParallelRenderer() {}

  /** Runs {@code render} on any thread, then {@code sink} on the caller's. */
  public static <T> void inOrder(
      List<T> items,
      ToLongFunction<T> sizeGuess,
      Parallelism parallelism,
      Step<T> render,
      Step<T> sink)
      throws IOException {
    List<Rendered<T>> done = List.of();
    for (int next = 0; next < items.size() || !done.isEmpty(); ) {
      List<Rendered<T>> batch = new ArrayList<>();
      TaskQueue queue = new TaskQueue(parallelism.executor(), parallelism.threads());
      for (long size = 0; next < items.size() && size < BATCH_BYTES; next++) {
        long guess = sizeGuess.applyAsLong(items.get(next));
        Rendered<T> one = new Rendered<>(items.get(next), new ByteBuilder(guess));
        batch.add(one);
        queue.add(() -> render.run(one.item(), one.bytes()));
        size += guess;
      }
      // The other threads start on this batch while the caller passes on the one before.
      try {
        for (Rendered<T> one : done) {
          sink.run(one.item(), one.bytes());
        }
      } finally {
        queue.finish();
      }
      done = batch;
    }
  }

  private record Rendered<T>(T item, ByteBuilder bytes) {}
}
