package dev.covbridge.summary;

import dev.covbridge.model.Ratio;
import java.util.Locale;

/** An SVG image that says "coverage" and a percentage. It needs no font and no other file. */
final class Badge {
  private static final int LABEL_WIDTH = 62;
  private static final int PADDING = 6;

  private Badge() {}

  static String of(Ratio lines) {
    String text = lines.percent().map(percent -> percent + "%").orElse("no data");
    int length = text.chars().map(Badge::width).sum();
    // Each text is stretched to a stated length, so that it fits in whatever font a viewer has.
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="20" role="img" aria-label="coverage: %2$s">
          <title>coverage: %2$s</title>
          <rect width="%1$d" height="20" rx="3" fill="%3$s"/>
          <path d="M3 0h59v20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3z" fill="#444"/>
          <g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
            <text x="6" y="14" textLength="50">coverage</text>
            <text x="%4$d" y="14" textLength="%5$d">%2$s</text>
          </g>
        </svg>
        """,
        LABEL_WIDTH + length + 2 * PADDING,
        text,
        colour(lines),
        LABEL_WIDTH + PADDING,
        length);
  }

  /** White text on each of these has the contrast that WCAG's level AA asks for. */
  private static String colour(Ratio lines) {
    if (lines.total() == 0) {
      return "#6b6b6b";
    }
    return switch (Thresholds.defaults().rate(lines)) {
      case HIGH -> "#237a33";
      case MEDIUM -> "#8f6a00";
      case LOW -> "#c22f2f";
    };
  }

  private static int width(int character) {
    return switch (character) {
      case '%' -> 11;
      case '.', ' ', 't' -> 4;
      default -> 7;
    };
  }
}
