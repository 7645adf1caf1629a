package dev.covbridge.internal.helper.code;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Blanks the comments and literals of a language with C's comments, so that brackets and operators
 * can be found. A comment becomes spaces, and a literal becomes double quotes.
 */
public final class CodeLexer {
  private static final String TRIPLE_QUOTE = "\"\"\"";
  private static final Pattern CPP_RAW = Pattern.compile("(?:u8|[uUL])?R\"([^\\s()\\\\]{0,16})\\(");
  private static final Pattern RUST_RAW = Pattern.compile("[bc]?r(#*)\"");
  private static final Pattern BEFORE_REGEX =
      Pattern.compile("([(,=:\\[!&|?{;*%>~^]|\\b(return|typeof|case|yield))$");

  /** Templates nested deeper than this are read as plain text, which bounds the recursion. */
  private static final int MAX_TEMPLATE_DEPTH = 50;

  private final String text;
  private final Language language;
  private final boolean rust;
  private final char[] bare;
  private int templateDepth;

  /** Prepares to read the text of one file. */
  public CodeLexer(String text, Language language) {
    this.text = text;
    this.language = language;
    this.rust = language == Language.RUST;
    this.bare = text.toCharArray();
  }

  /**
   * Returns the text with comments and literals blanked. Code and line feeds keep their indexes.
   */
  public String bareText() {
    int i = 0;
    while (i < bare.length) {
      i = step(i);
    }
    return new String(bare);
  }

  /** Handles the token at {@code i}, and returns the index after it. */
  private int step(int i) {
    char c = text.charAt(i);
    if (text.startsWith("//", i)) {
      return fill(i, after("\n", i), ' ');
    }
    if (text.startsWith("/*", i)) {
      return fill(i, commentEnd(i), ' ');
    }
    if (language == Language.JAVASCRIPT && (c == '`' || (c == '/' && opensRegex(i)))) {
      int end = c == '`' ? templateEnd(i) : regexEnd(i);
      return end < 0 ? i + 1 : fill(i, end, '"');
    }
    if (c == '`' && (language == Language.GO || language == Language.LIKE_KOTLIN)) {
      return fill(i, after("`", i + 1), '"');
    }
    if (text.startsWith(TRIPLE_QUOTE, i) && hasTextBlocks()) {
      return fill(i, textBlockEnd(i), '"');
    }
    if (c == '"' || (c == '\'' && opensCharacter(i))) {
      return fill(i, literalEnd(i, c), '"');
    }
    return Character.isLetterOrDigit(c) || c == '_' ? word(i) : i + 1;
  }

  private int word(int start) {
    char first = text.charAt(start);
    if ("uULRbcr".indexOf(first) >= 0) {
      Matcher raw = (rust ? RUST_RAW : CPP_RAW).matcher(text).region(start, text.length());
      if (raw.lookingAt()) {
        return fill(
            start, after(rust ? "\"" + raw.group(1) : ")" + raw.group(1) + "\"", raw.end()), '"');
      }
    }
    // In a C++ number such as 1'000 the apostrophe separates digits.
    boolean number = !rust && Character.isDigit(first);
    int i = start;
    while (i < bare.length
        && (Character.isLetterOrDigit(bare[i]) || bare[i] == '_' || (number && bare[i] == '\''))) {
      i++;
    }
    return i;
  }

  /** In Rust an apostrophe also starts a lifetime or a label, which nothing closes. */
  private boolean opensCharacter(int i) {
    if (!rust || text.startsWith("\\", i + 1)) {
      return true;
    }
    return i + 1 < bare.length
        && text.startsWith("'", i + 1 + Character.charCount(text.codePointAt(i + 1)));
  }

  private int literalEnd(int start, char quote) {
    for (int i = start + 1; i < bare.length; i += bare[i] == '\\' ? 2 : 1) {
      // Only Rust's strings span lines; elsewhere the quote was prose, as in #error don't.
      if (bare[i] == quote || (bare[i] == '\n' && !rust)) {
        return i + 1;
      }
    }
    return bare.length;
  }

  private boolean hasTextBlocks() {
    return language == Language.JAVA
        || language == Language.LIKE_C
        || language == Language.LIKE_KOTLIN;
  }

  private int textBlockEnd(int start) {
    int i = start + TRIPLE_QUOTE.length();
    while (i < bare.length && !text.startsWith(TRIPLE_QUOTE, i)) {
      i += bare[i] == '\\' && language == Language.JAVA ? 2 : 1;
    }
    return Math.min(i + TRIPLE_QUOTE.length(), bare.length);
  }

  /** A JavaScript template holds code, which may hold templates. */
  private int templateEnd(int start) {
    templateDepth++;
    int i = start + 1;
    while (i < bare.length && bare[i] != '`') {
      if (text.startsWith("${", i) && templateDepth < MAX_TEMPLATE_DEPTH) {
        i = substitutionEnd(i + 2);
      } else {
        i += bare[i] == '\\' ? 2 : 1;
      }
    }
    templateDepth--;
    return Math.min(i + 1, bare.length);
  }

  private int substitutionEnd(int start) {
    int i = start;
    for (int depth = 1; i < bare.length && depth > 0; i = step(i)) {
      depth += bare[i] == '{' ? 1 : bare[i] == '}' ? -1 : 0;
    }
    return i;
  }

  /**
   * Tells whether a slash starts a regex, as in {@code x = /a/}, or divides, as in {@code x / a}.
   */
  private boolean opensRegex(int slash) {
    int end = slash;
    while (end > 0 && Character.isWhitespace(bare[end - 1])) {
      end--;
    }
    int start = Math.max(0, end - " return".length());
    return end == 0 || BEFORE_REGEX.matcher(new String(bare, start, end - start)).find();
  }

  /** Returns the index after a regex, or -1 if nothing closes it on its line. */
  private int regexEnd(int start) {
    boolean inClass = false;
    for (int i = start + 1; i < bare.length && bare[i] != '\n'; i += bare[i] == '\\' ? 2 : 1) {
      if (bare[i] == '/' && !inClass) {
        return i + 1;
      }
      inClass = bare[i] == '[' || (inClass && bare[i] != ']');
    }
    return -1;
  }

  private int commentEnd(int start) {
    int depth = 1;
    int i = start + 2;
    while (i < bare.length && depth > 0) {
      int change = text.startsWith("*/", i) ? -1 : rust && text.startsWith("/*", i) ? 1 : 0;
      depth += change;
      i += change == 0 ? 1 : 2;
    }
    return i;
  }

  private int after(String terminator, int from) {
    int at = text.indexOf(terminator, from);
    return at < 0 ? bare.length : at + terminator.length();
  }

  private int fill(int from, int to, char filler) {
    for (int i = from; i < to; i++) {
      bare[i] = bare[i] == '\n' ? '\n' : filler;
    }
    return to;
  }
}
