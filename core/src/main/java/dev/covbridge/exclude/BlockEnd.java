package dev.covbridge.exclude;

import java.util.OptionalInt;

/** Finds where the item that starts on a line ends. */
final class BlockEnd {
  private BlockEnd() {}

  /**
   * Returns the last line to exclude; nothing if an outer bracket closes or the file ends first.
   */
  static OptionalInt after(Source source, int first) {
    return within(source, first, source.size());
  }

  /** Does the same, but gives up after so many lines. */
  static OptionalInt within(Source source, int first, int lines) {
    int brackets = 0;
    int braces = 0;
    for (int line = first; line <= source.size() && line - first < lines; line++) {
      String code = source.code(line);
      for (int i = 0; i < code.length(); i++) {
        char c = code.charAt(i);
        if (braces > 0 || (brackets == 0 && c == '{')) {
          braces += c == '{' ? 1 : c == '}' ? -1 : 0;
          if (braces == 0) {
            boolean goesOn = !code.substring(i + 1).matches("[\\s),;]*");
            return OptionalInt.of(goesOn ? Math.max(first, line - 1) : line);
          }
        } else if (c == '(' || c == '[') {
          brackets++;
        } else if (c == ')' || c == ']' || (c == '}' && brackets == 0)) {
          if (--brackets < 0) {
            return OptionalInt.empty();
          }
        } else if (c == ';' && brackets == 0) {
          return OptionalInt.of(line);
        }
      }
    }
    return OptionalInt.empty();
  }
}
