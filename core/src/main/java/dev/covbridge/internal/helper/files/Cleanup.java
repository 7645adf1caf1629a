package dev.covbridge.internal.helper.files;

import dev.covbridge.internal.helper.work.TaskQueue;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Owns files and child processes, and removes and ends them when it is closed or the program ends,
 * as on SIGTERM. Each is made under this object's lock, so that none can slip past. Thread-safe.
 */
public final class Cleanup implements AutoCloseable {
  /** Work on the file system. */
  public interface FileWork<T> {
    /** Does the work. */
    T run() throws IOException;
  }

  private static final long SECONDS_TO_END = 2;

  private final Deque<Path> newestFirst = new ArrayDeque<>();
  private final List<Path> trees = new ArrayList<>();
  private final List<Process> processes = new ArrayList<>();
  private final Thread onExit = new Thread(this::discard, "covbridge-cleanup");
  private boolean discarded;

  /** Creates one that owns nothing yet. */
  public Cleanup() {
    try {
      Runtime.getRuntime().addShutdownHook(onExit);
    } catch (IllegalStateException | SecurityException e) {
      // The host writes its report while it exits; closing still cleans up.
    }
  }

  /** Owns the file or folder that {@code creation} makes. A folder is removed only if empty. */
  public synchronized <T> T create(Path path, FileWork<T> creation) throws IOException {
    checkOpen();
    T result = creation.run();
    newestFirst.push(path);
    return result;
  }

  /** Creates and owns an empty file in the system's temporary folder. */
  public synchronized Path temporaryFile(String suffix) throws IOException {
    checkOpen();
    Path file = TemporaryFolder.createFile(suffix);
    newestFirst.push(file);
    return file;
  }

  /** Creates and owns a folder in the system's temporary folder, with all that it will hold. */
  public synchronized Path temporaryFolder() throws IOException {
    checkOpen();
    Path folder = TemporaryFolder.createFolder();
    trees.add(folder);
    return folder;
  }

  /** Starts and owns a process, with those that it starts in turn. */
  public synchronized Process start(ProcessBuilder builder) throws IOException {
    checkOpen();
    Process process = builder.start();
    processes.removeIf(earlier -> !earlier.isAlive());
    processes.add(process);
    return process;
  }

  /** Waits for a process of {@link #start} to end, and returns its exit code. */
  public int exitCodeOf(Process process) throws InterruptedIOException {
    try {
      int code = process.waitFor();
      checkOpen();
      return code;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  /** Runs a last step, which the program's end waits for. If it succeeds, the files stay. */
  public synchronized void keepFilesAfter(TaskQueue.Task step) throws IOException {
    checkOpen();
    step.run();
    newestFirst.clear();
  }

  /**
   * Throws if the program's end has cleaned up, so that a killed process is not taken as failed.
   */
  public synchronized void checkOpen() throws InterruptedIOException {
    if (discarded) {
      throw new InterruptedIOException("the program is ending");
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException | SecurityException e) {
      // The hook is running or was never added; either way nothing is left to remove.
    }
  }

  private synchronized void discard() {
    discarded = true;
    processes.stream().filter(Process::isAlive).forEach(Cleanup::end);
    while (!newestFirst.isEmpty()) {
      try {
        Files.deleteIfExists(newestFirst.pop());
      } catch (IOException e) {
        // The failure that led here is the one to report. Reading skips what stays behind.
      }
    }
    trees.forEach(Cleanup::remove);
    trees.clear();
  }

  /** Removes a file, or a folder with all below it, as far as it can. It follows no link. */
  public static void remove(Path path) {
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
          children.forEach(Cleanup::remove);
        }
      }
      Files.deleteIfExists(path);
    } catch (IOException | DirectoryIteratorException e) {
      // What stays behind lies in the temporary folder, and is no reason to fail finished work.
    }
  }

  /**
   * Ends a process and those that it started. It waits for the end, since Windows cannot remove a
   * file that a process has open.
   */
  public static void end(Process process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.onExit().completeOnTimeout(process, SECONDS_TO_END, TimeUnit.SECONDS).join();
  }
}
