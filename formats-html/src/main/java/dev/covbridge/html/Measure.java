package dev.covbridge.html;

import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Totals;
import java.util.ArrayList;
import java.util.List;

/** The metrics that pages show, in their order, with their words. */
enum Measure {
  LINES(Metric.LINES, "Lines", "line", "lines"),
  BRANCHES(Metric.BRANCHES, "Branches", "branch", "branches"),
  FUNCTIONS(Metric.FUNCTIONS, "Functions", "function", "functions"),
  REGIONS(Metric.REGIONS, "Regions", "region", "regions"),
  MCDC(Metric.MCDC, "MC/DC", "MC/DC item", "MC/DC items");

  private final Metric metric;
  private final String heading;
  private final String one;
  private final String many;

  Measure(Metric metric, String heading, String one, String many) {
    this.metric = metric;
    this.heading = heading;
    this.one = one;
    this.many = many;
  }

  /** Returns lines, and whatever else has something to cover. */
  static List<Measure> presentIn(Totals totals) {
    List<Measure> present = new ArrayList<>();
    for (Measure measure : values()) {
      if (measure == LINES || measure.in(totals).total() > 0) {
        present.add(measure);
      }
    }
    return present;
  }

  Ratio in(Totals totals) {
    return totals.get(metric);
  }

  String heading() {
    return heading;
  }

  String count(long items) {
    return Numbers.count(items, one, many);
  }
}
