package dev.covbridge.source;

import dev.covbridge.internal.helper.files.FolderWalk;
import dev.covbridge.internal.helper.files.OnDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The files below some folders. A file counts only if its real path lies below a real root. */
final class FolderSources implements Sources, OnDisk {
  private static final long LARGEST_FILE = 256 << 20;
  private static final int LISTED_FILES = 500_000;

  private final List<Path> folders = new ArrayList<>();
  private final List<Path> realFolders = new ArrayList<>();
  private final List<String> roots;
  private final Map<String, Optional<String>> realByFolder = new ConcurrentHashMap<>();

  private @Nullable FileNameIndex names;

  FolderSources(List<Path> given) {
    for (Path root : given) {
      Path folder = root.toAbsolutePath().normalize();
      folders.add(folder);
      realPath(folder).ifPresent(realFolders::add);
    }
    roots = folders.stream().map(FolderSources::text).toList();
  }

  @Override
  public Optional<byte[]> read(String path) throws IOException {
    Optional<Path> file = find(path);
    if (file.isEmpty()) {
      return Optional.empty();
    }
    if (Files.size(file.get()) > LARGEST_FILE) {
      throw new IOException("larger than " + (LARGEST_FILE >> 20) + " MiB");
    }
    return Optional.of(Files.readAllBytes(file.get()));
  }

  @Override
  public boolean exists(String path) {
    return find(path).isPresent();
  }

  @Override
  public String withoutLinks(String path) {
    return SourcePaths.isAbsolute(path) && hasLinkBelowRoot(path)
        ? find(path).flatMap(this::throughItsRoot).orElse(path)
        : path;
  }

  /** Costs one look at the disk for a file, where its real path costs one for each segment. */
  private boolean hasLinkBelowRoot(String path) {
    Optional<String> below = relativize(path);
    try {
      return below.isPresent()
          && realFolderOf(path).isPresent()
          && (!throughLinks(path).equals(below) || Files.isSymbolicLink(Path.of(path)));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private Optional<String> throughItsRoot(Path real) {
    for (Path folder : folders) {
      Optional<Path> realFolder = realPath(folder).filter(real::startsWith);
      if (realFolder.isPresent()) {
        return Optional.of(text(folder.resolve(realFolder.get().relativize(real))));
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean mayHaveFolder(String path) {
    try {
      return !SourcePaths.isAbsolute(path)
          || (relativize(path + "/any").isPresent() && Files.isDirectory(Path.of(path)));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  @Override
  public synchronized List<String> named(String fileName) {
    if (names == null) {
      names = new FileNameIndex(folders, LISTED_FILES);
    }
    return names.find(fileName);
  }

  @Override
  public synchronized boolean isListingCutOff() {
    return names != null && names.isCutOff();
  }

  @Override
  public List<String> roots() {
    return roots;
  }

  /** A root that is reached through a link also has the spelling that compilers record. */
  @Override
  public Optional<String> relativize(String path) {
    return Sources.super
        .relativize(path)
        .or(() -> belowRealRoot(path))
        .or(() -> throughLinks(path));
  }

  private Optional<String> belowRealRoot(String path) {
    Optional<String> relative = Optional.empty();
    for (int i = 0; i < realFolders.size() && relative.isEmpty(); i++) {
      relative = SourcePaths.relativize(text(realFolders.get(i)), path);
    }
    return relative;
  }

  /** A compiler records the working directory as the shell spells it, symbolic links included. */
  private Optional<String> throughLinks(String path) {
    return realFolderOf(path)
        .flatMap(real -> belowRealRoot(real + path.substring(path.lastIndexOf('/'))));
  }

  private Optional<String> realFolderOf(String path) {
    int slash = path.lastIndexOf('/');
    return slash < 1 || path.startsWith("//") || !SourcePaths.isAbsolute(path)
        ? Optional.empty()
        : realByFolder.computeIfAbsent(path.substring(0, slash), FolderSources::realText);
  }

  private static Optional<String> realText(String folder) {
    try {
      Path path = Path.of(folder);
      return path.isAbsolute() && Files.isDirectory(path)
          ? realPath(path).map(FolderSources::text)
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private Optional<Path> find(String path) {
    if (path.startsWith("//") && relativize(path).isEmpty()) {
      return Optional.empty(); // Merely looking at a network path would contact its host.
    }
    for (Path folder : folders) {
      try {
        Path candidate = folder.resolve(path).normalize();
        Optional<Path> real =
            Files.isRegularFile(candidate) ? realPath(candidate) : Optional.empty();
        if (real.isPresent() && realFolders.stream().anyMatch(root -> holds(root, real.get()))) {
          return real;
        }
      } catch (InvalidPathException e) {
        return Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Git's own files are no sources: in CI they hold a token, which a report could ask to show. */
  private static boolean holds(Path root, Path file) {
    return file.startsWith(root) && !FolderWalk.entersGit(root, file);
  }

  private static Optional<Path> realPath(Path path) {
    try {
      return Optional.of(path.toRealPath());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static String text(Path folder) {
    return SourcePaths.normalize(folder.toString());
  }
}
