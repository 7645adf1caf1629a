package dev.covbridge.summary;

/** How a view is written. Later versions may add constants. */
public enum Style {
  /** Aligned columns. */
  TEXT,
  /** Aligned columns, with a terminal's colours for low, medium and high coverage. */
  COLOURED_TEXT,
  /** GitHub's Markdown. It ends in a blank line, so that another view can follow it. */
  MARKDOWN,
  /** One JSON object. Later versions may add keys. */
  JSON
}
