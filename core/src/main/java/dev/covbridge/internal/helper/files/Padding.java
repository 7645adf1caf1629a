package dev.covbridge.internal.helper.files;

import java.io.BufferedInputStream;
import java.io.IOException;

/** The zeros with which archivers fill their last block. */
public final class Padding {
  private Padding() {}

  /** Skips zeros, and tells whether anything follows them. */
  public static boolean skip(BufferedInputStream in) throws IOException {
    int next;
    do {
      in.mark(1);
      next = in.read();
    } while (next == 0);
    in.reset();
    return next > 0;
  }
}
