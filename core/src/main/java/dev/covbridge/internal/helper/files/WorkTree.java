package dev.covbridge.internal.helper.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the top of a git work tree, without running git. */
public final class WorkTree {
  private WorkTree() {}

  /** Returns the nearest folder with a {@code .git} at or above this one, links resolved. */
  public static Optional<Path> topOf(Path folder) {
    return topAsSpelled(real(folder));
  }

  /** As {@link #topOf}, but goes up by the names in an absolute path, and resolves no link. */
  public static Optional<Path> topAsSpelled(Path folder) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent)
        .filter(above -> Files.exists(above.resolve(".git")))
        .findFirst();
  }

  /** Returns a folder's path from the top of its work tree: empty for the top, or outside any. */
  public static String pathTo(Path folder) {
    return topOf(folder).map(top -> top.relativize(real(folder)).toString()).orElse("");
  }

  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      return folder.toAbsolutePath().normalize();
    }
  }
}
