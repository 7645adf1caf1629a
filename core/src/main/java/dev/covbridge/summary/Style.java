package dev.covbridge.cli;

/** How a command prints its result. */
enum Style {
  TEXT,
  MARKDOWN,
  JSON
}
