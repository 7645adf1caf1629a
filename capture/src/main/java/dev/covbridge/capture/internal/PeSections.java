package dev.covbridge.capture.internal;

import java.io.IOException;

/** Looks for the coverage mapping in a binary of Windows. */
final class PeSections {
  private static final int PLACE_OF_HEADER = 0x3C;
  private static final int HEADER_SIZE = 24;
  private static final int SECTION_SIZE = 40;

  private PeSections() {}

  static boolean hasMapping(FileBytes file) throws IOException {
    if (!file.has(0, "MZ") || file.size() < PLACE_OF_HEADER + 4) {
      return false;
    }
    long header = file.number(PLACE_OF_HEADER, 4);
    if (!file.has(header, "PE\0\0")) {
      return false;
    }
    long table = header + HEADER_SIZE + file.number(header + 20, 2);
    long sections = file.number(header + 6, 2);
    for (long i = 0; i < sections; i++) {
      if (file.text(table + i * SECTION_SIZE, 8).equals(".lcovmap")) {
        return true;
      }
    }
    return false;
  }
}
