package dev.covbridge.html;

import java.io.IOException;

/** One kind of note that a row shows after its source text. Lines come in ascending order. */
interface LineNotes {
  /** Tells whether these notes show something on a line as missed. */
  default boolean missesAny(int line) {
    return false;
  }

  /** Writes the notes of a line, if it has any. */
  void write(int line) throws IOException;
}
