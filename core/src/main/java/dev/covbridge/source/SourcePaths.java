package dev.covbridge.source;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * The rules for paths inside reports. They are text, not {@link Path}s: a report from Windows means
 * the same on Linux. Thread-safe.
 */
public final class SourcePaths {
  private SourcePaths() {}

  /**
   * Returns a path with {@code /} for {@code \}, with {@code .} and {@code ..} folded, and without
   * the verbatim prefix of Windows.
   */
  public static String normalize(String path) {
    String text = path.replace('\\', '/');
    if (text.startsWith("//?/UNC/")) {
      text = "//" + text.substring("//?/UNC/".length());
    } else if (text.startsWith("//?/") && hasDrive(text.substring("//?/".length()))) {
      text = text.substring("//?/".length());
    }
    if (isFolded(text)) {
      return text;
    }
    int root = rootLength(text);
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : text.substring(root).split("/", -1)) {
      if (segment.equals("..") && !segments.isEmpty() && !segments.getLast().equals("..")) {
        segments.removeLast();
      } else if (!segment.isEmpty()
          && !segment.equals(".")
          && (root == 0 || !segment.equals(".."))) {
        segments.add(segment);
      }
    }
    String folded = text.substring(0, root) + String.join("/", segments);
    return folded.isEmpty() ? "." : folded;
  }

  /** Tells whether a path starts at a root, a drive or a network share, or is a URL. */
  public static boolean isAbsolute(String path) {
    if (path.startsWith("/") || path.startsWith("\\")) {
      return true;
    }
    return path.startsWith(":", leadingLetters(path)) && rootLength(path.replace('\\', '/')) > 0;
  }

  /** Returns {@code path}, taken from {@code folder} unless it is absolute, normalized. */
  public static String resolve(String folder, String path) {
    if (folder.isEmpty() || isAbsolute(path)) {
      return normalize(path);
    }
    return normalize(folder + (folder.endsWith("/") ? "" : "/") + path);
  }

  /**
   * Returns what follows {@code folder} in {@code path}, where whole segments match. Both must be
   * normalized. The case of a drive letter does not matter.
   */
  public static Optional<String> relativize(String folder, String path) {
    String prefix = folder.endsWith("/") ? folder : folder + "/";
    int from = hasDrive(prefix) && prefix.regionMatches(true, 0, path, 0, 1) ? 1 : 0;
    return path.length() > prefix.length()
            && path.regionMatches(from, prefix, from, prefix.length() - from)
        ? Optional.of(path.substring(prefix.length()))
        : Optional.empty();
  }

  /** Tells whether no segment is empty or starts with a dot, as is true of most paths. */
  private static boolean isFolded(String path) {
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      if (slash + 1 == path.length()
          || path.charAt(slash + 1) == '/'
          || path.charAt(slash + 1) == '.') {
        return false;
      }
    }
    return !path.startsWith(".");
  }

  private static int rootLength(String path) {
    if (path.startsWith("/")) {
      return path.startsWith("//") && !path.startsWith("///") ? 2 : 1;
    }
    if (hasDrive(path)) {
      return 3;
    }
    int scheme = leadingLetters(path);
    if (scheme < 2 || !path.startsWith("://", scheme)) {
      return 0;
    }
    return scheme + (path.startsWith(":///", scheme) ? 4 : 3);
  }

  private static int leadingLetters(String path) {
    int count = 0;
    while (count < path.length() && isLetter(path.charAt(count))) {
      count++;
    }
    return count;
  }

  private static boolean hasDrive(String path) {
    return path.startsWith(":/", 1) && isLetter(path.charAt(0));
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
