package dev.covbridge.internal.helper.work;

import java.io.IOException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs work only on those of a fixed number of threads that are not busy, and rejects the rest. */
public final class SpareThreads implements Executor {
  private final Executor executor;
  private final AtomicInteger spare;

  /** Made once, since it is asked often while all threads are busy. */
  private final RejectedExecutionException noneSpare =
      new RejectedExecutionException("no thread is spare");

  /** Creates an executor that has all of {@code threads} to spare. */
  public SpareThreads(Executor executor, int threads) {
    this.executor = executor;
    this.spare = new AtomicInteger(threads);
  }

  /** Runs a task on the calling thread, which counts as busy meanwhile. */
  public void occupy(TaskQueue.Task task) throws IOException {
    spare.decrementAndGet();
    try {
      task.run();
    } finally {
      spare.incrementAndGet();
    }
  }

  @Override
  public void execute(Runnable work) {
    if (spare.getAndUpdate(threads -> threads > 0 ? threads - 1 : threads) <= 0) {
      throw noneSpare;
    }
    executor.execute(
        () -> {
          try {
            work.run();
          } finally {
            spare.incrementAndGet();
          }
        });
  }
}
