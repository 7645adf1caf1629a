package dev.covbridge.exclude;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Blanks the comments and literals of C, C++, Rust and their relatives, so that brackets and
 * operators can be found. A comment becomes spaces, and a literal becomes double quotes.
 */
final class CodeLexer {
  private static final Pattern CPP_RAW = Pattern.compile("(?:u8|[uUL])?R\"([^\\s()\\\\]{0,16})\\(");
  private static final Pattern RUST_RAW = Pattern.compile("[bc]?r(#*)\"");

  private final String text;
  private final boolean rust;
  private final char[] bare;

  CodeLexer(String text, boolean rust) {
    this.text = text;
    this.rust = rust;
    this.bare = text.toCharArray();
  }

  List<String> bareLines() {
    int i = 0;
    while (i < bare.length) {
      i = step(i);
    }
    return Arrays.stream(new String(bare).split("\n", -1)).map(String::strip).toList();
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
