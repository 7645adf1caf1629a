package dev.covbridge.support.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import java.io.IOException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Steps through one JSON document without building a tree. It always stands on a value, and each
 * method checks that value's type and fails with the position. For one thread.
 */
public final class JsonCursor {
  /** Stands for true in a {@linkplain #plainTuple plain tuple}. */
  public static final long TRUE = -1;

  /** Stands for false in a {@linkplain #plainTuple plain tuple}. */
  public static final long FALSE = -2;

  private final long[] skipped = new long[16];
  private final JsonParser parser;
  private final @Nullable ShortcutParser shortcuts;
  private final ReadContext context;

  private final long linesBefore;

  JsonCursor(JsonParser parser, ReadContext context, long linesBefore) {
    this.parser = parser;
    this.shortcuts = JsonParsers.shortcutsOf(parser);
    this.context = context;

    this.linesBefore = linesBefore;
  }

  @Nullable ShortcutParser shortcuts() {
    return shortcuts;
  }

  /** Checks that the value is an object, whose keys {@link #nextKey()} then gives. */
  public void enterObject(String what) throws IOException {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      throw expected(what + " as an object");
    }
  }

  /**
   * Enters an object, and takes its members into {@code usual} if they all fit there. {@link
   * #nextKey()} gives those that are left.
   */
  public void enterObject(String what, FlatObject usual) throws IOException {
    enterObject(what);
    if (shortcuts != null) {
      shortcuts.takeMembers(usual);
    }
  }

  /**
   * Reads the value in one step if it is an array of plain numbers and flags that {@code fits}, and
   * tells whether it did.
   */
  public boolean plainTuple(long[] into, Predicate<long[]> fits) throws IOException {
    return shortcuts != null && isArray() && shortcuts.takeTuple(into, fits) && !nextElement();
  }

  /**
   * Reads the array's next value in one step, if it and the value before are arrays and it is a
   * {@linkplain #plainTuple plain tuple}. Tells whether it did.
   */
  public boolean nextPlainTuple(long[] into, Predicate<long[]> fits) {
    return shortcuts != null && shortcuts.takeNextTuple(into, fits);
  }

  /** Moves to the value of the object's next key and returns that key, or null at the end. */
  public @Nullable String nextKey() throws IOException {
    String key = parser.nextFieldName();
    if (key != null) {
      parser.nextToken();
    }
    return key;
  }

  /** Checks that the value is an array, whose values {@link #nextElement()} then moves to. */
  public void enterArray(String what) throws IOException {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw expected(what + " as an array");
    }
  }

  /** Moves to the array's next value, and tells whether there is one. */
  public boolean nextElement() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  /** Moves to the next value of a tuple that must have one. */
  public JsonCursor next(String tuple) throws IOException {
    if (!nextElement()) {
      throw malformed(tuple + " is too short");
    }
    return this;
  }

  /** Moves to the end of the array that the cursor is in. */
  public void skipElements() throws IOException {
    while (nextElement()) {
      skip();
    }
  }

  /** Moves to the end of the value. */
  public void skip() throws IOException {
    if (shortcuts != null) {
      shortcuts.skipValue(skipped);
    } else {
      parser.skipChildren();
    }
  }

  /** Tells whether the value is null. */
  public boolean isNull() {
    return parser.currentToken() == JsonToken.VALUE_NULL;
  }

  /** Tells whether the value is a number. */
  public boolean isNumber() {
    return parser.currentToken().isNumeric();
  }

  /** Tells whether the value is an object. */
  public boolean isObject() {
    return parser.currentToken() == JsonToken.START_OBJECT;
  }

  /** Tells whether the value is an array. */
  public boolean isArray() {
    return parser.currentToken() == JsonToken.START_ARRAY;
  }

  /** Returns the value, which must be a string or a number, as text. Ask only once. */
  public String text(String what) throws IOException {
    if (parser.currentToken() != JsonToken.VALUE_STRING && !parser.currentToken().isNumeric()) {
      throw expected(what);
    }
    String plain = shortcuts == null ? null : shortcuts.takeString();
    return plain != null ? plain : parser.getText();
  }

  /** Returns the value, which must be a whole number that fits. */
  public int integer(String what) throws IOException {
    if (parser.currentToken() != JsonToken.VALUE_NUMBER_INT
        || parser.getNumberType() != JsonParser.NumberType.INT) {
      throw expected(what);
    }
    return parser.getIntValue();
  }

  /** Returns the value, which must be true, false or a number that stands for one of them. */
  public boolean flag(String what) throws IOException {
    JsonToken token = parser.currentToken();
    return token == JsonToken.VALUE_TRUE || (token != JsonToken.VALUE_FALSE && integer(what) != 0);
  }

  /** Returns the value if it is a whole number that fits a {@code long}, else a negative number. */
  public long plainCount() throws IOException {
    if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT
        && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
      return parser.getLongValue();
    }
    if (!parser.currentToken().isNumeric()) {
      throw expected("an execution count");
    }
    return -1;
  }

  /** Returns the value as text, if it is a number that {@link #plainCount()} does not give. */
  public String oddCount() throws IOException {
    return parser.getText();
  }

  /**
   * Returns the count that {@link #oddCount()} stands for. In place of a warning it runs {@code
   * onChange}, since the path that a warning names may come later.
   */
  public long parseCount(String text, Runnable onChange) throws ReportException {
    return new SilencedContext(context, onChange).count(text, line(), "");
  }

  /** Returns the current line. */
  public long line() {
    return linesBefore + parser.currentLocation().getLineNr();
  }

  /** Returns the error for the current position. */
  public ReportException malformed(String message) {
    return context.malformed(line(), parser.currentLocation().getColumnNr(), message);
  }

  /** Returns the error for going past a limit at the current position. */
  public ReportException exceeded(Limit limit) {
    return context
        .limits()
        .exceeded(limit, context.position(line(), parser.currentLocation().getColumnNr()));
  }

  private ReportException expected(String what) throws IOException {
    return malformed("expected " + what + " but found " + Diagnostic.quote(parser.getText()));
  }
}
