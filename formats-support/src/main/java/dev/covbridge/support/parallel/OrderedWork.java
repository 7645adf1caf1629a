package dev.covbridge.support.parallel;

import dev.covbridge.internal.helper.work.Interrupts;
import dev.covbridge.internal.helper.work.TaskQueue;
import dev.covbridge.io.Parallelism;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on any thread and gives their results in the order in which they were added. The caller
 * works too while it waits, so no other thread is needed. For one thread.
 *
 * @param <T> the type of the results
 */
public final class OrderedWork<T> implements Closeable {
  private final TaskQueue helpers;
  private final Deque<FutureTask<T>> pending = new ArrayDeque<>();

  private final Deque<AtomicReference<@Nullable Runnable>> handles = new ArrayDeque<>();

  /** Creates one without jobs. */
  public OrderedWork(Parallelism parallelism) {
    helpers = new TaskQueue(parallelism.executor(), parallelism.threads());
  }

  /** Adds a job, which may throw {@link IOException} but no other checked exception. */
  public void add(Callable<T> job) {
    FutureTask<T> task = new FutureTask<>(job);
    pending.add(task);
    // The queue may hold on to its task for long, and must not keep the result.
    AtomicReference<@Nullable Runnable> handle = new AtomicReference<>(task);
    handles.add(handle);
    helpers.add(() -> Optional.ofNullable(handle.get()).ifPresent(Runnable::run));
  }

  /** Tells whether every result was taken. */
  public boolean isEmpty() {
    return pending.isEmpty();
  }

  /** Returns the oldest result that was not taken yet, or throws what its job threw. */
  public T next() throws IOException {
    FutureTask<T> first = pending.element();
    for (Iterator<FutureTask<T>> tasks = pending.iterator(); !first.isDone() && tasks.hasNext(); ) {
      tasks.next().run(); // It does nothing where another thread has begun.
    }
    pending.remove();
    handles.remove().set(null);
    try {
      Interrupts.check();
      return first.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error failure) {
        throw failure;
      }
      throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
    }
  }

  /** Drops the jobs that have not begun, and waits for those that have. */
  @Override
  public void close() throws IOException {
    handles.forEach(handle -> handle.set(null));
    helpers.finish();
  }

  /**
   * Tells whether the threads that work on it now, which may be the caller's alone, could run dry.
   */
  public boolean wantsMore() {
    int others = helpers.helpers();
    return pending.size() <= (others == 0 ? 0 : 4 + 3 * others);
  }
}
