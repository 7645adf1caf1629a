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
    if (number > Integer.MAX_VALUE) {
      return ascii(Long.toString(number));
    }
    reserve(LONGEST_NUMBER);
    byte[] into = bytes;
    int end = size + 1;
    for (long bound = 10; bound <= number; bound *= 10) {
      end++;
    }
    size = end;
    long rest = number;
    while (rest >= 10) {
      long tenth = (rest * 0xCCCCCCCDL) >>> 35; // Exact below 2^31, and quicker than dividing.
      into[--end] = (byte) ('0' + rest - 10 * tenth);
      rest = tenth;
    }
    into[end - 1] = (byte) ('0' + rest);
    return this;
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
