package dev.covbridge.support.scan;

import org.jspecify.annotations.Nullable;

/**
 * Reads the lines after a {@link LineScanner}'s current one in one step, where they have their
 * usual shape. A shortcut takes whole lines or nothing. After it, the scanner knows the line's
 * number but must advance before it gives any text. For one thread.
 */
public final class LineShortcuts {
  private final LineBuffer lines;
  private final NameTable names;

  LineShortcuts(LineBuffer lines, NameTable names) {
    this.lines = lines;
    this.names = names;
  }

  /**
   * Takes the next line in one step if it is {@code prefix} and as many plain numbers as {@code
   * into} holds, the first of them a line number. A dash in last place is -1 where {@code dash}
   * allows it. Tells whether it did; {@link LineScanner#advance()} reads any other line.
   */
  public boolean takeNumbers(byte[] prefix, long[] into, boolean dash) {
    int at = behind(prefix);
    int last = into.length - 1;
    for (int field = 0; field < last && at >= 0; field++) {
      at = behindNumber(at, ',', into, field);
    }
    if (at >= 0
        && dash
        && at + 1 < lines.limit
        && lines.bytes[at] == '-'
        && lines.bytes[at + 1] == '\n') {
      into[last] = -1;
      at += 2;
    } else if (at >= 0) {
      at = behindNumber(at, '\n', into, last);
    }
    return at >= 0 && into[0] >= 1 && into[0] <= Integer.MAX_VALUE && lines.passLine(at);
  }

  /**
   * Takes the next line in one step if it is {@code prefix}, a number up to {@code largest}, a
   * comma and the name that the {@link NameTable} predicts. Returns that name, with the number in
   * {@code into[0]}; or null.
   */
  public @Nullable String takeNumberAndName(byte[] prefix, long[] into, long largest) {
    int at = behind(prefix);
    at = at < 0 ? at : behindNumber(at, ',', into, 0);
    if (at < 0 || at == lines.limit || lines.bytes[at] <= '9' || into[0] > largest) {
      return null;
    }
    String name = names.predicted(lines.bytes, at, lines.limit, '\n');
    return name != null
            && lines.bytes[at + name.length() - 1] > ' '
            && lines.passLine(at + name.length() + 1)
        ? name
        : null;
  }

  private int behind(byte[] prefix) {
    return Bytes.startsWith(lines.bytes, lines.next, lines.limit, prefix)
        ? lines.next + prefix.length
        : -1;
  }

  private int behindNumber(int from, char terminator, long[] into, int field) {
    byte[] bytes = lines.bytes;
    int stop = Math.min(lines.limit, from + LineScanner.SAFE_DIGITS + 1);
    long value = 0;
    for (int i = from; i < stop; i++) {
      int digit = bytes[i] - '0';
      if (digit < 0 || digit > 9) {
        into[field] = value;
        return i > from && bytes[i] == terminator ? i + 1 : -1;
      }
      value = value * 10 + digit;
    }
    return -1;
  }
}
