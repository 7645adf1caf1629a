package dev.covbridge.model;

/** What coverage is counted in. Later versions may add constants. */
public enum Metric {
  /** Instrumented lines. */
  LINES,
  /** Branches, those never evaluated included and unreachable ones left out. */
  BRANCHES,
  /** Functions; each template instance and each alias is one. */
  FUNCTIONS,
  /** Code regions, counted as llvm-cov does: of a function's instances, the best one. */
  REGIONS,
  /**
   * MC/DC items, counted as their tool does. gcov and lcov count a condition's two outcomes.
   * llvm-cov counts conditions, of a function's best instance and outside macros.
   */
  MCDC
}
