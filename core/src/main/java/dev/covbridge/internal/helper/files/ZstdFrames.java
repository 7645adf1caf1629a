package dev.covbridge.internal.helper.files;

import dev.covbridge.internal.helper.decode.BulkStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Passes on zstd frames (RFC 8878) without the zeros after them. The decoder reads ahead and cannot
 * say where a frame ended, so this follows the lengths in the headers. Judging the data is left to
 * the decoder.
 */
final class ZstdFrames extends BulkStream {
  private static final int MAGIC = 0xFD2FB528;
  private static final int SKIPPABLE_MAGIC = 0x184D2A50;
  private static final int BLOCK_HEADER = 3;
  private static final int REPEATED_BYTE = 1;
  private static final int[] DICTIONARY_ID_BYTES = {0, 1, 2, 4};
  private static final int[] CONTENT_SIZE_BYTES = {0, 2, 4, 8};

  private final BufferedInputStream in;

  /** The bytes before the next header of a frame or block. */
  private long left;

  private boolean inFrame;
  private int checksumBytes;

  ZstdFrames(BufferedInputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (left == 0) {
      if (!inFrame && !Padding.skip(in)) {
        return -1;
      }
      left = inFrame ? measureBlock(peek()) : measureFrameHeader(peek());
    }
    int count = in.read(into, offset, (int) Math.min(length, left));
    left -= Math.max(0, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private long measureFrameHeader(ByteBuffer header) {
    int magic = header.getInt(0);
    if ((magic & ~0xF) == SKIPPABLE_MAGIC) {
      return 8 + Integer.toUnsignedLong(header.getInt(4));
    }
    if (magic != MAGIC) {
      return Long.MAX_VALUE;
    }
    int descriptor = header.get(4) & 0xFF;
    boolean singleSegment = (descriptor & 0x20) != 0;
    int sizeBytes = CONTENT_SIZE_BYTES[descriptor >> 6];
    // A single segment has no byte for its window, and at least one for its size.
    int windowAndSize = singleSegment ? Math.max(1, sizeBytes) : 1 + sizeBytes;
    checksumBytes = (descriptor & 0x04) != 0 ? 4 : 0;
    inFrame = true;
    return 5L + DICTIONARY_ID_BYTES[descriptor & 3] + windowAndSize;
  }

  private long measureBlock(ByteBuffer header) {
    int bits = header.getInt(0) & 0xFF_FFFF;
    boolean last = (bits & 1) != 0;
    long content = ((bits >> 1) & 3) == REPEATED_BYTE ? 1 : bits >> 3;
    inFrame = !last;
    return BLOCK_HEADER + content + (last ? checksumBytes : 0);
  }

  /** Returns the next eight bytes without taking them; zeros stand for any past the end. */
  private ByteBuffer peek() throws IOException {
    byte[] next = new byte[8];
    in.mark(next.length);
    in.readNBytes(next, 0, next.length);
    in.reset();
    return ByteBuffer.wrap(next).order(ByteOrder.LITTLE_ENDIAN);
  }
}
