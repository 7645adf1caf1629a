package dev.covbridge.exclude;

import dev.covbridge.internal.helper.code.Language;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Finds where the item that starts on a line ends, by following its brackets. */
final class BlockEnd {
  private static final Pattern ONLY_CLOSERS = Pattern.compile("[\\s),;]*");

  private final SourceLines source;
  private final String code;
  private final int first;
  private final ItemOutline item;

  private BlockEnd(SourceLines source, int first) {
    this.source = source;
    this.code = source.bare();
    this.first = first;
    this.item = new ItemOutline(code, source.language());
  }

  /** Returns the last line to exclude, or nothing where that is in doubt. */
  static OptionalInt of(SourceLines source, int first) {
    if (source.language() == Language.UNKNOWN) {
      return byIndentation(source, first);
    }
    OptionalInt end = new BlockEnd(source, first).byBrackets();
    return source.language() == Language.C || source.language() == Language.LIKE_C
        ? PreprocessorItems.correct(source, first, end)
        : end;
  }

  /**
   * Finds the end by indentation, for languages whose literals may hide brackets from us. Gives
   * nothing unless the block is laid out in the usual way.
   */
  private static OptionalInt byIndentation(SourceLines source, int first) {
    int opening = first < source.size() && source.code(first + 1).equals("{") ? first + 1 : first;
    if (!source.code(opening).endsWith("{")) {
      return OptionalInt.empty();
    }
    int indent = source.indentOf(first);
    for (int line = opening + 1; line <= source.size(); line++) {
      String text = source.code(line);
      if (!text.isEmpty() && source.indentOf(line) <= indent) {
        return source.indentOf(line) == indent && text.startsWith("}")
            ? OptionalInt.of(ONLY_CLOSERS.matcher(text.substring(1)).matches() ? line : line - 1)
            : OptionalInt.empty();
      }
    }
    return OptionalInt.empty();
  }

  private OptionalInt byBrackets() {
    int i = source.startOf(first);
    while (i < code.length()) {
      char c = code.charAt(i);
      int last = "([{".indexOf(c) >= 0 ? closerOf(i) : item.endOfToken(i);
      if (last < 0 || ")]}".indexOf(c) >= 0) {
        return OptionalInt.empty();
      }
      if ((c == ';' && item.endsAtSemicolon()) || (c == '\n' && item.endsAtLineEnd(i))) {
        return OptionalInt.of(source.lineAt(i));
      }
      if ((c == '{' && item.endsAtBrace(last)) || (c == ',' && item.endsAtComma(i))) {
        return OptionalInt.of(lastWholeLine(last));
      }
      item.add(i, last);
      i = last + 1;
    }
    return OptionalInt.empty();
  }

  /** Returns the index of the bracket that closes the one at {@code open}, or -1 if in doubt. */
  private int closerOf(int open) {
    boolean brace = code.charAt(open) == '{';
    String openers = brace ? "{" : "([";
    String closers = brace ? "}" : ")]";
    int depth = 0;
    for (int i = open; i < code.length(); i++) {
      if (openers.indexOf(code.charAt(i)) >= 0) {
        depth++;
      } else if (closers.indexOf(code.charAt(i)) >= 0 && --depth == 0) {
        return source.language().isFullyKnown() || fitsIndentation(open, i) ? i : -1;
      }
    }
    return -1;
  }

  /**
   * Tells whether two brackets look like a true pair. A bracket in a literal that the lexer missed
   * makes a false one, which shows as a closing brace between them that is indented no deeper than
   * the item.
   */
  private boolean fitsIndentation(int open, int close) {
    int indent = source.indentOf(first);
    int last = source.lineAt(close);
    boolean indented = false;
    for (int line = source.lineAt(open) + 1; line <= last; line++) {
      int start = source.startOf(line) + source.indentOf(line);
      indented |= source.indentOf(line) > indent;
      if (code.charAt(start) == '}' && source.indentOf(line) < indent) {
        return false;
      }
      // A line such as "}, {" closes and opens again, so it does not end the block.
      boolean ends = code.charAt(start) == '}' && ONLY_CLOSERS.matcher(restOfLine(start)).matches();
      if (ends && indented && line < last && source.indentOf(line) == indent) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the last line to exclude for an item that ends at index {@code end}. If more code
   * follows on that line, as in "else" after a brace, the line stays, unless it is the item's
   * first.
   */
  private int lastWholeLine(int end) {
    int line = source.lineAt(end);
    return ONLY_CLOSERS.matcher(restOfLine(end)).matches() ? line : Math.max(first, line - 1);
  }

  private String restOfLine(int index) {
    return code.substring(index + 1, code.indexOf('\n', index));
  }
}
