package dev.covbridge.io;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import java.util.EnumMap;

/** A value for each {@link Limit}. Immutable. */
public final class Limits {
  private static final Limits DEFAULTS = new Limits(new EnumMap<>(Limit.class));

  private final EnumMap<Limit, Integer> changed;

  private Limits(EnumMap<Limit, Integer> changed) {
    this.changed = changed;
  }

  /** Returns every limit at its default. */
  public static Limits defaults() {
    return DEFAULTS;
  }

  /**
   * Returns these limits with one changed.
   *
   * @throws IllegalArgumentException if the value is below 1
   */
  public Limits with(Limit limit, int value) {
    if (value < 1) {
      throw new IllegalArgumentException("a limit must be at least 1: " + value);
    }
    EnumMap<Limit, Integer> copy = new EnumMap<>(changed);
    copy.put(limit, value);
    return new Limits(copy);
  }

  /** Returns the value of a limit. */
  public int get(Limit limit) {
    Integer value = changed.get(limit);
    return value == null ? limit.byDefault() : value;
  }

  /** Returns the error for going past a limit, for the caller to throw. */
  public ReportException exceeded(Limit limit, Position position) {
    String message = "more than " + get(limit) + " " + limit.unit() + " (limit " + limit + ")";
    return new ReportException(
        Diagnostic.of(Kind.LIMIT_EXCEEDED, position, message)
            .withAdvice("real reports stay far below this limit; check what produced the file"));
  }
}
