package dev.covbridge.io;

import static java.util.Objects.requireNonNull;

import dev.covbridge.internal.helper.work.Interrupts;
import dev.covbridge.internal.helper.work.TaskQueue;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** How many threads do the work, and whose. Immutable. Results never depend on it. */
public final class Parallelism {
  private final Executor executor;
  private final int threads;

  /**
   * Work on one item.
   *
   * @param <T> the type of the items
   * @param <R> the type of the results
   */
  @FunctionalInterface
  public interface Job<T, R> {
    /** Returns the result for an item. It is called from several threads at once. */
    R apply(T item) throws IOException;
  }

  private Parallelism(Executor executor, int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("the number of threads must be at least 1: " + threads);
    }
    this.executor = requireNonNull(executor);
    this.threads = threads;
  }

  /** Returns one thread for each processor. */
  public static Parallelism ofProcessors() {
    return of(Runtime.getRuntime().availableProcessors());
  }

  /**
   * Returns so many threads, the caller's included: 1 starts none. Threads end with their work.
   *
   * @throws IllegalArgumentException if the number is below 1
   */
  public static Parallelism of(int threads) {
    return new Parallelism(Parallelism::start, threads);
  }

  /**
   * Returns so many threads, of which all but the caller's are borrowed from {@code executor}. A
   * busy executor slows the work and cannot stall it.
   *
   * @throws IllegalArgumentException if the number is below 1
   */
  public static Parallelism of(int threads, Executor executor) {
    return new Parallelism(executor, threads);
  }

  /** Returns the number of threads, the caller's included. */
  public int threads() {
    return threads;
  }

  /** Returns what runs the threads beyond the caller's. */
  public Executor executor() {
    return executor;
  }

  /**
   * Returns the result of {@code job} for each item, in the items' order.
   *
   * @throws IOException the first that a job threw, or an {@link InterruptedIOException} if the
   *     calling thread is interrupted; running jobs are then interrupted too
   */
  public <T, R> List<R> map(List<T> items, Job<T, R> job) throws IOException {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    TaskQueue queue = new TaskQueue(executor, Math.max(1, Math.min(threads, items.size())));
    List<T> indexed = new ArrayList<>(items);
    AtomicInteger next = new AtomicInteger();
    for (int task = 0; task < Math.min(threads, indexed.size()); task++) {
      queue.add(
          () -> {
            for (int i; !queue.hasFailed() && (i = next.getAndIncrement()) < indexed.size(); ) {
              Interrupts.check();
              results.set(i, job.apply(indexed.get(i)));
            }
          });
    }
    queue.finish();
    List<R> inOrder = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      inOrder.add(results.get(i));
    }
    return Collections.unmodifiableList(inOrder);
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work, "covbridge-worker");
    thread.setDaemon(true);
    thread.start();
  }
}
