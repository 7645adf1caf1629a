package dev.covbridge.path;

import java.util.function.Predicate;

/** lcov's wildcards against a whole path, in time that no pattern can make explode. */
final class Glob implements Predicate<String> {
  private final int[] pattern;
  private final int shortcut;

  Glob(String glob) {
    if (glob.isEmpty()) {
      throw new IllegalArgumentException("invalid glob \"\": it is empty, and would match no path");
    }
    String text = glob.replace('\\', '/');
    while (text.startsWith("./")) {
      text = text.substring(2);
    }
    pattern = text.codePoints().toArray();
    shortcut = text.startsWith("**/") ? 3 : 0;
  }

  @Override
  public boolean test(String path) {
    int[] text = path.codePoints().toArray();
    return matches(0, text) || (shortcut > 0 && matches(shortcut, text));
  }

  private boolean matches(int from, int[] text) {
    int p = from;
    int t = 0;
    int afterStar = -1;
    int retry = 0;
    while (t < text.length) {
      if (p < pattern.length && pattern[p] == '*') {
        afterStar = ++p;
        retry = t;
      } else if (p < pattern.length && (pattern[p] == '?' || pattern[p] == text[t])) {
        p++;
        t++;
      } else if (afterStar >= 0) {
        p = afterStar;
        t = ++retry;
      } else {
        return false;
      }
    }
    while (p < pattern.length && pattern[p] == '*') {
      p++;
    }
    return p == pattern.length;
  }
}
