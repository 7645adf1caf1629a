package dev.covbridge.capture.internal;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;

/** Finds a section in a binary of macOS. */
final class MachOSections {
  private static final long MAGIC_32 = 0xFEEDFACEL;
  private static final long MAGIC_64 = 0xFEEDFACFL;
  private static final Set<Long> EXECUTABLE_LIBRARY_OR_BUNDLE = Set.of(2L, 6L, 8L);
  private static final int SEGMENT_32 = 0x1;
  private static final int SEGMENT_64 = 0x19;

  /** A Java class starts as a universal binary does, but has 45 or more in place of this count. */
  private static final int MOST_ARCHITECTURES = 30;

  private MachOSections() {}

  static Optional<BinarySection> find(FileBytes file, String name) throws IOException {
    if (file.size() < 32) {
      return Optional.empty();
    }
    if (!file.has(0, "\312\376\272\276")) {
      return find(file, 0, name);
    }
    file.bigEndian(true);
    long architectures = file.number(4, 4);
    return architectures > 0 && architectures <= MOST_ARCHITECTURES
        ? find(file, file.number(16, 4), name)
        : Optional.empty();
  }

  private static Optional<BinarySection> find(FileBytes file, long start, String name)
      throws IOException {
    file.bigEndian(false);
    long magic = file.number(start, 4);
    if ((magic != MAGIC_32 && magic != MAGIC_64)
        || !EXECUTABLE_LIBRARY_OR_BUNDLE.contains(file.number(start + 12, 4))) {
      return Optional.empty();
    }
    long command = start + (magic == MAGIC_64 ? 32 : 28);
    for (long left = file.number(start + 16, 4); left > 0; left--) {
      long type = file.number(command, 4);
      long size = file.number(command + 4, 4);
      if (size < 8) {
        throw file.corrupt("one of its load commands is too short");
      }
      boolean wide = type == SEGMENT_64;
      if (wide || type == SEGMENT_32) {
        // The headers of a segment's sections fill the rest of its load command.
        for (long at = command + (wide ? 72 : 56); at < command + size; at += wide ? 80 : 68) {
          if (file.text(at, 16).startsWith(name + "\0")) {
            long offset = file.number(at + (wide ? 48 : 40), 4);
            return Optional.of(
                new BinarySection(start + offset, file.number(at + (wide ? 40 : 36), 4)));
          }
        }
      }
      command += size;
    }
    return Optional.empty();
  }
}
