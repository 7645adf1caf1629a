package dev.covbridge.gcov;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The start of a source line of annotated text, {@code COUNT:LINE:TEXT}.
 *
 * @param count the count as it is written
 * @param number the line in the source; 0 in the header, and -1 on the line of a basic block
 * @param length the number of bytes before the text
 */
record AnnotatedLine(String count, int number, int length) {
  private static final String PADDING = "(?:[ \\t]|\\e\\[[0-9;]*+[mK])*+";
  private static final Pattern START =
      Pattern.compile(
          PADDING
              + "([-#=%$0-9][^:\\s\\e]*+)"
              + PADDING
              + ":"
              + PADDING
              + "([0-9]{1,10})"
              + PADDING
              + "(:|-block)");
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(Function|File|Creating|Removing) '|(Lines|Branches|Calls) executed:|Taken at least once:|Condition outcomes covered:|Prime paths covered:|No (executable lines|branches|calls|conditions|path information)|.*:(creating|removing) '");

  /** Returns the start of a source line, or null for a line of another kind. */
  static @Nullable AnnotatedLine parse(String line) {
    Matcher start = START.matcher(line);
    if (!start.lookingAt() || Long.parseLong(start.group(2)) > Integer.MAX_VALUE) {
      return null;
    }
    return new AnnotatedLine(
        start.group(1),
        start.group(3).equals(":") ? Integer.parseInt(start.group(2)) : -1,
        start.end());
  }

  /** Tells whether a line is one of the totals that gcov prints between listings. */
  static boolean isSummary(String line) {
    return SUMMARY.matcher(line).lookingAt();
  }
}
