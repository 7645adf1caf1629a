package dev.covbridge.support.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.covbridge.internal.helper.decode.Utf8Bytes;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Searches of byte arrays that look at eight bytes a step. */
public final class Bytes {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Bytes() {}

  /** Returns the index of the first line feed in a range, or {@code to}. */
  public static int lineFeed(byte[] bytes, int from, int to) {
    return indexOf(bytes, '\n', from, to);
  }

  private static int indexOf(byte[] bytes, char wanted, int from, int to) {
    int i = from;
    for (; i + Long.BYTES <= to; i += Long.BYTES) {
      long zeroWhereEqual = (long) LONGS.get(bytes, i) ^ (ONES * wanted);
      long found = (zeroWhereEqual - ONES) & ~zeroWhereEqual & HIGH_BITS;
      if (found != 0) {
        return i + (Long.numberOfTrailingZeros(found) >>> 3);
      }
    }
    while (i < to && bytes[i] != wanted) {
      i++;
    }
    return i;
  }

  /**
   * Returns the index of the first quote, backslash or control character in a range, or {@code to}.
   */
  public static int quoteOrEscape(byte[] bytes, int from, int to) {
    int i = from;
    for (; i + Long.BYTES <= to; i += Long.BYTES) {
      long word = (long) LONGS.get(bytes, i);
      long found =
          (((word ^ (ONES * '"')) - ONES) | ((word ^ (ONES * '\\')) - ONES) | (word - ONES * ' '))
              & ~word
              & HIGH_BITS;
      if (found != 0) {
        return i + (Long.numberOfTrailingZeros(found) >>> 3);
      }
    }
    while (i < to && bytes[i] != '"' && bytes[i] != '\\' && (bytes[i] & 0xFF) >= ' ') {
      i++;
    }
    return i;
  }

  /** Tells whether a range starts with {@code prefix}. */
  public static boolean startsWith(byte[] bytes, int from, int to, byte[] prefix) {
    int length = prefix.length;
    if (length > to - from) {
      return false;
    }
    if (length > 4 * Long.BYTES) {
      return Arrays.equals(bytes, from, from + length, prefix, 0, length);
    }
    int i = 0;
    for (; i + Long.BYTES <= length; i += Long.BYTES) {
      if ((long) LONGS.get(bytes, from + i) != (long) LONGS.get(prefix, i)) {
        return false;
      }
    }
    while (i < length && bytes[from + i] == prefix[i]) {
      i++;
    }
    return i == length;
  }

  /** Tells whether a range starts with {@code word} and then {@code end}. */
  static boolean isWord(byte[] bytes, int from, int to, byte[] word, char end) {
    int behind = from + word.length;
    return word.length < to - from
        && bytes[behind] == end
        && Arrays.equals(word, 0, word.length, bytes, from, behind);
  }

  /** Returns the bytes of text that is printable ASCII without a question mark; otherwise null. */
  public static byte @Nullable [] ofPlain(String text) {
    return ofPlain(text, '?', '?', '?');
  }

  /** As {@link #ofPlain(String)}, but also null if the text has one of three characters. */
  public static byte @Nullable [] ofPlain(String text, char first, char second, char third) {
    // This only copies, and makes a question mark of whatever is beyond Latin-1.
    byte[] bytes = text.getBytes(ISO_8859_1);
    long firsts = ONES * first;
    long seconds = ONES * second;
    long thirds = ONES * third;
    long odd = 0;
    int i = 0;
    // In ASCII, subtracting 1 sets a byte's high bit only where the byte was 0.
    for (; i + Long.BYTES <= bytes.length; i += Long.BYTES) {
      long word = (long) LONGS.get(bytes, i);
      odd |= word | (word - ONES * ' ') | (word + ONES) | ((word ^ (ONES * '?')) - ONES);
      odd |= ((word ^ firsts) - ONES) | ((word ^ seconds) - ONES) | ((word ^ thirds) - ONES);
    }
    for (; i < bytes.length; i++) {
      byte b = bytes[i];
      if (b < ' ' || b > '~' || b == '?' || b == first || b == second || b == third) {
        return null;
      }
    }
    return (odd & HIGH_BITS) == 0 ? bytes : null;
  }

  /** Tells whether any byte is that character. */
  public static boolean contain(byte[] bytes, char wanted) {
    return indexOf(bytes, wanted, 0, bytes.length) < bytes.length;
  }

  /** Tells whether a range has only ASCII. */
  public static boolean isAscii(byte[] bytes, int from, int to) {
    return Utf8Bytes.notAscii(bytes, from, to) == to;
  }

  /** Returns a hash of a range. */
  public static int hash(byte[] bytes, int from, int to) {
    long hash = (long) to - from;
    int i = from;
    for (; i + Long.BYTES <= to; i += Long.BYTES) {
      hash = Long.rotateLeft((hash ^ (long) LONGS.get(bytes, i)) * 0x9E3779B97F4A7C15L, 29);
    }
    for (; i < to; i++) {
      hash = (hash ^ bytes[i]) * 0x9E3779B97F4A7C15L;
    }
    return Long.hashCode(hash);
  }
}
