package dev.covbridge.html;

import j2html.utils.EscapeUtil;
import java.util.Locale;

/** Keeps untrusted text inert and honest: it can neither become markup nor hide or reorder text. */
final class Escaping {
  private Escaping() {}

  /** Returns HTML for text, with each invisible character but the tab spelled as its code point. */
  static String escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '<' || c == '>' || c == '&' || c == '"' || c == '\'') {
        return EscapeUtil.escape(reveal(text));
      }
    }
    return text;
  }

  private static String reveal(String text) {
    StringBuilder shown = null;
    int copied = 0;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      int next = i + Character.charCount(c);
      if ((c < ' ' || c > '~') && isInvisible(c)) {
        shown = shown == null ? new StringBuilder() : shown;
        shown.append(text, copied, i).append(String.format(Locale.ROOT, "<U+%04X>", c));
        copied = next;
      }
      i = next;
    }
    return shown == null ? text : shown.append(text, copied, text.length()).toString();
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
