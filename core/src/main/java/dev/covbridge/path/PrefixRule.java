package dev.covbridge.path;

import dev.covbridge.internal.place.Anchor;
import java.util.Optional;

/** Replaces the leading segments {@code from} of a path by {@code to}. */
record PrefixRule(String from, String to) {
  /** Returns the changed path, or nothing if the rule does not fit it. */
  Optional<String> apply(String path) {
    // Windows ignores letter case, and tools spell a folder as the shell did.
    boolean anyCase = from.startsWith(":", 1) || from.startsWith("//");
    String prefix =
        anyCase && path.regionMatches(true, 0, from, 0, from.length())
            ? path.substring(0, from.length())
            : from;
    return path.equals(prefix) && !to.isEmpty()
        ? Optional.of(to)
        : new Anchor(prefix, to).follow(path);
  }

  @Override
  public String toString() {
    return from + "=" + to;
  }
}
