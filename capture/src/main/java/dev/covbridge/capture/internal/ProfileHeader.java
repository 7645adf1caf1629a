package dev.covbridge.capture.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;

/** Reads the headers of LLVM's {@code .profraw} and {@code .profdata} files. */
public final class ProfileHeader {
  private static final String INDEXED = "\377lprofi\201";
  private static final int HEADER_OF_VERSION_8 = 88;
  private static final int LONGEST_ID = 256;

  private ProfileHeader() {}

  /** Returns the version of a profile's layout. */
  public static long version(FileBytes file) throws IOException {
    boolean bigEndian = file.has(0, "\377lprofr\201") || file.has(0, "\377lprofR\201");
    if (!bigEndian
        && !file.has(0, "\201rforpl\377")
        && !file.has(0, "\201Rforpl\377")
        && !file.has(0, INDEXED)) {
      throw file.corrupt("it does not start as an LLVM profile does");
    }
    file.bigEndian(bigEndian);
    // The upper half holds flags.
    return file.number(8, 8) & 0xFFFF_FFFFL;
  }

  /**
   * Returns the build IDs in a raw profile of version 8, in hexadecimal. LLVM 14 drops them when it
   * merges, and shows only the last where a program and its libraries wrote to one file.
   */
  public static Set<String> buildIds(FileBytes file) throws IOException {
    Set<String> ids = new HashSet<>();
    if (version(file) != 8 || file.has(0, INDEXED)) {
      return ids;
    }
    long magic = file.number(0, 8);
    long firstByte = file.number(0, 1);
    // Each binary's part starts with a header of its own, at a multiple of eight.
    for (long at = 0; at + HEADER_OF_VERSION_8 < file.size(); at += 8) {
      if (file.number(at, 1) == firstByte && file.number(at, 8) == magic) {
        long size = file.number(at + 16, 8);
        long length = size > 0 ? file.number(at + HEADER_OF_VERSION_8, 8) : 0;
        if (length > 0 && length <= Math.min(size - 8, LONGEST_ID)) {
          String id = file.text(at + HEADER_OF_VERSION_8 + 8, (int) length);
          ids.add(HexFormat.of().formatHex(id.getBytes(ISO_8859_1)));
        }
      }
    }
    return ids;
  }
}
