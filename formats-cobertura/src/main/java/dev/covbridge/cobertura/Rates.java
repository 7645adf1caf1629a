package dev.covbridge.cobertura;

import dev.covbridge.model.Ratio;
import dev.covbridge.support.write.ByteBuilder;

/** How line and branch rates are spelled. */
final class Rates {
  private static final int RATE_SCALE = 1_000_000;

  private Rates() {}

  /** Returns a plain decimal that is 0 or 1 only where exact; 1 where there is nothing to count. */
  static String of(Ratio ratio) {
    if (ratio.covered() == ratio.total()) {
      return "1";
    }
    if (ratio.covered() == 0) {
      return "0";
    }
    long scaled = Math.round((double) ratio.covered() * RATE_SCALE / ratio.total());
    long digits = RATE_SCALE + Math.max(1, Math.min(RATE_SCALE - 1L, scaled));
    while (digits % 10 == 0) {
      digits /= 10;
    }
    return "0." + Long.toString(digits).substring(1);
  }

  /** Appends the three attributes that a package, a class and a method all have. */
  static void append(String lineRate, String branchRate, ByteBuilder out) {
    out.ascii(" line-rate=\"")
        .ascii(lineRate)
        .ascii("\" branch-rate=\"")
        .ascii(branchRate)
        .ascii("\" complexity=\"0\"");
  }
}
