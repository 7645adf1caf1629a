package dev.covbridge.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Streams one page as UTF-8. Every text and attribute value is escaped, and there is no way to
 * write either unescaped. Names of tags and attributes must be constants. For one thread.
 */
final class Markup implements Closeable {
  private static final int BUFFER = 1 << 15;

  private final OutputStream out;
  private final Deque<String> openTags = new ArrayDeque<>();
  private byte[] buffer = new byte[BUFFER];
  private int size;

  /** Starts a document on a stream, which {@link #close()} closes. */
  Markup(OutputStream out) {
    this.out = out;
    markup("<!DOCTYPE html>\n");
  }

  /** Opens an element. Attributes are pairs of name and value; an empty value leaves one out. */
  Markup open(String tag, String... attributes) throws IOException {
    openTags.push(tag);
    return empty(tag, attributes);
  }

  /** Writes an element that has no end tag, such as {@code meta}. */
  Markup empty(String tag, String... attributes) throws IOException {
    markup("<").markup(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      if (!attributes[i + 1].isEmpty()) {
        markup(" ").markup(attributes[i]).markup("=\"").text(attributes[i + 1]).markup("\"");
      }
    }
    markup(">");
    return this;
  }

  /** Writes an element that holds only text. */
  Markup leaf(String tag, String text, String... attributes) throws IOException {
    return open(tag, attributes).text(text).end();
  }

  Markup text(String text) throws IOException {
    for (int i = copyPlain(text, 0); i < text.length(); i = copyPlain(text, i)) {
      int c = text.codePointAt(i);
      byte[] escaped = Escaping.escape(c).getBytes(UTF_8);
      reserve(escaped.length);
      System.arraycopy(escaped, 0, buffer, size, escaped.length);
      size += escaped.length;
      i += Character.charCount(c);
    }
    return this;
  }

  /** Ends the innermost open element. */
  Markup end() throws IOException {
    return markup("</").markup(openTags.pop()).markup(">");
  }

  /** Ends the innermost open element and the line, so that pages can be searched and compared. */
  void endLine() throws IOException {
    end().markup("\n");
    if (size >= BUFFER) {
      flush();
    }
  }

  @Override
  public void close() throws IOException {
    try (out) {
      flush();
    }
  }

  private void flush() throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }

  /** Copies from an index of a text for as long as nothing needs escaping, and returns the end. */
  private int copyPlain(String text, int start) {
    int length = text.length();
    reserve(length - start);
    byte[] bytes = buffer;
    int end = size;
    int i = start;
    for (; i < length; i++) {
      char c = text.charAt(i);
      if (!Escaping.isPlain(c)) {
        break;
      }
      bytes[end++] = (byte) c;
    }
    size = end;
    return i;
  }

  /** Writes a constant, which is ASCII. */
  private Markup markup(String constant) {
    int length = constant.length();
    reserve(length);
    for (int i = 0; i < length; i++) {
      buffer[size + i] = (byte) constant.charAt(i);
    }
    size += length;
    return this;
  }

  private void reserve(int bytes) {
    if (buffer.length - size < bytes) {
      buffer = Arrays.copyOf(buffer, Math.max(2 * buffer.length, size + bytes));
    }
  }
}
