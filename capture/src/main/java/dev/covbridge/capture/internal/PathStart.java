package dev.covbridge.capture.internal;

import java.util.Collection;

/**
 * Where the relative paths of some objects start. gcov and llvm-cov take it to be the folder in
 * which the compiler ran. But {@code -ffile-prefix-map=/project=.} makes {@code ./src/a.c} of
 * {@code /project/src/a.c} in whatever folder that is. Such paths go to the loader as they were
 * recorded.
 */
public enum PathStart {
  /** There is no relative path. */
  ANYWHERE,
  /** All are the result of a prefix map. */
  MAPPED_FOLDER,
  /** At least one starts from the compiler's folder. */
  COMPILER_FOLDER;

  /** Judges by the spelling of relative paths. */
  public static PathStart of(Collection<String> paths) {
    if (paths.isEmpty()) {
      return ANYWHERE;
    }
    return paths.stream().allMatch(path -> path.startsWith("./")) ? MAPPED_FOLDER : COMPILER_FOLDER;
  }

  /** Returns where the paths of both start. */
  public PathStart and(PathStart other) {
    return compareTo(other) > 0 ? this : other;
  }
}
