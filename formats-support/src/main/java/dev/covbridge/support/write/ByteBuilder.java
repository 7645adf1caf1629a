package dev.covbridge.support.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** A growing array of bytes that takes text and numbers without making strings. For one thread. */
public final class ByteBuilder extends OutputStream {
  private static final int LARGEST_GUESS = 1 << 24;
  private static final int LONGEST_NUMBER = 19;

  /** The two digits of each number below 100. */
  private static final byte[] TENS = new byte[100];

  private static final byte[] ONES = new byte[100];

  static {
    for (int number = 0; number < 100; number++) {
      TENS[number] = (byte) ('0' + number / 10);
      ONES[number] = (byte) ('0' + number % 10);
    }
  }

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

  /** Appends a line of {@code prefix} and two numbers between commas. A negative one is a dash. */
  void line(byte[] prefix, long first, long second) {
    int at = putPrefix(prefix);
    at = putField(first, ',', bytes, at);
    size = putField(second, '\n', bytes, at);
  }

  /** As {@link #line(byte[], long, long)}, with four numbers. */
  void line(byte[] prefix, long first, long second, long third, long fourth) {
    int at = putPrefix(prefix);
    at = putField(first, ',', bytes, at);
    at = putField(second, ',', bytes, at);
    at = putField(third, ',', bytes, at);
    size = putField(fourth, '\n', bytes, at);
  }

  /** Stores a prefix, with room for four fields behind it, and returns where it ends. */
  private int putPrefix(byte[] prefix) {
    reserve(prefix.length + 4 * (LONGEST_NUMBER + 1));
    byte[] into = bytes;
    int at = size;
    for (byte b : prefix) {
      into[at++] = b;
    }
    return at;
  }

  private static int putField(long number, char separator, byte[] into, int start) {
    int at = start;
    if (number < 10) {
      into[at++] = (byte) (number < 0 ? '-' : '0' + number);
    } else {
      at = putNumber(number, into, at);
    }
    into[at] = (byte) separator;
    return at + 1;
  }

  /** Stores a number's digits, two at a time, and returns where they end. */
  private static int putNumber(long number, byte[] into, int start) {
    int at = start;
    int last = (int) number;
    if (number >= 100) {
      // Multiplying is exact below 2^31, and quicker than dividing.
      long rest = number > Integer.MAX_VALUE ? number / 100 : (number * 0x51EB851FL) >>> 37;
      at = putNumber(rest, into, at);
      last = (int) (number - 100 * rest);
    }
    if (number >= 10) {
      into[at++] = TENS[last];
    }
    into[at] = ONES[last];
    return at + 1;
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
