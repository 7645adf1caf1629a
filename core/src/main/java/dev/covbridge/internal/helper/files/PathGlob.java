package dev.covbridge.internal.helper.files;

import java.util.BitSet;
import java.util.function.Predicate;

/**
 * lcov's wildcards against a whole path, in time that no pattern can make explode. Two stars that
 * stand for whole folders may also stand for none, as in git.
 */
public final class PathGlob implements Predicate<String> {
  private final String glob;
  private final int[] pattern;

  /** Parses a glob, and throws {@link IllegalArgumentException} if it is empty. */
  public PathGlob(String glob) {
    if (glob.isEmpty()) {
      throw new IllegalArgumentException("invalid glob \"\": it is empty, and would match no path");
    }
    this.glob = glob;
    String text = glob.replace('\\', '/');
    while (text.startsWith("./")) {
      text = text.substring(2);
    }
    pattern = text.codePoints().toArray();
  }

  /** Follows every position in the pattern that the text so far can have reached. */
  @Override
  public boolean test(String path) {
    BitSet reached = new BitSet();
    BitSet next = new BitSet();
    // A star that was reached stays so, since it matches any further text.
    BitSet stars = new BitSet();
    enter(0, reached);
    for (int i = 0; i < path.length() && !reached.isEmpty(); i = path.offsetByCodePoints(i, 1)) {
      int character = path.codePointAt(i);
      for (int p = reached.nextSetBit(0);
          p >= 0 && p < pattern.length;
          p = reached.nextSetBit(p + 1)) {
        if (pattern[p] == '*') {
          stars.set(p);
          enter(p + 1, next);
        } else if (pattern[p] == '?' || pattern[p] == character) {
          enter(p + 1, next);
        }
      }
      reached.clear();
      reached.or(next);
      reached.or(stars);
      next.clear();
    }
    return reached.get(pattern.length);
  }

  /** Marks a position, and those behind it that need no text. */
  private void enter(int position, BitSet reached) {
    for (int p = position; !reached.get(p); p++) {
      reached.set(p);
      if (p == pattern.length || pattern[p] != '*') {
        return;
      }
      if ((p == 0 || pattern[p - 1] == '/')
          && p + 2 < pattern.length
          && pattern[p + 1] == '*'
          && pattern[p + 2] == '/') {
        enter(p + 3, reached);
      }
    }
  }

  @Override
  public String toString() {
    return glob;
  }
}
