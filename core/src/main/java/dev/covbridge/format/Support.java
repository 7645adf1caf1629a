package dev.covbridge.format;

/** How much of a {@link Feature} a format can hold. */
public enum Support {
  /** None of it. Every item goes into the loss note. */
  NONE,
  /** Some of it. The writer tells what did not fit, through {@link WriteContext#lose}. */
  PARTIAL,
  /** All of it. */
  FULL
}
