package dev.covbridge.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import j2html.Config;
import j2html.rendering.FlatHtml;
import j2html.rendering.TagBuilder;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Streams one page through j2html. Every text and attribute value is escaped, and there is no way
 * to write either unescaped. Names of tags and attributes must be constants. For one thread.
 */
final class Markup implements Closeable {
  private static final int BUFFER = 1 << 15;
  private static final Config CONFIG = Config.defaults().withTextEscaper(Escaping::escape);

  private final OutputStream out;
  private final StringBuilder buffer = new StringBuilder(BUFFER).append("<!DOCTYPE html>\n");
  private final FlatHtml<StringBuilder> html = FlatHtml.into(buffer, CONFIG);
  private final Deque<String> openTags = new ArrayDeque<>();

  /** Starts a document on a stream, which {@link #close()} closes. */
  Markup(OutputStream out) {
    this.out = out;
  }

  /** Opens an element. Attributes are pairs of name and value; an empty value leaves one out. */
  Markup open(String tag, String... attributes) throws IOException {
    complete(html.appendStartTag(tag), attributes);
    openTags.push(tag);
    return this;
  }

  /** Writes an element that has no end tag, such as {@code meta}. */
  Markup empty(String tag, String... attributes) throws IOException {
    complete(html.appendEmptyTag(tag), attributes);
    return this;
  }

  /** Writes an element that holds only text. */
  Markup leaf(String tag, String text, String... attributes) throws IOException {
    return open(tag, attributes).text(text).end();
  }

  Markup text(String text) throws IOException {
    html.appendEscapedText(text);
    return this;
  }

  /** Ends the innermost open element. */
  Markup end() throws IOException {
    html.appendEndTag(openTags.pop());
    return this;
  }

  /** Ends the innermost open element and the line, so that pages can be searched and compared. */
  void endLine() throws IOException {
    end();
    buffer.append('\n');
    if (buffer.length() >= BUFFER) {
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
    out.write(buffer.toString().getBytes(UTF_8));
    buffer.setLength(0);
  }

  private static void complete(TagBuilder tag, String[] attributes) throws IOException {
    for (int i = 0; i < attributes.length; i += 2) {
      if (!attributes[i + 1].isEmpty()) {
        tag.appendAttribute(attributes[i], attributes[i + 1]);
      }
    }
    tag.completeTag();
  }
}
