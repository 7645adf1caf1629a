package dev.covbridge;

import dev.covbridge.model.Report;
import java.util.Collections;
import java.util.Map;

/** Several labelled reports and their union, such as one for each platform. Immutable. */
public final class Breakdown {
  private final Map<String, Report> parts;
  private final Report union;

  Breakdown(Map<String, Report> parts, Report union) {
    this.parts = Collections.unmodifiableMap(parts);
    this.union = union;
  }

  /** Returns the report of each label, in the order in which the labels were given. */
  public Map<String, Report> parts() {
    return parts;
  }

  /** Returns what loading all inputs together gives. */
  public Report union() {
    return union;
  }
}
