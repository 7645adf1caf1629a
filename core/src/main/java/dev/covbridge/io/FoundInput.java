package dev.covbridge.io;

import java.util.List;
import java.util.Optional;

/** A report that a load read, or a file or folder that it left out. Immutable. */
public final class FoundInput {
  private final String name;
  private final String format;
  private final List<String> bases;
  private final Fate fate;
  private final String reason;

  private enum Fate {
    READ,
    LEFT_OUT,
    BROKEN
  }

  private FoundInput(String name, String format, List<String> bases, Fate fate, String reason) {
    this.name = name;
    this.format = format;
    this.bases = List.copyOf(bases);
    this.fate = fate;
    this.reason = reason;
  }

  /** Returns a report that was read in the format of that ID, for a reason such as "named". */
  public static FoundInput read(String name, String format, List<String> bases, String reason) {
    return new FoundInput(name, format, bases, Fate.READ, reason);
  }

  /** Returns something that was not read. Its format is empty where that is not known. */
  public static FoundInput leftOut(String name, String format, String reason) {
    return new FoundInput(name, format, List.of(), Fate.LEFT_OUT, reason);
  }

  /** Returns a report that was left out and {@linkplain #isBroken is broken}. */
  public static FoundInput broken(String name, String format, String reason) {
    return new FoundInput(name, format, List.of(), Fate.BROKEN, reason);
  }

  /** Returns what messages call it. */
  public String name() {
    return name;
  }

  /** Returns the ID of its format, where that is known. */
  public Optional<String> format() {
    return format.isEmpty() ? Optional.empty() : Optional.of(format);
  }

  /** Returns the folders in which its paths were placed; none if that is the source root. */
  public List<String> bases() {
    return bases;
  }

  /** Tells whether it counts in the result. */
  public boolean isRead() {
    return fate == Fate.READ;
  }

  /**
   * Tells whether it is a corrupt report that a search passed over, though the loader was not told
   * to keep going. The result lacks its coverage, so no gate should pass.
   */
  public boolean isBroken() {
    return fate == Fate.BROKEN;
  }

  /**
   * Returns why it was read and where its paths were placed, or why it was left out, for people.
   */
  public String reason() {
    return reason;
  }

  /** Returns all of this as one line. */
  @Override
  public String toString() {
    String base = bases.isEmpty() ? "." : String.join(" and ", bases);
    return name
        + ": "
        + (format.isEmpty() ? "" : format + ", ")
        + (isRead() ? "base " + base + ", read: " : "left out: ")
        + reason;
  }
}
