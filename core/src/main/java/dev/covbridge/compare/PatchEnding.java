package dev.covbridge.compare;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells whether a patch stops inside a file's header. What came after the cut would never count.
 */
final class PatchEnding {
  private static final List<String> HEADER_STARTS =
      List.of("diff -", "--- ", "+++ ", "@@ ", "Binary files ");

  /** The hashes of an empty file, by SHA-1 and by SHA-256. Git shows no hunk for one. */
  private static final Pattern EMPTY_FILE = Pattern.compile("index 0+\\.\\.(e69d|473a)[0-9a-f]*");

  private PatchEnding() {}

  /**
   * Tells whether a patch's last line, which belongs to no hunk or whole header, starts a header.
   *
   * @param ended whether a line feed follows it; if not, it may be any first part of such a line
   */
  static boolean startsHeader(String line, boolean ended) {
    return HEADER_STARTS.stream()
        .anyMatch(start -> line.startsWith(start) || (!ended && start.startsWith(line)));
  }

  /** Tells whether git would write these lines below {@code diff --git}, and no hunk after them. */
  static boolean needsNoHunk(List<String> fields) {
    String last = fields.isEmpty() ? "" : fields.get(fields.size() - 1);
    if (last.startsWith("index ")) {
      // With -w or -D, git leaves out the hunks of a file that it must name all the same.
      return EMPTY_FILE.matcher(last).matches()
          || (fields.size() > 1 && !fields.get(0).startsWith("new file "));
    }
    boolean moved = last.startsWith("rename to ") || last.startsWith("copy to ");
    boolean edited = fields.stream().anyMatch(field -> field.matches("similarity index ..?%"));
    return last.startsWith("new mode ") || (moved && !edited);
  }
}
