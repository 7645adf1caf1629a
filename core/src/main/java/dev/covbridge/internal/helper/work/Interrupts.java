package dev.covbridge.internal.helper.work;

import java.io.InterruptedIOException;
import java.net.SocketTimeoutException;

/** Ends work on an interrupt, which is no fault of an input or output. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws if this thread is interrupted, and leaves its status set. */
  public static void check() throws InterruptedIOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted");
    }
  }

  /**
   * Throws if {@code failure} is an interrupt or may follow from one, as a closed channel does. A
   * socket's timeout is none, though its class extends that of an interrupt.
   */
  public static void rethrow(Exception failure) throws InterruptedIOException {
    check();
    if (failure instanceof InterruptedIOException interrupt
        && !(failure instanceof SocketTimeoutException)) {
      throw interrupt;
    }
  }
}
