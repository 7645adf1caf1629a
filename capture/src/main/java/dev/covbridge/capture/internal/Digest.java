package dev.covbridge.capture.internal;

import java.nio.ByteBuffer;

/** Sums data up in 64 bits, so that much of it can be compared without being kept. */
final class Digest {
  private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

  private Digest() {}

  /** Returns the digest of what {@code digest} stands for, followed by a value. */
  static long add(long digest, long value) {
    return Long.rotateLeft((digest + value + 1) * ODD_MULTIPLIER, 29);
  }

  /** As {@link #add(long, long)}, for the bytes that are left in a buffer. */
  static long add(long digest, ByteBuffer bytes) {
    long sum = digest;
    while (bytes.hasRemaining()) {
      sum = add(sum, bytes.remaining() >= Long.BYTES ? bytes.getLong() : bytes.get());
    }
    return sum;
  }
}
