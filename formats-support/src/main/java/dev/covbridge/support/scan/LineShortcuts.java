package dev.covbridge.support.scan;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines after a {@link LineScanner}'s current one in one step, where they have their
 * usual shape. A shortcut takes whole lines or nothing, and {@link LineScanner#advance()} reads any
 * other line. After it, the scanner knows the line's number but must advance before it gives any
 * text. For one thread.
 */
public final class LineShortcuts {
  private final LineBuffer lines;
  private final NameTable names;
  private long number;

  LineShortcuts(LineBuffer lines, NameTable names) {
    this.lines = lines;
    this.names = names;
  }

  /**
   * Takes lines while each is {@code prefix} and so many plain numbers, the first of them a line
   * number, and while {@code into} has room for those. A dash in last place is -1 where {@code
   * dash} allows it. Returns how many numbers it stored.
   */
  public int takeNumbers(byte[] prefix, int fields, boolean dash, long[] into) {
    // One loop without calls: most lines of a tracefile are read here.
    byte[] bytes = lines.bytes;
    int longest = prefix.length + fields * (LineScanner.SAFE_DIGITS + 1);
    int lastStart = longest > lines.longestLine ? -1 : lines.limit - longest;
    int start = lines.next;
    int stored = 0;
    run:
    while (start <= lastStart && stored + fields <= into.length) {
      int at = start;
      for (byte expected : prefix) {
        if (bytes[at++] != expected) {
          break run;
        }
      }
      for (int field = 0; field < fields; field++) {
        boolean last = field == fields - 1;
        long value = bytes[at++] - (long) '0';
        byte next = bytes[at++];
        if (value >= 0 && value <= 9) {
          for (int digits = 1;
              next >= '0' && next <= '9' && digits < LineScanner.SAFE_DIGITS;
              digits++) {
            value = value * 10 + (next - '0');
            next = bytes[at++];
          }
        } else if (last && dash && value == '-' - '0') {
          value = -1;
        } else {
          break run;
        }
        if (next != (last ? '\n' : ',')) {
          break run;
        }
        into[stored + field] = value;
      }
      if (into[stored] < 1 || into[stored] > Integer.MAX_VALUE) {
        break;
      }
      stored += fields;
      start = at;
    }
    lines.pass(stored / fields, start);
    return stored;
  }

  /**
   * Takes the next line if it is {@code prefix}, a number up to {@code largest}, a comma and a name
   * in ASCII that cannot start with a further number. Returns that name, or null. {@link #number}
   * and {@link #spelling} then have the rest.
   */
  public @Nullable String takeNumberAndName(byte[] prefix, long largest) {
    byte[] bytes = lines.bytes;
    int at = afterNumber(prefix);
    if (at < 0 || number > largest || mayBeANumber(bytes, at)) {
      return null;
    }
    String name = names.predicted(bytes, at, lines.limit, '\n');
    int feed = name == null ? Bytes.lineFeed(bytes, at, lines.limit) : at + spelling().length;
    if (feed == lines.limit || bytes[feed - 1] <= ' ' || feed - lines.next >= lines.longestLine) {
      return null;
    }
    name = name != null ? name : names.ascii(bytes, at, feed);
    if (name != null) {
      lines.pass(1, feed + 1);
    }
    return name;
  }

  /** For a number that they lack, JavaScript's tools write undefined, null or NaN. */
  private static boolean mayBeANumber(byte[] bytes, int at) {
    byte first = bytes[at];
    return first <= '9' || first == 'u' || first == 'n' || first == 'N';
  }

  /**
   * Takes the next line if it is {@code prefix}, a number, a comma and a name that was spelled so,
   * and tells whether it did. {@link #number} then has the number.
   */
  public boolean takeNumberOf(byte[] prefix, byte[] spelling) {
    int at = afterNumber(prefix);
    if (at < 0
        || !Bytes.isWord(lines.bytes, at, lines.limit, spelling, '\n')
        || at + spelling.length - lines.next >= lines.longestLine) {
      return false;
    }
    lines.pass(1, at + spelling.length + 1);
    return true;
  }

  /** Returns the number on the line that was taken last. */
  public long number() {
    return number;
  }

  /** Returns the bytes of the name that was taken last, which nobody may change. */
  public byte[] spelling() {
    return names.lastBytes();
  }

  /** Reads the prefix, the number and the comma of the next line; returns what follows, or -1. */
  private int afterNumber(byte[] prefix) {
    byte[] bytes = lines.bytes;
    int at = lines.next;
    int stop = at + prefix.length + LineScanner.SAFE_DIGITS;
    if (stop + 1 >= lines.limit) {
      return -1;
    }
    for (byte expected : prefix) {
      if (bytes[at++] != expected) {
        return -1;
      }
    }
    int firstDigit = at;
    long value = 0;
    for (byte digit; at < stop && (digit = bytes[at]) >= '0' && digit <= '9'; at++) {
      value = value * 10 + (digit - '0');
    }
    number = value;
    return at > firstDigit && bytes[at] == ',' ? at + 1 : -1;
  }

  /**
   * Returns the next lines through the first that starts with {@code last}; none if that is too
   * far.
   */
  public byte[] peekThrough(byte[] last, int longest) throws IOException {
    for (int offset = 0; offset < longest; ) {
      int feed = Bytes.lineFeed(lines.bytes, lines.next + offset, lines.limit);
      if (feed < lines.limit && Bytes.startsWith(lines.bytes, lines.next + offset, feed, last)) {
        return Arrays.copyOfRange(lines.bytes, lines.next, feed + 1);
      } else if (feed < lines.limit) {
        offset = feed + 1 - lines.next;
      } else if (lines.hasEnded() || lines.limit - lines.next >= longest) {
        break;
      } else {
        lines.hold(2 * (lines.limit - lines.next) + 1);
      }
    }
    return new byte[0];
  }

  /**
   * Takes the next lines if they match a stencil, and returns their counts until the next match; or
   * null.
   */
  public long @Nullable [] takeMatch(Stencil stencil) throws IOException {
    lines.hold(stencil.generousLength());
    long[] counts = stencil.counts();
    int behind = stencil.match(lines.bytes, lines.next, lines.limit, counts);
    if (behind < 0) {
      return null;
    }
    lines.pass(stencil.lines(), behind);
    return counts;
  }
}
