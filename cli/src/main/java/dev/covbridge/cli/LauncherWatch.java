package dev.covbridge.cli;

import java.util.Optional;

/** Ends the JVM when its launcher script is killed by a signal that a script cannot pass on. */
final class LauncherWatch extends Thread {
  private static final long PAUSE_MILLIS = 200;

  LauncherWatch() {
    super("covbridge-launcher-watch");
    setDaemon(true);
  }

  @Override
  public void run() {
    try {
      long launcher = parentId();
      while (parentId() == launcher) {
        Thread.sleep(PAUSE_MILLIS);
      }
      System.exit(Main.FAILED);
    } catch (InterruptedException | OutOfMemoryError e) {
      // The run goes on unwatched, and reports a lack of memory itself.
    }
  }

  /** Returns the id of the parent process, which changes when that dies. */
  private static long parentId() {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    return parent.isPresent() ? parent.get().pid() : 0;
  }
}
