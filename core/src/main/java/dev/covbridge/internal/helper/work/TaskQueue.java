package dev.covbridge.internal.helper.work;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on the calling thread and a bounded number of helpers. The caller never waits for a
 * helper that has not started, so a busy or shut-down executor slows the work and cannot stall it.
 * Tasks may add further tasks. An interrupt of the caller is passed on to the helpers, and taken
 * back before a helper returns to its executor.
 */
public final class TaskQueue {
  /** A piece of work. */
  public interface Task {
    /** Does the work. */
    void run() throws IOException;
  }

  private final Executor executor;
  private final int mostHelpers;
  private final Queue<Task> waiting = new ArrayDeque<>();
  private final Set<Thread> busyHelpers = new HashSet<>();
  private final Set<Thread> interruptedHelpers = new HashSet<>();
  private int helpers;
  private int running;
  private @Nullable Throwable failure;

  /** Creates a queue that uses {@code threads} in all, the caller's included. */
  public TaskQueue(Executor executor, int threads) {
    this.executor = executor;
    this.mostHelpers = threads - 1;
  }

  /** Adds a task that holds little memory while it waits. */
  public void add(Task task) {
    boolean hire;
    synchronized (this) {
      if (failure != null) {
        return;
      }
      waiting.add(task);
      hire = helpers < mostHelpers;
      helpers += hire ? 1 : 0;
      notifyAll();
    }
    if (hire) {
      try {
        executor.execute(this::help);
      } catch (RejectedExecutionException e) {
        // The caller does this helper's share. Only a spare thread is worth asking for again.
        if (executor instanceof SpareThreads) {
          synchronized (this) {
            helpers--;
          }
        }
      }
    }
  }

  /** Adds a task that holds data, or runs it at once where enough tasks are waiting already. */
  public void addOrRun(Task task) throws IOException {
    boolean full;
    synchronized (this) {
      full = waiting.size() >= 2 * mostHelpers;
    }
    if (full) {
      task.run();
    } else {
      add(task);
    }
  }

  /** Works until every task is done, then throws the first failure, if there was one. */
  public void finish() throws IOException {
    for (Task task = await(); task != null; task = await()) {
      run(task);
    }
    Throwable thrown = failure();
    if (thrown instanceof Error e) {
      throw e;
    }
    Interrupts.check();
    if (thrown instanceof IOException e) {
      throw e;
    }
    if (thrown instanceof RuntimeException e) {
      throw e;
    }
  }

  /** Drops the waiting tasks, and has {@link #finish} throw this unless a failure came first. */
  public synchronized void fail(Throwable thrown) {
    failure = failure == null ? thrown : failure;
    waiting.clear();
  }

  /** Tells whether the work has failed. */
  public boolean hasFailed() {
    return failure() != null;
  }

  private void help() {
    for (Task task = takeOrLeave(); task != null; task = takeOrLeave()) {
      run(task);
    }
  }

  private synchronized @Nullable Task takeOrLeave() {
    Task task = waiting.poll();
    if (task == null) {
      helpers--;
    } else {
      busyHelpers.add(Thread.currentThread());
      running++;
    }
    return task;
  }

  private synchronized @Nullable Task await() {
    boolean interrupted = Thread.interrupted();
    if (interrupted) {
      cancel();
    }
    while (waiting.isEmpty() && running > 0) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
        cancel();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    Task task = waiting.poll();
    running += task == null ? 0 : 1;
    return task;
  }

  private void run(Task task) {
    try {
      task.run();
    } catch (IOException | RuntimeException | Error e) {
      fail(e);
    } finally {
      taskEnded();
    }
  }

  private synchronized void taskEnded() {
    busyHelpers.remove(Thread.currentThread());
    if (interruptedHelpers.remove(Thread.currentThread())) {
      Thread.interrupted();
    }
    running--;
    notifyAll();
  }

  private synchronized void cancel() {
    fail(new InterruptedIOException("interrupted"));
    for (Thread helper : busyHelpers) {
      if (!helper.isInterrupted()) {
        interruptedHelpers.add(helper);
        helper.interrupt();
      }
    }
  }

  private synchronized @Nullable Throwable failure() {
    return failure;
  }

  /** Returns how many threads beside the caller's are on its tasks now. */
  public synchronized int helpers() {
    return helpers;
  }
}
