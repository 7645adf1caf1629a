package dev.covbridge.html;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.model.Ratio;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The percentages at which coverage begins to count as medium and as high. */
record Thresholds(BigDecimal medium, BigDecimal high) {
  static final Thresholds DEFAULT = new Thresholds(BigDecimal.valueOf(75), BigDecimal.valueOf(90));

  /**
   * Reads {@code MEDIUM,HIGH}.
   *
   * @throws IllegalArgumentException unless they are two percentages in ascending order
   */
  static Thresholds parse(String text) {
    String number = " *(\\d{1,3}(?:\\.\\d{1,6})?) *";
    Matcher matcher = Pattern.compile(number + "," + number).matcher(text);
    if (matcher.matches()) {
      BigDecimal medium = new BigDecimal(matcher.group(1));
      BigDecimal high = new BigDecimal(matcher.group(2));
      if (medium.compareTo(high) <= 0 && high.compareTo(BigDecimal.valueOf(100)) <= 0) {
        return new Thresholds(medium, high);
      }
    }
    throw new IllegalArgumentException(
        "expected MEDIUM,HIGH: two ascending percentages such as 75,90, but found "
            + Diagnostic.quote(text));
  }

  /** Returns {@code low}, {@code medium} or {@code high}, by the exact share, not the rounded. */
  String rate(Ratio ratio) {
    return ratio.reaches(high) ? "high" : ratio.reaches(medium) ? "medium" : "low";
  }
}
