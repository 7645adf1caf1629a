package dev.covbridge.exclude;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps a block that starts at a directive or a macro call from taking in the item below it. */
final class PreprocessorItems {
  private static final Pattern WHOLE_DIRECTIVE =
      Pattern.compile("\\s*+#\\s*+(?:define|undef|include|import|error|endif)\\b");
  private static final Pattern OPENS = Pattern.compile("\\s*+#\\s*+if");
  private static final Pattern NEXT_ARM = Pattern.compile("\\s*+#\\s*+el(?:se|if)");
  private static final Pattern CLOSES = Pattern.compile("\\s*+#\\s*+endif");

  /** A macro's name is in capitals or has an underscore, as in {@code module_init(f)}. */
  private static final Pattern CALL =
      Pattern.compile("[ \\t]*+(?:[A-Z][A-Z0-9_]*+|[A-Za-z][A-Za-z0-9]*+_\\w*+)[ \\t]*+\\(");

  /** What starts an item, unlike the words that may follow a function's parameters. */
  private static final Pattern NEXT_ITEM =
      Pattern.compile(
          "(?!(?:const|noexcept|throw|throws|override|final|try|requires)\\s*+(?:[{(;=]|$))[\\w#}~\\[]");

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
    OptionalInt call = endOfLoneCall(source, first);
    if (call.isPresent()) {
      return call;
    }
    boolean startsArm = startsWith(OPENS, source, first) || startsWith(NEXT_ARM, source, first);
    return startsArm && armEnds(source, first, byBrackets.orElse(first))
        ? OptionalInt.empty()
        : byBrackets;
  }

  /**
   * Returns the last line of a macro call without a semicolon, such as {@code
   * Q_DECLARE_METATYPE(Cart)}. There is none if a body, or a statement indented under it, follows.
   */
  private static OptionalInt endOfLoneCall(SourceLines source, int first) {
    String code = source.bare();
    Matcher call = CALL.matcher(code).region(source.startOf(first), code.length());
    if (!call.lookingAt()) {
      return OptionalInt.empty();
    }
    int end = call.end();
    for (int depth = 1; depth > 0; end++) {
      if (end == code.length()) {
        return OptionalInt.empty();
      }
      depth += code.charAt(end) == '(' ? 1 : code.charAt(end) == ')' ? -1 : 0;
    }
    int last = source.lineAt(end);
    int next = last + 1;
    while (next <= source.size() && source.code(next).isEmpty()) {
      next++;
    }
    boolean alone =
        code.substring(end, source.startOf(last + 1)).isBlank()
            && (next > source.size()
                || (NEXT_ITEM.matcher(source.code(next)).lookingAt()
                    && (source.indentOf(next) <= source.indentOf(first)
                        || source.text(last + 1).isBlank())));
    return alone ? OptionalInt.of(last) : OptionalInt.empty();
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
