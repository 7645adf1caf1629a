package dev.covbridge.support.json;

import dev.covbridge.support.scan.Bytes;
import dev.covbridge.support.scan.NameTable;
import org.jspecify.annotations.Nullable;

/** Scans JSON's simplest values in a buffer. After a failure the position means nothing. */
final class PlainValues {
  /** What comes next is something else, or is not wholly in the buffer. */
  static final long NONE = Long.MIN_VALUE;

  private static final int SAFE_DIGITS = 18;

  private final byte[] bytes;
  private final NameTable names;
  private final int longestString;
  private int position;
  private int limit;

  PlainValues(byte[] bytes, NameTable names, int longestString) {
    this.bytes = bytes;
    this.names = names;
    this.longestString = longestString;
  }

  PlainValues from(int position, int limit) {
    this.position = position;
    this.limit = limit;
    return this;
  }

  int position() {
    return position;
  }

  /** Tells whether a character comes next. */
  boolean at(char expected) {
    return position < limit && bytes[position] == expected;
  }

  /** Takes a character, and one space after it. */
  boolean skip(char expected) {
    if (!at(expected)) {
      return false;
    }
    position++;
    position += expected != '"' && at(' ') ? 1 : 0;
    return true;
  }

  boolean skip(byte[] expected) {
    boolean found = Bytes.startsWith(bytes, position, limit, expected);
    position += found ? expected.length : 0;
    return found;
  }

  /** Takes a whole number that is not negative, or true or false as their constants. */
  long scalar() {
    byte[] b = bytes;
    int i = position;
    long value = 0;
    for (int digit; i < limit && (digit = b[i] - '0') >= 0 && digit <= 9; i++) {
      value = value * 10 + digit;
    }
    int digits = i - position;
    if (digits == 0) {
      return flag();
    }
    if (digits > 1 && (digits > SAFE_DIGITS || b[position] == '0')) {
      return NONE;
    }
    position = i;
    return value;
  }

  private long flag() {
    byte[] b = bytes;
    int i = position;
    if (i + 5 > limit) {
      return NONE;
    }
    if (b[i] == 't' && b[i + 1] == 'r' && b[i + 2] == 'u' && b[i + 3] == 'e') {
      position += 4;
      return JsonCursor.TRUE;
    }
    position += 5;
    return b[i] == 'f' && b[i + 1] == 'a' && b[i + 2] == 'l' && b[i + 3] == 's' && b[i + 4] == 'e'
        ? JsonCursor.FALSE
        : NONE;
  }

  /** Takes scalars up to a closing bracket, and returns their number; or -1. */
  int elements(long[] into) {
    byte[] b = bytes;
    int end = limit;
    int at = position;
    for (int size = 0; size < into.length && at + 1 < end; at++) {
      long value = b[at] - (long) '0';
      // Most are single digits, which need no call.
      if (value >= 0 && value <= 9 && b[at + 1] == ',') {
        at++;
      } else {
        position = at;
        value = scalar();
        at = position;
        if (value == NONE || at >= end) {
          return -1;
        }
      }
      into[size++] = value;
      if (b[at] != ',') {
        return b[at] == ']' ? size : -1;
      }
    }
    return -1;
  }

  /** Takes an ASCII string without escapes, from behind its opening quote. */
  @Nullable String restOfString() {
    String text = names.predicted(bytes, position, limit, '"');
    if (text != null) {
      position += text.length() + 1;
      return text;
    }
    int start = position;
    return skipRestOfString() ? names.ascii(bytes, start, position - 1) : null;
  }

  boolean skipRestOfString() {
    int end = Bytes.quoteOrEscape(bytes, position, limit);
    boolean closed = end < limit && bytes[end] == '"' && end - position <= longestString;
    position = end + 1;
    return closed;
  }
}
