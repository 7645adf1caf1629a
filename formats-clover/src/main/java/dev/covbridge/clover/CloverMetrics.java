package dev.covbridge.clover;

import dev.covbridge.support.xml.XmlCursor;

/** How many items a file says that it has. They only show what its entries leave out. */
record CloverMetrics(int statements, int conditionals, int methods) {
  static final CloverMetrics NONE = new CloverMetrics(0, 0, 0);

  /** Reads the {@code metrics} element where the cursor stands. */
  static CloverMetrics at(XmlCursor xml) {
    return new CloverMetrics(
        stated(xml, "statements"), stated(xml, "conditionals"), stated(xml, "methods"));
  }

  /** No result depends on these numbers, so one that is missing or odd is 0 and no error. */
  private static int stated(XmlCursor xml, String name) {
    try {
      return Integer.parseInt(xml.attribute(name, "0").strip());
    } catch (NumberFormatException e) {
      return 0;
    }
  }
}
