package dev.covbridge.support.json;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * An array that a document often gives twice in a row, as llvm-cov does for each macro use in a
 * function. The same text again is compared, not parsed, and yields the same result. For one
 * thread.
 *
 * @param <T> what is made of the array
 */
public final class RepeatedArray<T> {
  /** Reads the value on which the cursor stands, with no effect but its result. */
  public interface Reader<T> {
    /** Returns a result that nobody changes, since it may be shared. */
    T read() throws IOException;
  }

  private final JsonCursor json;
  private final Reader<T> reader;
  private byte @Nullable [] text;
  private @Nullable T result;

  /** Creates one that has seen no array yet. */
  public RepeatedArray(JsonCursor json, Reader<T> reader) {
    this.json = json;
    this.reader = reader;
  }

  /** Returns what the reader makes of the value on which the cursor stands. */
  public T read() throws IOException {
    ShortcutParser parser = json.shortcuts();
    if (parser == null) {
      return reader.read();
    }
    if (result != null && text != null && json.isArray() && parser.takeElements(text)) {
      return result;
    }
    ShortcutParser.Mark start = json.isArray() ? parser.mark() : null;
    result = reader.read();
    text = start == null ? null : parser.textSince(start);
    return result;
  }

  /** Has the next array parsed in any case. */
  public void forget() {
    text = null;
  }
}
