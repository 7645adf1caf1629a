package dev.covbridge.simplecov;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.model.LineRange;
import dev.covbridge.support.json.JsonCursor;

/**
 * A key of a resultset, which is a Ruby array as text: {@code [:then, 1, 4, 6, 4, 9]} with a type
 * and an ID, or {@code ["Box", :size, 1, 0, 7, 3]} with a class and a method. The four numbers are
 * the line and column of its start and its end.
 *
 * @param span the four numbers as they are written
 */
record RubyKey(String first, String second, String span, LineRange lines) {
  private static final String COMMA = ", ";

  /** Parses from the right, since a class's name may hold anything. */
  static RubyKey parse(String key, JsonCursor json) throws ReportException {
    int[] numbers = new int[4];
    int end = key.startsWith("[") && key.endsWith("]") ? key.length() - 1 : -1;
    try {
      for (int i = numbers.length - 1; i >= 0 && end > 0; i--) {
        int comma = key.lastIndexOf(COMMA, end - COMMA.length());
        numbers[i] = Integer.parseInt(key, comma + COMMA.length(), end, 10);
        end = comma;
      }
    } catch (NumberFormatException e) {
      end = -1;
    }
    int comma = key.lastIndexOf(COMMA, end - COMMA.length());
    if (comma < 0 || numbers[0] < 1 || numbers[2] < numbers[0]) {
      throw json.malformed(
          "expected a key like \"[:if, 0, 3, 4, 7, 7]\" but found " + Diagnostic.quote(key));
    }
    return new RubyKey(
        plain(key.substring(1, comma)),
        plain(key.substring(comma + COMMA.length(), end)),
        key.substring(end),
        new LineRange(numbers[0], numbers[2]));
  }

  /** Returns the ID of a condition or an arm, or 0 if it is no number. */
  int id() {
    try {
      return Integer.parseInt(second);
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  /** Returns the text of a symbol or a string: {@code :"&."} is {@code &.}. */
  private static String plain(String literal) {
    String text = literal.startsWith(":") ? literal.substring(1) : literal;
    return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
        ? text.substring(1, text.length() - 1).replaceAll("\\\\(.)", "$1")
        : text;
  }
}
