package dev.covbridge.html;

import java.util.Locale;

/** Keeps untrusted text inert and honest: it can neither become markup nor hide or reorder text. */
final class Escaping {
  private static final boolean[] PLAIN = new boolean[128];

  static {
    for (char c = 0; c < PLAIN.length; c++) {
      PLAIN[c] = escape(c).length() == 1;
    }
  }

  private Escaping() {}

  /** Tells whether a character is ASCII and stands for itself, in text and in attributes. */
  static boolean isPlain(char c) {
    return c < PLAIN.length && PLAIN[c];
  }

  /** Returns HTML for a code point. An invisible one, but for the tab, is spelled as its number. */
  static String escape(int c) {
    return switch (c) {
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '&' -> "&amp;";
      case '"' -> "&quot;";
      case '\'' -> "&#x27;";
      default -> isInvisible(c) ? "&lt;U+" + hex(c) + "&gt;" : Character.toString(c);
    };
  }

  private static String hex(int c) {
    String digits = Integer.toHexString(c).toUpperCase(Locale.ROOT);
    return "0".repeat(Math.max(4 - digits.length(), 0)) + digits;
  }

  private static boolean isInvisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL -> c != '\t';
      // The two joiners are part of ordinary spelling in Persian, Indic scripts and emoji.
      case Character.FORMAT -> c != 0x200C && c != 0x200D;
      case Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR, Character.SURROGATE -> true;
      default -> false;
    };
  }
}
