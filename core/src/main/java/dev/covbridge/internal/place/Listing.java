package dev.covbridge.internal.place;

import dev.covbridge.model.Lines;

/** A file as a report lists it: its path after the user's rules, and its lines. */
public record Listing(String path, Lines lines) {
  /** Returns a path whose lines are not known. */
  public static Listing of(String path) {
    return new Listing(path, Lines.NONE);
  }

  int lastLine() {
    return lines.size() == 0 ? 0 : lines.number(lines.size() - 1);
  }
}
