package dev.covbridge.exclude;

import dev.covbridge.internal.helper.code.CodeLexer;
import dev.covbridge.internal.helper.code.Language;
import dev.covbridge.source.SourceText;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of one source file, as written and as bare code. For one thread. */
final class SourceLines {
  private static final Pattern LOOKS_LIKE_A_COMMENT = Pattern.compile("//|/\\*|\\*(\\s|/|$)");

  private final Language language;
  private final List<String> lines;
  private final int[] starts;
  private @Nullable String bare;

  SourceLines(String path, byte[] content) {
    this.language = Language.of(path);
    this.lines = SourceText.lines(path, content);
    this.starts = new int[lines.size() + 1];
    for (int i = 0; i < lines.size(); i++) {
      starts[i + 1] = starts[i] + lines.get(i).length() + 1;
    }
  }

  int size() {
    return lines.size();
  }

  Language language() {
    return language;
  }

  boolean isC() {
    return language == Language.C;
  }

  /** Returns a line as written, counted from 1. */
  String text(int line) {
    return lines.get(line - 1);
  }

  /**
   * Returns a line without comments and the content of literals, trimmed. Where comments cannot be
   * told for certain the line is only trimmed, so a line of code never comes back empty.
   */
  String code(int line) {
    if (language.isFullyKnown()) {
      return bareLine(line).strip();
    }
    String text = text(line).strip();
    boolean comment =
        language == Language.JAVASCRIPT
            && LOOKS_LIKE_A_COMMENT.matcher(text).lookingAt()
            && bareLine(line).isBlank();
    return comment ? "" : text;
  }

  /** Returns a line with spaces for its comments, and its literals as written. */
  String withoutComments(int line) {
    char[] chars = bareLine(line).toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = chars[i] == '"' ? text(line).charAt(i) : chars[i];
    }
    return new String(chars);
  }

  /** Returns the whole file as {@link CodeLexer} leaves it. Every line ends in a line feed. */
  String bare() {
    if (bare == null) {
      bare = new CodeLexer(String.join("\n", lines) + "\n", language).bareText();
    }
    return bare;
  }

  /** Returns the index in {@link #bare} at which a line starts. */
  int startOf(int line) {
    return starts[line - 1];
  }

  /** Returns the line that holds an index of {@link #bare}. */
  int lineAt(int index) {
    int found = Arrays.binarySearch(starts, index);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns how many white-space characters a line starts with. */
  int indentOf(int line) {
    return text(line).length() - text(line).stripLeading().length();
  }

  private String bareLine(int line) {
    return bare().substring(starts[line - 1], starts[line] - 1);
  }
}
