package dev.covbridge.gcov;

import java.util.regex.Pattern;

/** Tells gcov's JSON from other JSON by the start of a document. */
final class GcovJsonHead {
  private GcovJsonHead() {}

  /**
   * Tells whether this may be a report. One that is cut off is, so that it fails and is not
   * skipped.
   */
  static boolean mayBeGcov(String head) {
    boolean gcovr = head.contains("\"gcovr/") && has(head, "[{,]\\s*\"gcovr/\\w+\"\\s*:");
    return !gcovr && hasUsualKeys(head) && (hasOwnKeys(head) || !hasOtherShape(head));
  }

  /** Tells whether it has keys that only gcov writes. */
  static boolean hasOwnKeys(String head) {
    return (head.contains("\"gcc_version\"") && head.contains("\"format_version\""))
        || head.contains("\"unexecuted_block\"")
        || head.contains("\"blocks_executed\"");
  }

  /** The version may come after all files, so the keys inside a file count too. */
  private static boolean hasUsualKeys(String head) {
    boolean files = head.contains("\"files\"");
    return (head.contains("\"gcc_version\"")
            && (files
                || head.contains("\"format_version\"")
                || head.contains("\"current_working_directory\"")
                || head.length() < 100))
        || (files
            && head.contains("\"format_version\"")
            && head.matches("(?s).*\"files\"\\s*:\\s*\\[\\s*(]|\\{.*\"(lines|functions)\").*"))
        || (files && head.contains("\"line_number\"") && head.contains("\"count\""))
        || (files && head.contains("\"start_line\"") && head.contains("\"execution_count\""));
  }

  /** gcov's "files" is an array of objects, each with its path in "file". */
  private static boolean hasOtherShape(String head) {
    if (has(head, "\"files\"\\s*+:")
        && !has(head, "\"files\"\\s*+:\\s*+(\\[\\s*+([]{]|\\z)|\\z)")) {
      return true;
    }
    return isWhole(head) && !has(head, "\"file\"\\s*+:|\"files\"\\s*+:\\s*+\\[\\s*+]");
  }

  /** Tells whether the object that the head starts with also ends in it. */
  private static boolean isWhole(String head) {
    int depth = 0;
    boolean inString = false;
    boolean escaped = false;
    for (int i = 0; i < head.length(); i++) {
      char c = head.charAt(i);
      if (inString) {
        inString = escaped || c != '"';
        escaped = !escaped && c == '\\';
      } else if (c == '"') {
        inString = true;
      } else if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean has(String head, String regex) {
    return Pattern.compile(regex).matcher(head).find();
  }
}
