package dev.covbridge.cobertura;

import dev.covbridge.model.Ratio;
import java.math.BigDecimal;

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
    return BigDecimal.valueOf(Math.max(1, Math.min(RATE_SCALE - 1L, scaled)), 6)
        .stripTrailingZeros()
        .toPlainString();
  }
}
