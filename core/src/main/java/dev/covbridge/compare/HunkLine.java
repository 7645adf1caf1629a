package dev.covbridge.compare;

import java.util.OptionalInt;

/** One line of a {@link Hunk}: added, removed or unchanged. Immutable. */
public final class HunkLine {
  private final int oldNumber;
  private final int newNumber;
  private final String text;

  /** A number is 0 on the side that lacks the line. */
  HunkLine(int oldNumber, int newNumber, String text) {
    this.oldNumber = oldNumber;
    this.newNumber = newNumber;
    this.text = text;
  }

  /** Returns its number before the patch, unless it was added. */
  public OptionalInt oldNumber() {
    return isAdded() ? OptionalInt.empty() : OptionalInt.of(oldNumber);
  }

  /** Returns its number after the patch, unless it was removed. */
  public OptionalInt newNumber() {
    return isRemoved() ? OptionalInt.empty() : OptionalInt.of(newNumber);
  }

  /** Tells whether the patch adds it. */
  public boolean isAdded() {
    return oldNumber == 0;
  }

  /** Tells whether the patch removes it. */
  public boolean isRemoved() {
    return newNumber == 0;
  }

  /** Returns its text, without the patch's sign and the line's end. */
  public String text() {
    return text;
  }
}
