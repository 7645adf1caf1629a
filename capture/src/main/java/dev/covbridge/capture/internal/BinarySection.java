package dev.covbridge.capture.internal;

/**
 * Where in a binary's file a section lies.
 *
 * @param start the offset of its first byte
 * @param size the number of its bytes
 */
public record BinarySection(long start, long size) {
  /** Stands for a section that the binary lacks. */
  static final BinarySection NONE = new BinarySection(0, 0);
}
