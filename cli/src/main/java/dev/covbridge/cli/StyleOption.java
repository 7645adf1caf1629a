package dev.covbridge.cli;

import dev.covbridge.summary.Style;

/** The values of {@code --format}. */
enum StyleOption {
  TEXT,
  MARKDOWN,
  JSON;

  Style on(Terminal terminal) {
    return switch (this) {
      case TEXT -> terminal.hasColour() ? Style.COLOURED_TEXT : Style.TEXT;
      case MARKDOWN -> Style.MARKDOWN;
      case JSON -> Style.JSON;
    };
  }
}
