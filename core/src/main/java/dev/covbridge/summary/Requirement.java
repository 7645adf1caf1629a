package dev.covbridge.summary;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.model.Metric;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What one key of a {@link Policy} asks of the whole or of a component.
 *
 * @param key such as {@code patch.line}
 * @param subject what it looks at
 * @param metric what it counts
 */
record Requirement(String key, Subject subject, Metric metric) {
  enum Subject {
    TOTAL,
    DROP,
    PATCH,
    UNMEASURED,
    EACH_FILE
  }

  /** Every requirement, in the order in which a verdict lists them. */
  static final List<Requirement> ALL = all();

  private static final int MOST_DECIMALS = 20;

  static Requirement named(String key) {
    return ALL.stream()
        .filter(known -> known.key.equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown gate "
                        + Diagnostic.quote(key)
                        + "; choose from "
                        + String.join(", ", Policy.gateKeys())));
  }

  /** Reads a percentage, or a number of percentage points. */
  BigDecimal threshold(String value) {
    BigDecimal number;
    try {
      number = new BigDecimal(value.strip());
    } catch (NumberFormatException e) {
      throw expected("a number from 0 to 100", value);
    }
    if (number.signum() < 0
        || number.compareTo(BigDecimal.valueOf(100)) > 0
        || Math.abs((long) number.scale()) > MOST_DECIMALS) {
      throw expected("a number from 0 to 100", value);
    }
    return new BigDecimal(number.toPlainString());
  }

  boolean isOn(String value) {
    if (!value.equals("true") && !value.equals("false")) {
      throw expected("true or false", value);
    }
    return value.equals("true");
  }

  private IllegalArgumentException expected(String what, String value) {
    return new IllegalArgumentException(
        "the gate " + key + " needs " + what + ", not " + Diagnostic.quote(value));
  }

  private static List<Requirement> all() {
    List<Requirement> all = new ArrayList<>(forEachMetric("", Subject.TOTAL));
    all.add(new Requirement("max-drop", Subject.DROP, Metric.LINES));
    all.addAll(forEachMetric("patch.", Subject.PATCH));
    all.add(new Requirement("patch.fail-on-unmeasured", Subject.UNMEASURED, Metric.LINES));
    all.addAll(forEachMetric("file.", Subject.EACH_FILE));
    return List.copyOf(all);
  }

  private static List<Requirement> forEachMetric(String prefix, Subject subject) {
    List<Requirement> each = new ArrayList<>();
    for (Metric metric : Metric.values()) {
      String word = metric == Metric.MCDC ? metric.name().toLowerCase(Locale.ROOT) : metric.noun(1);
      each.add(new Requirement(prefix + word, subject, metric));
    }
    return each;
  }
}
