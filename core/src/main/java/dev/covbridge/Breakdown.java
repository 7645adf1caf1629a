package dev.covbridge;

import dev.covbridge.io.FoundInput;
import dev.covbridge.model.Report;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Several labelled reports and their union, such as one for each platform. Immutable. */
public final class Breakdown {
  private final Map<String, Report> parts;
  private final Report union;
  private final List<String> brokenReports;

  Breakdown(Map<String, Report> parts, Report union, List<String> brokenReports) {
    this.parts = Collections.unmodifiableMap(parts);
    this.union = union;
    this.brokenReports = List.copyOf(brokenReports);
  }

  /** Returns the report of each label, in the order in which the labels were given. */
  public Map<String, Report> parts() {
    return parts;
  }

  /** Returns what loading all inputs together gives. */
  public Report union() {
    return union;
  }

  /**
   * Returns the names of the reports that a search passed over since they are {@linkplain
   * FoundInput#isBroken broken}. With any, no gate should pass.
   */
  public List<String> brokenReports() {
    return brokenReports;
  }
}
