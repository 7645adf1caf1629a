package dev.covbridge.model;

import java.util.Arrays;

/**
 * Writes or reads unsigned numbers, seven bits to a byte, so that a small one takes one byte. For
 * one thread.
 */
final class PackedNumbers {
  private static final int MORE = 0x80;
  private static final int BITS = 0x7F;
  private static final int LONGEST = 10;

  private byte[] bytes;
  private int position;

  /** Starts at the first of these bytes: those to read, or some room to write in. */
  PackedNumbers(byte[] bytes) {
    this.bytes = bytes;
  }

  void add(long number) {
    if (bytes.length - position < LONGEST) {
      bytes = Arrays.copyOf(bytes, 2 * position + LONGEST);
    }
    long rest = number;
    for (; (rest & ~BITS) != 0; rest >>>= 7) {
      bytes[position++] = (byte) (rest | MORE);
    }
    bytes[position++] = (byte) rest;
  }

  long next() {
    int first = bytes[position++];
    return first >= 0 ? first : withRest(first);
  }

  private long withRest(int first) {
    return (first & BITS) | (next() << 7);
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, position);
  }
}
