package dev.covbridge.compare;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a hunk starts in the old and the new file, and how many lines it has of each. */
record HunkHeader(int oldLine, int oldCount, int newLine, int newCount) {
  private static final Pattern SYNTAX =
      Pattern.compile("@@ -([0-9]{1,9})(?:,([0-9]{1,9}))? \\+([0-9]{1,9})(?:,([0-9]{1,9}))? @@");

  /** Reads a line such as {@code @@ -3,7 +3,8 @@}; gives nothing for any other. */
  static Optional<HunkHeader> parse(String line) {
    Matcher numbers = SYNTAX.matcher(line);
    if (!numbers.lookingAt()) {
      return Optional.empty();
    }
    int oldCount = Integer.parseInt(requireNonNullElse(numbers.group(2), "1"));
    int newCount = Integer.parseInt(requireNonNullElse(numbers.group(4), "1"));
    return Optional.of(
        new HunkHeader(
            start(numbers.group(1), oldCount),
            oldCount,
            start(numbers.group(3), newCount),
            newCount));
  }

  /** Tells whether these are just as many lines as the header says. */
  boolean counts(List<String> body) {
    return linesWithout('+', body) == oldCount && linesWithout('-', body) == newCount;
  }

  /**
   * Returns a side's first line. A side without lines, as in {@code -3,0}, names the line before.
   */
  private static int start(String number, int count) {
    return Math.max(1, Integer.parseInt(number) + (count == 0 ? 1 : 0));
  }

  private static long linesWithout(char sign, List<String> body) {
    return body.stream()
        .filter(line -> line.isEmpty() || (line.charAt(0) != sign && line.charAt(0) != '\\'))
        .count();
  }
}
