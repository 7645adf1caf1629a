package dev.covbridge.internal.write;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.files.OutputNames;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Files that are written beside their targets and moved into place together. Closing removes what
 * was not committed, and so does a signal that ends the program. Thread-safe.
 */
public final class Staging implements AutoCloseable {
  private final Map<Path, Path> temporaryByTarget = new LinkedHashMap<>();
  private final Deque<Path> createdFolders = new ArrayDeque<>();
  private final List<Path> obsolete = new ArrayList<>();
  private final Thread onExit = new Thread(this::discard, "covbridge-cleanup");
  private boolean discarded;

  /** Creates an empty stage. */
  public Staging() {
    try {
      Runtime.getRuntime().addShutdownHook(onExit);
    } catch (IllegalStateException | SecurityException e) {
      // The host writes its report while it exits; closing still cleans up.
    }
  }

  /** Opens the file that will take the place of {@code target}, and its permissions. */
  OutputStream create(Path target) throws IOException {
    Path temporary = target.resolveSibling(OutputNames.temporary());
    OutputStream out;
    synchronized (this) {
      if (discarded || temporaryByTarget.putIfAbsent(target, temporary) != null) {
        throw new IOException(
            discarded ? "the program is ending" : "it is named as an output twice");
      }
      out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
    }
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
      try {
        Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
      } catch (FileSystemException e) {
        // Mounts of other systems' disks refuse this, and give every file the same permissions.
      }
    }
    return out;
  }

  synchronized void createFolders(Path folder) throws IOException {
    Path parent = folder.getParent();
    if (!Files.isDirectory(folder)) {
      if (parent != null) {
        createFolders(parent);
      }
      Files.createDirectory(folder);
      createdFolders.push(folder);
    }
  }

  /** Removes a file on commit, unless it is written anew. */
  synchronized void retire(Path file) {
    obsolete.add(file);
  }

  /** Moves every file into place, in the order of their creation. */
  public synchronized void commit() throws ReportException {
    Path current = Path.of("");
    try {
      for (Map.Entry<Path, Path> file : temporaryByTarget.entrySet()) {
        current = file.getKey();
        Files.move(file.getValue(), current, StandardCopyOption.ATOMIC_MOVE);
      }
      for (Path file : obsolete) {
        current = file;
        if (!temporaryByTarget.containsKey(file)) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException e) {
      throw Writing.unwritable(current.toString(), e);
    }
    temporaryByTarget.clear();
    createdFolders.clear();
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
    List<Path> leftovers = new ArrayList<>(temporaryByTarget.values());
    leftovers.addAll(createdFolders);
    for (Path leftover : leftovers) {
      try {
        Files.deleteIfExists(leftover);
      } catch (IOException e) {
        // The failure that led here is the one to report. Reading skips what stays behind.
      }
    }
  }
}
