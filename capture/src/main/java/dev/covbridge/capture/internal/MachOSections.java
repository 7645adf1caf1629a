package dev.covbridge.capture.internal;

import java.io.IOException;
import java.util.Set;

/** Looks for the coverage mapping in a binary of macOS. */
final class MachOSections {
  private static final long MAGIC_32 = 0xFEEDFACEL;
  private static final long MAGIC_64 = 0xFEEDFACFL;
  private static final Set<Long> EXECUTABLE_LIBRARY_OR_BUNDLE = Set.of(2L, 6L, 8L);
  private static final int SEGMENT_32 = 0x1;
  private static final int SEGMENT_64 = 0x19;

  /** A Java class starts as a universal binary does, but has 45 or more in place of this count. */
  private static final int MOST_ARCHITECTURES = 30;

  private MachOSections() {}

  static boolean hasMapping(FileBytes file) throws IOException {
    if (file.size() < 32) {
      return false;
    }
    if (!file.has(0, "\312\376\272\276")) {
      return hasMapping(file, 0);
    }
    file.bigEndian(true);
    long architectures = file.number(4, 4);
    return architectures > 0
        && architectures <= MOST_ARCHITECTURES
        && hasMapping(file, file.number(16, 4));
  }

  private static boolean hasMapping(FileBytes file, long start) throws IOException {
    file.bigEndian(false);
    long magic = file.number(start, 4);
    if ((magic != MAGIC_32 && magic != MAGIC_64)
        || !EXECUTABLE_LIBRARY_OR_BUNDLE.contains(file.number(start + 12, 4))) {
      return false;
    }
    long command = start + (magic == MAGIC_64 ? 32 : 28);
    for (long left = file.number(start + 16, 4); left > 0; left--) {
      long type = file.number(command, 4);
      long size = file.number(command + 4, 4);
      if (size < 8) {
        throw file.corrupt("one of its load commands is too short");
      }
      if ((type == SEGMENT_32 || type == SEGMENT_64)
          && segmentHasMapping(file, command, size, type == SEGMENT_64)) {
        return true;
      }
      command += size;
    }
    return false;
  }

  /** The headers of a segment's sections fill the rest of its load command. */
  private static boolean segmentHasMapping(FileBytes file, long command, long size, boolean wide)
      throws IOException {
    for (long at = wide ? 72 : 56; at < size; at += wide ? 80 : 68) {
      if (file.text(command + at, 16).startsWith("__llvm_covmap\0")) {
        return true;
      }
    }
    return false;
  }
}
