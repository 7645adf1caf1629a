package dev.covbridge.internal.helper.files;

import dev.covbridge.diagnostics.Diagnostic;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Expands a glob that the shell left alone, one path segment at a time. */
public final class ShellGlob {
  private ShellGlob() {}

  /** Throws {@link IllegalArgumentException} with the cause if the glob is invalid. */
  public static void check(String glob) {
    for (String segment : segments(glob)) {
      try {
        var unused = matcher(segment);
      } catch (PatternSyntaxException e) {
        throw new IllegalArgumentException(
            "invalid glob " + Diagnostic.quote(glob) + ": " + e.getDescription(), e);
      }
    }
  }

  /**
   * Returns a path or glob that starts from a folder. Unlike {@link Path#resolve}, this keeps a
   * final slash, and takes a glob on Windows.
   */
  public static String from(Path folder, String name) {
    boolean asGiven = folder.toString().isEmpty() || name.isEmpty() || new File(name).isAbsolute();
    return asGiven ? name : folder.toString().replace(File.separatorChar, '/') + "/" + name;
  }

  /** Returns the leading folders without a wildcard, up to their last slash. */
  public static String start(String glob) {
    List<String> segments = segments(glob);
    return segments.stream()
        .limit(segments.size() - 1L)
        .takeWhile(segment -> !isPattern(segment))
        .map(segment -> segment + "/")
        .collect(Collectors.joining());
  }

  /** Returns the paths that match, sorted. */
  public static List<Path> expand(String glob) throws IOException {
    String start = start(glob);
    Set<Path> found = new TreeSet<>();
    expand(Path.of(start), segments(glob.substring(start.length())), found);
    return List.copyOf(found);
  }

  private static void expand(Path at, List<String> segments, Set<Path> found) throws IOException {
    if (segments.isEmpty()) {
      if (Files.exists(at)) {
        found.add(at);
      }
      return;
    }
    String segment = segments.get(0);
    List<String> rest = segments.subList(1, segments.size());
    if (!isPattern(segment)) {
      expand(at.resolve(segment), rest, found);
    } else if (segment.equals("**")) {
      expand(at, rest, found);
      for (Path child : children(at)) {
        if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)
            && !ForeignFolders.includes(child)) {
          expand(child, segments, found);
        }
      }
    } else {
      PathMatcher matcher = matcher(segment);
      for (Path child : children(at)) {
        if (matcher.matches(child.getFileName())) {
          expand(child, rest, found);
        }
      }
    }
  }

  private static List<Path> children(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children.toList();
    }
  }

  private static List<String> segments(String glob) {
    return List.of(glob.replace(File.separatorChar, '/').split("/", -1));
  }

  /** Tells whether a text has a wildcard. */
  public static boolean isPattern(String text) {
    return text.contains("*") || text.contains("?") || text.contains("[") || text.contains("{");
  }

  private static PathMatcher matcher(String segment) {
    return FileSystems.getDefault().getPathMatcher("glob:" + segment);
  }
}
