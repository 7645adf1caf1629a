package dev.covbridge.internal.pipeline.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.internal.helper.files.OutputNames;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** An output that is a folder. A list of our files in it tells them from everybody else's. */
final class FolderTarget {
  private static final String LIST = ".covbridge-files";

  private final StagedFiles staging;
  private final Path folder;
  private final Set<String> earlier = new HashSet<>();
  private final SortedSet<String> written = new TreeSet<>();
  private final Set<Path> checkedFolders = new HashSet<>();
  private final OutputStream list;

  FolderTarget(Path path, StagedFiles staging) throws IOException {
    this.staging = staging;
    staging.createFolders(path.toAbsolutePath());
    folder = path.toRealPath();
    Path listFile = folder.resolve(LIST);
    if (Files.isRegularFile(listFile, LinkOption.NOFOLLOW_LINKS)) {
      new String(Files.readAllBytes(listFile), UTF_8)
          .lines()
          .filter(OutputNames::isPlainRelative)
          .forEach(earlier::add);
    }
    // Created first, so moved first: no page is ever in place without being listed.
    list = staging.create(listFile);
  }

  OutputStream open(String name) throws IOException {
    Path file = folder.resolve(name);
    synchronized (this) {
      if (!OutputNames.isPlainRelative(name) || name.equals(LIST) || !written.add(name)) {
        throw new IllegalArgumentException(
            "not a new name below the folder: " + Diagnostic.quote(name));
      }
      prepare(requireNonNull(file.getParent()));
    }
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        && (!earlier.contains(name) || Files.isDirectory(file))) {
      throw new FileAlreadyExistsException(name + ", which covbridge did not write,");
    }
    return staging.create(file);
  }

  /** Completes the list, and retires the earlier files that were not written again. */
  synchronized void finish() throws IOException {
    list.write((String.join("\n", written) + "\n").getBytes(UTF_8));
    for (String name : earlier) {
      Path file = folder.resolve(name);
      if (!written.contains(name) && Files.isRegularFile(file) && file.toRealPath().equals(file)) {
        staging.retire(file);
      }
    }
  }

  void close() throws IOException {
    list.close();
  }

  private void prepare(Path parent) throws IOException {
    if (!parent.equals(folder) && checkedFolders.add(parent)) {
      prepare(requireNonNull(parent.getParent()));
      if (Files.isSymbolicLink(parent)) {
        checkedFolders.remove(parent);
        throw new FileAlreadyExistsException("the symbolic link " + folder.relativize(parent));
      }
      staging.createFolders(parent);
    }
  }
}
