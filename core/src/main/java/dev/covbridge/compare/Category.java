package dev.covbridge.compare;

/** lcov's differential categories: what became of one line between a baseline and now. */
public enum Category {
  /** New, and did not run. */
  UNC("uncovered new code"),
  /** Ran before, and no longer does. */
  LBC("lost baseline coverage"),
  /** Newly instrumented, and did not run. */
  UIC("uncovered included code"),
  /** Ran neither before nor now. */
  UBC("uncovered baseline code"),
  /** Did not run before, and does now. */
  GBC("gained baseline coverage"),
  /** Newly instrumented, and ran. */
  GIC("gained included coverage"),
  /** New, and ran. */
  GNC("gained new coverage"),
  /** Ran before and now. */
  CBC("covered baseline code"),
  /** Did not run, and is no longer instrumented. */
  EUB("excluded uncovered baseline"),
  /** Ran, and is no longer instrumented. */
  ECB("excluded covered baseline"),
  /** Did not run, and was deleted. */
  DUB("deleted uncovered baseline"),
  /** Ran, and was deleted. */
  DCB("deleted covered baseline");

  private final String meaning;

  Category(String meaning) {
    this.meaning = meaning;
  }

  /** Returns what the abbreviation stands for. */
  public String meaning() {
    return meaning;
  }

  /** Tells whether a line of this category runs now and did not before. */
  public boolean isGain() {
    return this == GBC || this == GIC || this == GNC;
  }
}
