package dev.covbridge.cli;

import dev.covbridge.model.Metric;
import java.util.Locale;

/** What the metrics are called in tables, messages and JSON. */
final class MetricNames {
  private MetricNames() {}

  static String key(Metric metric) {
    return metric.name().toLowerCase(Locale.ROOT);
  }

  static String heading(Metric metric) {
    return metric == Metric.MCDC ? "MC/DC" : metric.name().charAt(0) + key(metric).substring(1);
  }

  static String singular(Metric metric) {
    return metric == Metric.MCDC ? "MC/DC" : key(metric).replaceFirst("(?<=ch)es$|s$", "");
  }
}
