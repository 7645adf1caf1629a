package dev.covbridge.internal.helper.decode;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Finds and checks the UTF-8 sequences in an array. */
public final class Utf8Bytes {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Utf8Bytes() {}

  /** Returns the index of the first byte in a range that is not ASCII, or {@code to}. */
  public static int notAscii(byte[] bytes, int from, int to) {
    int i = from;
    while (i + 32 <= to
        && (((long) LONGS.get(bytes, i)
                    | (long) LONGS.get(bytes, i + 8)
                    | (long) LONGS.get(bytes, i + 16)
                    | (long) LONGS.get(bytes, i + 24))
                & HIGH_BITS)
            == 0) {
      i += 32;
    }
    while (i + Long.BYTES <= to && ((long) LONGS.get(bytes, i) & HIGH_BITS) == 0) {
      i += Long.BYTES;
    }
    while (i < to && bytes[i] >= 0) {
      i++;
    }
    return i;
  }

  /**
   * Returns the length of the UTF-8 sequence that starts with a byte above ASCII: 0 if it is
   * invalid, and -1 if the range ends before that is known.
   */
  static int sequenceLength(byte[] bytes, int at, int to) {
    int lead = bytes[at] & 0xFF;
    int length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    for (int i = 1; i < length; i++) {
      if (at + i == to) {
        return -1;
      }
      int next = bytes[at + i] & 0xFF;
      if (next < (i == 1 ? lowest : 0x80) || next > (i == 1 ? highest : 0xBF)) {
        return 0;
      }
    }
    return length;
  }
}
