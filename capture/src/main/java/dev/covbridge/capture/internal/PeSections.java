package dev.covbridge.capture.internal;

import java.io.IOException;
import java.util.Optional;

/** Finds a section in a binary of Windows. */
final class PeSections {
  private static final int PLACE_OF_HEADER = 0x3C;
  private static final int HEADER_SIZE = 24;
  private static final int SECTION_SIZE = 40;

  private PeSections() {}

  static Optional<BinarySection> find(FileBytes file, String name) throws IOException {
    if (!file.has(0, "MZ") || file.size() < PLACE_OF_HEADER + 4) {
      return Optional.empty();
    }
    long header = file.number(PLACE_OF_HEADER, 4);
    if (!file.has(header, "PE\0\0")) {
      return Optional.empty();
    }
    long table = header + HEADER_SIZE + file.number(header + 20, 2);
    long sections = file.number(header + 6, 2);
    for (long i = 0; i < sections; i++) {
      long section = table + i * SECTION_SIZE;
      if (file.text(section, 8).equals(name)) {
        long size = Math.min(file.number(section + 8, 4), file.number(section + 16, 4));
        return Optional.of(new BinarySection(file.number(section + 20, 4), size));
      }
    }
    return Optional.empty();
  }
}
