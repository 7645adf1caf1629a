package dev.covbridge.exclude;

/**
 * Removes what compilers report and nobody wrote, as lcov 2's filter of that name does. Later
 * versions may add constants.
 */
public enum NoiseFilter {
  /** Lines, branches and functions past the end of the source. */
  RANGE,
  /** In C and C++, functions of under five lines with an empty body. */
  TRIVIAL,
  /**
   * In C and C++, the branches of a statement without a conditional. It implies {@link #EXCEPTION},
   * and drops a block that is left with one branch.
   */
  BRANCH,
  /** Each throw branch, and the fall-through before it. */
  EXCEPTION,
  /** Empty lines that did not run. */
  BLANK,
  /** In C and C++, a closing brace alone on its line, whose count follows from the lines above. */
  BRACE,
  /** Whole files whose source is gone, such as those of objects that an earlier build left. */
  MISSING
}
