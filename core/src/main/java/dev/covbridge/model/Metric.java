package dev.covbridge.model;

/** What coverage is counted in. Later versions may add constants. */
public enum Metric {
  /** Instrumented lines. */
  LINES("Lines", "line", "lines"),
  /** Branches, those never evaluated included and unreachable ones left out. */
  BRANCHES("Branches", "branch", "branches"),
  /** Functions; each template instance and each alias is one. */
  FUNCTIONS("Functions", "function", "functions"),
  /**
   * Code regions, counted as llvm-cov does: of a function's instances, the best one. {@link
   * Statements} count here too.
   */
  REGIONS("Regions", "region", "regions"),
  /**
   * MC/DC items, counted as their tool does. gcov and lcov count a condition's two outcomes.
   * llvm-cov counts conditions, of a function's best instance and outside macros.
   */
  MCDC("MC/DC", "MC/DC item", "MC/DC items");

  private final String heading;
  private final String one;
  private final String many;

  Metric(String heading, String one, String many) {
    this.heading = heading;
    this.one = one;
    this.many = many;
  }

  /** Returns its name above a column, such as {@code Lines}. */
  public String heading() {
    return heading;
  }

  /** Returns what so many of its items are called: {@code line} for 1, else {@code lines}. */
  public String noun(long items) {
    return items == 1 ? one : many;
  }
}
