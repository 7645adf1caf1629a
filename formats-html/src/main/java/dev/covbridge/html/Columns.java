package dev.covbridge.html;

/** Turns ascending offsets in a line's UTF-8 bytes into offsets in its characters. */
final class Columns {
  private final String text;
  private int index;
  private long bytes;

  Columns(String text) {
    this.text = text;
  }

  int advanceTo(long offset) {
    while (bytes < offset && index < text.length()) {
      int c = text.codePointAt(index);
      bytes += c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
      index += Character.charCount(c);
    }
    return index;
  }
}
