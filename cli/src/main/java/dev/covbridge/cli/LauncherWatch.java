package dev.covbridge.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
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
    // On Linux this is ready ten milliseconds sooner than a ProcessHandle.
    try (InputStream in = new FileInputStream("/proc/self/stat")) {
      String stat = new String(in.readAllBytes(), ISO_8859_1);
      int start = stat.lastIndexOf(')') + ") S ".length();
      return Long.parseLong(stat, start, stat.indexOf(' ', start), 10);
    } catch (IOException | IndexOutOfBoundsException | NumberFormatException e) {
      return parentIdAnywhere();
    }
  }

  private static long parentIdAnywhere() {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    return parent.isPresent() ? parent.get().pid() : 0;
  }
}
