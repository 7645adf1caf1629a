package dev.covbridge.summary;

import static java.util.Objects.requireNonNull;

import dev.covbridge.diagnostics.Diagnostic;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prints maps, lists, strings, numbers and Booleans as indented JSON. */
final class JsonText {
  private final StringBuilder text = new StringBuilder();

  private JsonText() {}

  static String of(Object value) {
    JsonText json = new JsonText();
    json.value(value, "\n");
    return json.text + "\n";
  }

  /** Returns the ordered map of alternating keys and values. */
  static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put(keysAndValues[i].toString(), keysAndValues[i + 1]);
    }
    return map;
  }

  private void value(Object value, String newline) {
    if (value instanceof Map<?, ?> map) {
      members('{', map.entrySet(), map.values(), '}', newline);
    } else if (value instanceof List<?> list) {
      members('[', list, list, ']', newline);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      string(String.valueOf(entry.getKey()));
      text.append(": ");
      value(requireNonNull(entry.getValue()), newline);
    } else if (value instanceof String string) {
      string(string);
    } else {
      text.append(value);
    }
  }

  /** Members that are all numbers share a line. */
  private void members(
      char open, Collection<?> members, Collection<?> values, char close, String newline) {
    boolean flat = values.stream().allMatch(Number.class::isInstance);
    String separator = flat ? "" : newline + "  ";
    text.append(open);
    for (Object member : members) {
      text.append(separator);
      value(member, newline + "  ");
      separator = flat ? ", " : "," + newline + "  ";
    }
    text.append(flat ? "" : newline).append(close);
  }

  /** The escapes of messages are JSON's too, once backslashes and quotes are dealt with. */
  private void string(String string) {
    text.append('"')
        .append(Diagnostic.escape(string.replace("\\", "\\\\").replace("\"", "\\\"")))
        .append('"');
  }
}
