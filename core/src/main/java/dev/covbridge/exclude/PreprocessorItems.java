package dev.covbridge.exclude;

import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Keeps a block that starts at a directive or a macro call from taking in the item below it. */
final class PreprocessorItems {
  private static final Pattern WHOLE_DIRECTIVE =
      Pattern.compile("\\s*+#\\s*+(?:define|undef|include|import|error|endif)\\b");
  private static final Pattern OPENS = Pattern.compile("\\s*+#\\s*+if");
  private static final Pattern NEXT_ARM = Pattern.compile("\\s*+#\\s*+el(?:se|if)");
  private static final Pattern CLOSES = Pattern.compile("\\s*+#\\s*+endif");
  private static final Pattern MACRO_CALL = Pattern.compile("[A-Z][A-Z0-9_]*+\\([^{};]*\\)");

  private PreprocessorItems() {}

  /** Returns the item's last line, given the one that its brackets lead to; nothing if in doubt. */
  static OptionalInt correct(SourceLines source, int first, OptionalInt byBrackets) {
    if (startsWith(WHOLE_DIRECTIVE, source, first)) {
      int last = first;
      while (last < source.size() && source.text(last).stripTrailing().endsWith("\\")) {
        last++;
      }
      return OptionalInt.of(last);
    }
    if (standsAlone(source, first)) {
      return OptionalInt.of(first);
    }
    boolean startsArm = startsWith(OPENS, source, first) || startsWith(NEXT_ARM, source, first);
    return startsArm && armEnds(source, first, byBrackets.orElse(first))
        ? OptionalInt.empty()
        : byBrackets;
  }

  /** Such as {@code Q_DECLARE_METATYPE(Cart)}, before a blank line and no body. */
  private static boolean standsAlone(SourceLines source, int line) {
    int next = line + 1;
    while (next <= source.size() && source.code(next).isEmpty()) {
      next++;
    }
    return next > line + 1
        && source.text(line + 1).isBlank()
        && MACRO_CALL.matcher(source.code(line)).matches()
        && (next > source.size() || !source.code(next).startsWith("{"));
  }

  /** Tells whether the arm of an {@code #if} that starts on one line ends before another. */
  private static boolean armEnds(SourceLines source, int first, int last) {
    int depth = 0;
    for (int line = first + 1; line < last; line++) {
      depth += startsWith(OPENS, source, line) ? 1 : startsWith(CLOSES, source, line) ? -1 : 0;
      if (depth < 0 || (depth == 0 && startsWith(NEXT_ARM, source, line))) {
        return true;
      }
    }
    return false;
  }

  private static boolean startsWith(Pattern directive, SourceLines source, int line) {
    return directive.matcher(source.text(line)).lookingAt();
  }
}
