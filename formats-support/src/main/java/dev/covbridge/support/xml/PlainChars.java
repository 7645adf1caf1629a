package dev.covbridge.support.xml;

/** A cursor over the characters that the parser has buffered, for a {@link PlainElement}. */
public final class PlainChars {
  private char[] text = {};
  private int at;
  private int end;

  PlainChars() {}

  PlainChars from(char[] text, int from, int to) {
    this.text = text;
    at = from;
    end = to;
    return this;
  }

  int position() {
    return at;
  }

  /** Takes {@code />}, with or without one space before it, and tells whether that came next. */
  public boolean skipTagEnd() {
    return (skip('/') || (skip(' ') && skip('/'))) && skip('>');
  }

  /** Takes digits and returns their value; -1 if there are none, or more than {@code most}. */
  public long digits(int most) {
    char[] chars = text;
    int i = at;
    long value = 0;
    for (int digit; i < end && (digit = chars[i] - '0') >= 0 && digit <= 9; i++) {
      value = value * 10 + digit;
    }
    int length = i - at;
    at = i;
    return length == 0 || length > most ? -1 : value;
  }

  /** Takes and returns printable ASCII, up to a double quote, an {@code &} or a {@code <}. */
  public String plainValue() {
    char[] chars = text;
    int from = at;
    int i = from;
    for (char c;
        i < end && (c = chars[i]) >= ' ' && c <= '~' && c != '"' && c != '&' && c != '<'; ) {
      i++;
    }
    at = i;
    return new String(chars, from, i - from);
  }

  /** Takes a character if it comes next, and tells whether it did. */
  public boolean skip(char expected) {
    boolean found = at < end && text[at] == expected;
    at += found ? 1 : 0;
    return found;
  }

  /** Takes some characters if they come next, and tells whether they did. */
  public boolean skip(char[] expected) {
    char[] chars = text;
    int from = at;
    if (end - from < expected.length) {
      return false;
    }
    for (int i = 0; i < expected.length; i++) {
      if (chars[from + i] != expected[i]) {
        return false;
      }
    }
    at += expected.length;
    return true;
  }
}
