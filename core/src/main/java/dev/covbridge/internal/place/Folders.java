package dev.covbridge.internal.place;

import dev.covbridge.source.SourcePaths;

/** Takes normalized paths apart. */
public final class Folders {
  private Folders() {}

  /** Returns the last segment of a path; empty for a top such as {@code /} or {@code C:/}. */
  public static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /**
   * Returns the folder of a path. That of {@code a} is empty, and that of {@code /a} is {@code /}.
   */
  public static String parentOf(String path) {
    int slash = path.lastIndexOf('/');
    String parent = path.substring(0, Math.max(0, slash));
    boolean isTop = SourcePaths.isAbsolute(path) && !SourcePaths.isAbsolute(parent);
    return isTop ? path.substring(0, slash + 1) : parent;
  }

  /** Returns the folder that lies so many levels above a path. */
  static String above(String path, int levels) {
    return levels == 0 ? path : above(parentOf(path), levels - 1);
  }

  /** Tells whether a path lies below a folder. Every relative path lies below the empty one. */
  public static boolean holds(String folder, String path) {
    return folder.isEmpty()
        ? !SourcePaths.isAbsolute(path)
        : SourcePaths.relativize(folder, path).isPresent();
  }

  /** Tells whether a path below the first root is or lies in a hidden folder. */
  public static boolean isHidden(String path) {
    return !SourcePaths.isAbsolute(path)
        && !path.startsWith("..")
        && (path.startsWith(".") || path.contains("/."));
  }

  /** Returns the number of segments at the end of two paths that are equal. */
  static int commonEnding(String a, String b) {
    int segments = 0;
    for (Anchor rest = new Anchor(a, b); rest.canWiden(); rest = rest.widened()) {
      segments++;
    }
    return segments;
  }
}
