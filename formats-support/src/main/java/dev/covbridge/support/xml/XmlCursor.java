package dev.covbridge.support.xml;

import static java.util.Objects.requireNonNullElse;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/**
 * Steps through the elements of a document without building a tree. Read each child to its end,
 * with {@link #nextChild()}, {@link #text()} or {@link #skip()}, before asking for the next. For
 * one thread.
 *
 * <pre>{@code
 * while (xml.nextChild()) {
 *   if (xml.name().equals("line")) {
 *     file.addLine(xml.integer("nr"), xml.count("hits", path));
 *   }
 *   xml.skip();
 * }
 * }</pre>
 */
public final class XmlCursor {
  private final XMLStreamReader2 parser;
  private final @Nullable ShortcutStreamReader shortcut;
  private final ReadContext context;

  XmlCursor(XMLStreamReader2 parser, ReadContext context) {
    this.parser = parser;
    this.shortcut = XmlParsers.shortcutOf(parser);
    this.context = context;
  }

  /**
   * Moves to the start tag of the next child, or else to the parent's end tag. Tells whether there
   * was a child. Text and comments are passed over.
   */
  public boolean nextChild() throws XMLStreamException {
    int event;
    do {
      event = parser.next();
    } while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT);
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /**
   * Takes the next child whole if it has the usual spelling, and tells whether it did. {@link
   * #nextChild()} must be ready for any child, plain or not.
   */
  public boolean take(PlainElement element) throws XMLStreamException {
    return shortcut != null && shortcut.take(element);
  }

  /** Moves from an element's start tag to its end tag. */
  public void skip() throws XMLStreamException {
    parser.skipElement();
  }

  /**
   * Moves from the start tag of an element without children to its end tag, and returns its text.
   */
  public String text() throws XMLStreamException {
    return parser.getElementText();
  }

  /** Returns the element's name, with its prefix if it has one. */
  public String name() {
    return parser.getLocalName();
  }

  /** Returns an attribute that the start tag must have. */
  public String attribute(String name) throws ReportException {
    String value = parser.getAttributeValue(null, name);
    if (value == null) {
      throw malformed("a <" + name() + "> has no " + name);
    }
    return value;
  }

  /** Returns an attribute of the start tag, or {@code absent}. */
  public String attribute(String name, String absent) {
    return requireNonNullElse(parser.getAttributeValue(null, name), absent);
  }

  /** Tells whether the start tag has an attribute. */
  public boolean has(String name) {
    return parser.getAttributeValue(null, name) != null;
  }

  /** Returns an attribute that the start tag must have, and that must be an {@code int}. */
  public int integer(String name) throws ReportException {
    String value = attribute(name);
    try {
      return Integer.parseInt(value.strip());
    } catch (NumberFormatException e) {
      throw malformed(
          "expected a whole number as " + name + " but found " + Diagnostic.quote(value));
    }
  }

  /** Returns an attribute that must be an {@code int}, or {@code absent}. */
  public int integer(String name, int absent) throws ReportException {
    return has(name) ? integer(name) : absent;
  }

  /** Returns an attribute that must be an execution count, in the source file at {@code path}. */
  public long count(String name, String path) throws ReportException {
    String text = attribute(name);
    try {
      return context.count(text, line(), path);
    } catch (ReportException e) {
      throw malformed(e.diagnostic().message()); // The same, with the column.
    }
  }

  /** Returns the line on which the current tag starts. */
  public long line() {
    return parser.getLocation().getLineNumber();
  }

  /** Returns the error for the current tag. */
  public ReportException malformed(String message) {
    return context.malformed(line(), parser.getLocation().getColumnNumber(), message);
  }

  /** Returns the error for going past a limit, on the line of the last tag or plain element. */
  public ReportException exceeded(Limit limit) {
    int line = parser.getLocationInfo().getCurrentLocation().getLineNumber();
    return context.limits().exceeded(limit, context.position(line, 0));
  }

  /** Returns the parser below the cursor, for a reader that needs its single events. */
  public XMLStreamReader events() {
    return parser;
  }
}
