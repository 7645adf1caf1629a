package dev.covbridge.support.write;

import dev.covbridge.io.Parallelism;
import dev.covbridge.support.parallel.OrderedWork;
import java.io.IOException;
import java.util.List;
import java.util.function.ToLongFunction;

/** Turns items into bytes in parallel and hands those over in order, a few megabytes at a time. */
public final class ParallelRenderer {
  private static final int BYTES_AHEAD = 4 << 20;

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
    try (OrderedWork<ByteBuilder> work = new OrderedWork<>(parallelism)) {
      long ahead = 0;
      int added = 0;
      for (int next = 0; next < items.size(); next++) {
        for (;
            added < items.size() && (ahead < BYTES_AHEAD || added - next < parallelism.threads());
            added++) {
          T item = items.get(added);
          long guess = sizeGuess.applyAsLong(item);
          ahead += guess;
          work.add(
              () -> {
                ByteBuilder bytes = new ByteBuilder(guess);
                render.run(item, bytes);
                return bytes;
              });
        }
        sink.run(items.get(next), work.next());
        ahead -= sizeGuess.applyAsLong(items.get(next));
      }
    }
  }
}
