package dev.covbridge.support.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** A growing array of bytes that takes text and numbers without making strings. For one thread. */
public final class ByteBuilder extends OutputStream {
  private static final int LARGEST_GUESS = 1 << 24;
  private static final int LONGEST_NUMBER = 19;

  private byte[] bytes;
  private int size;

  /** Creates an empty builder with room for about so many bytes. */
  public ByteBuilder(long guess) {
    bytes = new byte[(int) Math.min(guess, LARGEST_GUESS)];
  }

  /** Returns the number of bytes so far. */
  public int size() {
    return size;
  }

  /** Appends text that is known to be ASCII. */
  @SuppressWarnings("deprecation") // It keeps each character's low byte, and makes no copy between.
  public ByteBuilder ascii(String text) {
    int length = text.length();
    reserve(length);
    text.getBytes(0, length, bytes, size);
    size += length;
    return this;
  }

  /** Appends the bytes of a constant, which is quicker than its text. */
  public ByteBuilder append(byte[] constant) {
    write(constant, 0, constant.length);
    return this;
  }

  /** Appends a number that is not negative. */
  public ByteBuilder number(long number) {
    reserve(LONGEST_NUMBER);
    size = putNumber(number, bytes, size);
    return this;
  }

  /**
   * Appends the first {@code count} numbers as lines that each have {@code prefix} and so many
   * fields between commas. A negative number is a dash.
   */
  void numberLines(byte[] prefix, int fields, long[] numbers, int count) {
    int longest = prefix.length + fields * (LONGEST_NUMBER + 1);
    for (int next = 0; next < count; ) {
      reserve(longest);
      byte[] into = bytes;
      int at = size;
      for (byte b : prefix) {
        into[at++] = b;
      }
      for (int end = next + fields; next < end; next++) {
        long number = numbers[next];
        if (number < 10) {
          into[at++] = number < 0 ? (byte) '-' : (byte) ('0' + number);
        } else {
          at = putNumber(number, into, at);
        }
        into[at++] = ',';
      }
      into[at - 1] = '\n';
      size = at;
    }
  }

  /** Stores a number's digits, and returns where they end. */
  private static int putNumber(long number, byte[] into, int start) {
    int end = start + 1;
    for (long bound = 10; bound <= number && end < start + LONGEST_NUMBER; bound *= 10) {
      end++;
    }
    long rest = number;
    for (int at = end - 1; at >= start; at--) {
      // Multiplying is exact below 2^31, and quicker than dividing.
      long tenth = rest > Integer.MAX_VALUE ? rest / 10 : (rest * 0xCCCCCCCDL) >>> 35;
      into[at] = (byte) ('0' + rest - 10 * tenth);
      rest = tenth;
    }
    return end;
  }

  @Override
  public void write(int b) {
    reserve(1);
    bytes[size++] = (byte) b;
  }

  @Override
  public void write(byte[] more, int offset, int length) {
    reserve(length);
    System.arraycopy(more, offset, bytes, size, length);
    size += length;
  }

  /** Writes the bytes so far to a stream. */
  public void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
  }

  private void reserve(int length) {
    if (length > bytes.length - size) {
      grow(length);
    }
  }

  private void grow(int length) {
    bytes = Arrays.copyOf(bytes, (int) Math.min(Integer.MAX_VALUE, size * 3L / 2 + length));
  }
}
