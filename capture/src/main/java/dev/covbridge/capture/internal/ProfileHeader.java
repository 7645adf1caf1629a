package dev.covbridge.capture.internal;

import java.io.IOException;

/** Reads the start of LLVM's {@code .profraw} and {@code .profdata} files. */
public final class ProfileHeader {
  private ProfileHeader() {}

  /** Returns the version of a profile's layout. */
  public static long version(FileBytes file) throws IOException {
    boolean bigEndian = file.has(0, "\377lprofr\201") || file.has(0, "\377lprofR\201");
    if (!bigEndian
        && !file.has(0, "\201rforpl\377")
        && !file.has(0, "\201Rforpl\377")
        && !file.has(0, "\377lprofi\201")) {
      throw file.corrupt("it does not start as an LLVM profile does");
    }
    file.bigEndian(bigEndian);
    // The upper half holds flags.
    return file.number(8, 8) & 0xFFFF_FFFFL;
  }
}
