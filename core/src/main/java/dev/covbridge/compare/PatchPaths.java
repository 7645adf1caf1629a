package dev.covbridge.compare;

import dev.covbridge.source.SourcePaths;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the paths in a patch's headers, given as bytes, one character each. */
final class PatchPaths {
  /** The name of the side on which a file does not exist. */
  static final String NO_FILE = "/dev/null";

  private static final int MOST_SEPARATORS = 100;
  private static final Pattern ESCAPE = Pattern.compile("\\\\([0-3][0-7]{2}|.)");

  private PatchPaths() {}

  /** Returns the old and the new path without prefixes such as {@code a/}; empty for no file. */
  static List<String> of(String oldField, String newField, String gitHeader) {
    String before = decode(oldField);
    String after = decode(newField);
    boolean prefixed;
    if (before.isEmpty() || after.isEmpty()) {
      // git diff --no-prefix names the same path twice.
      int middle = gitHeader.length() / 2;
      prefixed =
          gitHeader.isEmpty()
              ? before.startsWith("a/") || after.startsWith("b/")
              : !gitHeader.endsWith(" " + gitHeader.substring(0, middle));
    } else {
      prefixed =
          !before.equals(after)
              && (strip(before).equals(strip(after))
                  || (before.startsWith("a/") && after.startsWith("b/")));
    }
    if (prefixed) {
      return List.of(strip(before), strip(after));
    }
    // diff -u main.c.orig main.c compares two versions of one file.
    return List.of(before.isEmpty() || after.isEmpty() ? before : after, after);
  }

  /**
   * Splits two paths at the separator between them, which they may hold too: {@code a/x y b/x y}
   * gives {@code a/x y} and {@code b/x y}. Without a separator, the text is both paths.
   */
  static List<String> split(String both, String separator) {
    List<List<String>> ways = waysToSplit(both, separator);
    return ways.stream()
        .filter(way -> strip(decode(way.get(0))).equals(strip(decode(way.get(1)))))
        .findFirst()
        .or(() -> ways.stream().filter(way -> way.contains(NO_FILE)).findFirst())
        .or(() -> ways.stream().filter(way -> decode(way.get(1)).startsWith("b/")).findFirst())
        .orElse(ways.isEmpty() ? List.of(both, both) : ways.get(0));
  }

  /**
   * Returns the old and the new path of a rename or copy. Inside a submodule, git names the
   * submodule's folder only in the {@code diff --git} line.
   */
  static List<String> ofMove(String fromField, String toField, String gitHeader) {
    String from = decode(fromField);
    String to = decode(toField);
    for (List<String> way : waysToSplit(gitHeader, " ")) {
      String before = decode(way.get(0));
      String after = decode(way.get(1));
      if (before.endsWith("/" + from) && after.endsWith("/" + to)) {
        String oldFolder = before.substring(0, before.length() - from.length());
        String newFolder = after.substring(0, after.length() - to.length());
        if (strip(oldFolder).equals(strip(newFolder))) {
          return List.of(strip(oldFolder) + from, strip(newFolder) + to);
        }
      }
    }
    return List.of(from, to);
  }

  private static List<List<String>> waysToSplit(String both, String separator) {
    return Pattern.compile(separator, Pattern.LITERAL)
        .matcher(both)
        .results()
        .limit(MOST_SEPARATORS)
        .map(at -> List.of(both.substring(0, at.start()), both.substring(at.end())))
        .toList();
  }

  /** Undoes git's quoting, and drops the date that follows a tab. */
  private static String decode(String field) {
    int tab = field.indexOf('\t');
    String path = (tab < 0 ? field : field.substring(0, tab)).stripTrailing();
    if (path.length() > 1 && path.startsWith("\"") && path.endsWith("\"")) {
      path =
          ESCAPE
              .matcher(path.substring(1, path.length() - 1))
              .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape.group(1))));
    }

    return path.isEmpty() || path.equals(NO_FILE) ? "" : SourcePaths.normalize(Hunk.decode(path));
  }

  private static String unescape(String code) {
    int named = "abtnvfr".indexOf(code);
    return code.length() == 3
        ? Character.toString(Integer.parseInt(code, 8))
        : named >= 0 ? Character.toString(7 + named) : code;
  }

  private static String strip(String path) {
    return path.substring(path.indexOf('/') + 1);
  }
}
