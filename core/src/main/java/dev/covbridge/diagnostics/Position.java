package dev.covbridge.diagnostics;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A place in an input, an output or a source file. Immutable. */
public final class Position {
  private final String name;
  private final long line;
  private final long column;

  private Position(String name, long line, long column) {
    this.name = requireNonNull(name);
    this.line = Math.max(0, line);
    this.column = line > 0 ? Math.max(0, column) : 0;
  }

  /** Returns the position that means a whole file. */
  public static Position of(String name) {
    return new Position(name, 0, 0);
  }

  /** Returns the position of a line, counted from 1. Anything lower means unknown. */
  public static Position of(String name, long line) {
    return new Position(name, line, 0);
  }

  /** Returns the position of a line and column, counted from 1. Anything lower means unknown. */
  public static Position of(String name, long line, long column) {
    return new Position(name, line, column);
  }

  /** Returns the file's name. An entry of an archive reads {@code artifact.zip!dir/lcov.info}. */
  public String name() {
    return name;
  }

  /** Returns the line, where it is known. */
  public OptionalLong line() {
    return line == 0 ? OptionalLong.empty() : OptionalLong.of(line);
  }

  /** Returns the column, where it is known. */
  public OptionalLong column() {
    return column == 0 ? OptionalLong.empty() : OptionalLong.of(column);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position position
        && name.equals(position.name)
        && line == position.line
        && column == position.column;
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + Long.hashCode(line);
  }

  /** Returns {@code name:line:column} as far as it is known, with control characters escaped. */
  @Override
  public String toString() {
    return Diagnostic.escape(name)
        + (line == 0 ? "" : ":" + line)
        + (column == 0 ? "" : ":" + column);
  }
}
