package dev.covbridge.support.json;

import java.util.ArrayList;
import java.util.List;

/**
 * Steps through the members in the start of a JSON object, at every depth, so that a format can
 * recognize its own. The text may be cut off anywhere, and is not checked.
 */
public final class JsonHead {
  /** Stands in a {@link #path()} for an element of an array. */
  public static final String ELEMENT = "[";

  private final String head;

  /** The last key of each object that is open, and {@link #ELEMENT} for each array. */
  private final List<String> path = new ArrayList<>();

  private int at;

  /** Creates a cursor before the first member. A head that is no object has none. */
  public JsonHead(String head) {
    this.head = head;
    this.at = head.startsWith("{") ? 0 : head.length();
  }

  /** Moves to the value of the next member, and tells whether there is one. */
  public boolean next() {
    int stringStart = 0;
    int stringEnd = 0;
    while (at < head.length() && (at == 0 || !path.isEmpty())) {
      char c = head.charAt(at++);
      if (c == '"') {
        stringStart = at;
        stringEnd = skipString();
      } else if (c == '{' || c == '[') {
        path.add(c == '{' ? "" : ELEMENT);
      } else if (c == '}' || c == ']') {
        path.remove(path.size() - 1);
      } else if (c == ':') {
        path.set(path.size() - 1, head.substring(stringStart, stringEnd));
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the keys that lead to the current value. After the last member they lead to where the
   * head is cut off, and there are none if it is whole.
   */
  public List<String> path() {
    return path;
  }

  /** Tells whether exactly these keys lead to the current value. A {@code *} stands for any. */
  public boolean isAt(String... keys) {
    if (keys.length != path.size()) {
      return false;
    }
    for (int i = 0; i < keys.length; i++) {
      String key = path.get(i);
      if (keys[i].equals("*") ? key.equals(ELEMENT) : !keys[i].equals(key)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the current value starts with this text, white space aside. */
  public boolean valueStartsWith(String text) {
    int next = at;
    for (int i = 0; i < text.length(); i++, next++) {
      while (next < head.length() && head.charAt(next) <= ' ') {
        next++;
      }
      if (next == head.length() || head.charAt(next) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Moves past the closing quote, and returns where the string's text ends. */
  private int skipString() {
    while (at < head.length() && head.charAt(at) != '"') {
      at += head.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at++, head.length());
  }
}
