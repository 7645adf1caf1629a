package dev.covbridge.diagnostics;

/** How much a {@link Diagnostic} matters. */
public enum Level {
  /** The work could not be done. */
  ERROR,
  /** Data was changed, dropped or guessed. */
  WARNING,
  /** The work was done as asked, with a consequence worth knowing. */
  NOTE
}
