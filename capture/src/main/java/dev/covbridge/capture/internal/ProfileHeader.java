package dev.covbridge.capture.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;

/**
 * What a {@code .profraw} or {@code .profdata} file of LLVM says of itself.
 *
 * @param merged whether llvm-profdata made it, and not a program that ran
 * @param version the version of its layout
 * @param parts its parts; a program and its shared libraries each add one to a raw profile
 */
public record ProfileHeader(boolean merged, long version, List<ProfilePart> parts) {
  static final String MERGED = "\377lprofi\201";
  static final int LONGEST_ID = 256;

  /** Reads the headers of a profile, and refuses a raw one that ends too early. */
  public static ProfileHeader of(FileBytes file) throws IOException {
    boolean merged = file.has(0, MERGED);
    boolean bigEndian = file.has(0, "\377lprofr\201") || file.has(0, "\377lprofR\201");
    if (!merged && !bigEndian && !file.has(0, "\201rforpl\377") && !file.has(0, "\201Rforpl\377")) {
      throw file.corrupt("it does not start as an LLVM profile does");
    }
    file.bigEndian(bigEndian);
    // The upper half holds flags.
    long version = file.number(8, 8) & 0xFFFF_FFFFL;
    return new ProfileHeader(
        merged,
        version,
        merged
            ? List.of(new IndexedProfile(file, version).part())
            : new RawProfile(file, version).parts());
  }

  /** Reads a list of build IDs. Each has its length in front, and is padded to eight bytes. */
  static Set<String> buildIds(FileBytes file, long start, long size) throws IOException {
    Set<String> ids = new HashSet<>();
    for (long at = start; at < start + size; ) {
      long length = file.number(at, 8);
      if (length <= 0 || length > LONGEST_ID) {
        throw file.corrupt("a build ID has " + Long.toUnsignedString(length) + " bytes");
      }
      ids.add(HexFormat.of().formatHex(file.text(at + 8, (int) length).getBytes(ISO_8859_1)));
      at += 8 + aligned(length);
    }
    return ids;
  }

  static long aligned(long offset) {
    return (offset + 7) & ~7L;
  }
}
