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
    long[] guesses = new long[items.size()];
    long largest = 0;
    for (int i = 0; i < guesses.length; i++) {
      guesses[i] = sizeGuess.applyAsLong(items.get(i));
      largest = Math.max(largest, guesses[i]);
    }
    // While one thread is on a large item, the others must be able to reach the next large ones.
    long mostAhead = BYTES_AHEAD + (parallelism.threads() - 1) * largest;
    try (OrderedWork<ByteBuilder> work = new OrderedWork<>(parallelism)) {
      long ahead = 0;
      int added = 0;
      for (int next = 0; next < items.size(); next++) {
        for (; added < items.size() && ahead < mostAhead; added++) {
          T item = items.get(added);
          long guess = guesses[added];
          ahead += guess;
          work.add(
              () -> {
                ByteBuilder bytes = new ByteBuilder(guess);
                render.run(item, bytes);
                return bytes;
              });
        }
        sink.run(items.get(next), work.next());
        ahead -= guesses[next];
      }
    }
  }
}
