package dev.covbridge.summary;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.model.Ratio;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The percentages at which coverage begins to count as medium and as high. Immutable. */
public final class Thresholds {
  private static final Thresholds DEFAULTS =
      new Thresholds(BigDecimal.valueOf(75), BigDecimal.valueOf(90));

  /** How good a ratio is. */
  public enum Rating {
    /** Below the medium threshold, or nothing to cover. */
    LOW,
    /** From the medium threshold to below the high one. */
    MEDIUM,
    /** From the high threshold on. */
    HIGH
  }

  private final BigDecimal medium;
  private final BigDecimal high;

  private Thresholds(BigDecimal medium, BigDecimal high) {
    this.medium = medium;
    this.high = high;
  }

  /** Returns 75 and 90, which lcov uses too. */
  public static Thresholds defaults() {
    return DEFAULTS;
  }

  /**
   * Reads {@code MEDIUM,HIGH}.
   *
   * @throws IllegalArgumentException unless they are two percentages in ascending order
   */
  public static Thresholds parse(String text) {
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

  /** Returns the percentage from which coverage is medium. */
  public BigDecimal medium() {
    return medium;
  }

  /** Returns the percentage from which coverage is high. */
  public BigDecimal high() {
    return high;
  }

  /** Rates a ratio by its exact share, not the rounded one. */
  public Rating rate(Ratio ratio) {
    return ratio.reaches(high) ? Rating.HIGH : ratio.reaches(medium) ? Rating.MEDIUM : Rating.LOW;
  }
}
