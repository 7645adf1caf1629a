package dev.covbridge.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Finds the source files that a report names: in folders, in a git tree, or anywhere else. It is
 * called from several threads at once.
 *
 * <p>A report is untrusted input. An implementation must not let a path reach other files.
 */
@FunctionalInterface
public interface Sources {
  /**
   * Returns the content of the file that a report calls {@code path}, or nothing if there is none.
   *
   * @throws IOException if it exists and cannot be read
   */
  Optional<byte[]> read(String path) throws IOException;

  /** Tells whether there is a file for {@code path}. By default it tries to read it. */
  default boolean exists(String path) {
    try {
      return read(path).isPresent();
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Tells whether a folder may exist. It only saves calls of {@link #exists}, so true is always a
   * safe answer, and the default.
   */
  default boolean mayHaveFolder(String path) {
    return true;
  }

  /**
   * Returns the sorted paths of the files with this name, in any folder that is neither hidden, nor
   * {@code node_modules}, nor a Python virtual environment. Project files, such as {@code
   * package.json}, may also be found near the top of a hidden folder. Reports that were made
   * elsewhere, and formats that record no folders, are placed by it. By default it finds none.
   */
  default List<String> named(String fileName) {
    return List.of();
  }

  /**
   * Returns the absolute, {@linkplain SourcePaths#normalize normalized} folders that relative paths
   * start from, in the order in which they are tried. By default there are none.
   */
  default List<String> roots() {
    return List.of();
  }

  /**
   * Returns {@code path} relative to the first root that it lies under, or nothing if it lies
   * outside all of them. The file need not exist.
   */
  default Optional<String> relativize(String path) {
    if (!SourcePaths.isAbsolute(path)) {
      if (!path.equals("..") && !path.startsWith("../")) {
        return Optional.of(path);
      }
    }
    for (String root : roots()) {
      Optional<String> relative = SourcePaths.relativize(root, SourcePaths.resolve(root, path));
      if (relative.isPresent()) {
        return relative;
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the absolute path of a file: a relative one is taken from the first root that has it,
   * else from the first root. Without roots it stays as it is.
   */
  default String resolve(String path) {
    List<String> roots = roots();
    if (roots.isEmpty() || SourcePaths.isAbsolute(path)) {
      return path;
    }
    for (int i = 0; i < roots.size() && roots.size() > 1; i++) {
      String candidate = SourcePaths.resolve(roots.get(i), path);
      if (exists(candidate)) {
        return candidate;
      }
    }
    return SourcePaths.resolve(roots.get(0), path);
  }

  /** Returns the sources that have no file. */
  static Sources none() {
    return path -> Optional.empty();
  }

  /** Returns {@link #under(List)} these folders. */
  static Sources under(Path... roots) {
    return under(List.of(roots));
  }

  /**
   * Returns the regular files below these folders, which need not exist. Nothing else is read,
   * whether through {@code ..}, an absolute path or a symbolic link, and nothing in {@code .git}.
   */
  static Sources under(List<Path> roots) {
    return new FolderSources(roots);
  }
}
