package dev.covbridge.internal.pipeline.write;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.helper.files.Cleanup;
import dev.covbridge.internal.helper.files.OutputNames;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.internal.helper.work.Interrupts;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Files that are written beside their targets and moved into place together. Closing removes what
 * was not committed, and so does a signal that ends the program. Thread-safe.
 */
public final class StagedFiles implements AutoCloseable {
  /** A file that waits for its place, and the name of the output that it belongs to. */
  private record Staged(Path temporary, String output) {}

  private final Map<Path, Staged> byTarget = new LinkedHashMap<>();
  private final List<Path> obsolete = new ArrayList<>();
  private final Cleanup cleanup = new Cleanup();
  private String currentOutput = "";

  /** Creates an empty stage. */
  public StagedFiles() {}

  /** Names the output that the next files belong to. */
  synchronized void begin(String output) {
    currentOutput = output;
  }

  /** Opens the file that will take the place of {@code target}, and its permissions. */
  OutputStream create(Path target) throws IOException {
    Path temporary = target.resolveSibling(OutputNames.temporary());
    OutputStream out;
    synchronized (this) {
      if (byTarget.containsKey(target)) {
        throw new IOException("it is named as an output twice");
      }
      out =
          cleanup.create(
              temporary, () -> Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW));
      byTarget.put(target, new Staged(temporary, currentOutput));
    }
    if (target.getFileSystem().supportedFileAttributeViews().contains("posix")
        && Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
      try {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      } catch (FileSystemException e) {
        // Mounts of other systems' disks refuse this, and give every file the same permissions.
      }
    }
    return out;
  }

  synchronized void createFolders(Path folder) throws IOException {
    Path parent = folder.getParent();
    if (parent != null && !Files.isDirectory(folder)) {
      createFolders(parent);
    }
    // A name such as new/.. has become a folder with its parent.
    if (!Files.isDirectory(folder)) {
      cleanup.create(folder, () -> Files.createDirectory(folder));
    }
  }

  /** Removes a file on commit, unless it is written anew. */
  synchronized void retire(Path file) {
    obsolete.add(file);
  }

  /** Moves every file into place, in the order of their creation. */
  public synchronized void commit() throws IOException {
    Interrupts.check();
    cleanup.keepFilesAfter(this::moveIntoPlace);
  }

  @Override
  public void close() {
    cleanup.close();
  }

  private void moveIntoPlace() throws ReportException {
    Path current = Path.of("");
    int moved = 0;
    try {
      for (Map.Entry<Path, Staged> file : byTarget.entrySet()) {
        current = file.getKey();
        // A zip file system replaces a file only when asked, even in an atomic move.
        Files.move(
            file.getValue().temporary(),
            current,
            StandardCopyOption.ATOMIC_MOVE,
            StandardCopyOption.REPLACE_EXISTING);
        moved++;
      }
      for (Path file : obsolete) {
        current = file;
        if (!byTarget.containsKey(file)) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException e) {
      throw OutputContext.unwritable(current.toString(), e, replaced(moved));
    }
  }

  /** Says which outputs have changed once so many files were moved, if any has. */
  private String replaced(int moved) {
    List<String> outputs = byTarget.values().stream().map(Staged::output).toList();
    List<String> notMoved = outputs.subList(moved, outputs.size());
    List<String> changed =
        outputs.subList(0, moved).stream()
            .distinct()
            .map(output -> notMoved.contains(output) ? "part of " + output : output)
            .toList();
    return changed.isEmpty() ? "" : "; already replaced: " + Words.list(changed);
  }
}
