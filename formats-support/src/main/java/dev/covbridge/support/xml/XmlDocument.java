package dev.covbridge.support.xml;

import static java.util.Objects.requireNonNullElse;

import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Reads the XML document of a stream, and words Woodstox's failures. */
public final class XmlDocument {
  /** Reads a document. */
  public interface Body {
    /** Reads from the root's start tag, where {@code xml} stands. */
    void read(XmlCursor xml) throws IOException, XMLStreamException;
  }

  private XmlDocument() {}

  /**
   * Gives the root, which must be named {@code root}, to {@code body}. What that leaves unread must
   * still be well-formed.
   */
  public static void read(InputStream in, ReadContext context, String root, Body body)
      throws IOException {
    XMLStreamReader2 parser = null;
    try {
      parser = XmlParsers.open(in, context);
      while (!parser.isStartElement()) {
        parser.next();
      }
      XmlCursor xml = new XmlCursor(parser, context);
      if (!xml.name().equals(root)) {
        throw xml.malformed(
            "expected the root element <" + root + "> but found <" + xml.name() + ">");
      }
      body.read(xml);
      while (parser.hasNext()) {
        parser.next();
      }
      parser.close();
    } catch (XMLStreamException e) {
      throw explain(e, parser == null ? null : parser.getLocation(), context);
    }
  }

  private static IOException explain(
      Exception failure, @Nullable Location fallback, ReadContext context) {
    Location at = fallback;
    String message = "";
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof IOException io) {
        return io;
      }
      if (cause instanceof XMLStreamException xml && xml.getLocation() != null) {
        at = xml.getLocation();
      }
      message = requireNonNullElse(cause.getMessage(), message);
    }
    message = message.lines().findFirst().orElse("").strip();
    long line = at == null ? 1 : at.getLineNumber();
    long column = at == null ? 0 : at.getColumnNumber();
    if (message.matches("Maximum .* limit .* [Ee]xceeded.*|Text size limit .*")) {
      return context
          .limits()
          .exceeded(
              message.contains("Depth") ? Limit.NESTING_DEPTH : Limit.RECORD_LENGTH,
              context.position(line, column));
    }
    boolean cutOff =
        message.contains("Unexpected EOF") || message.contains("Unexpected end of input");
    return context.malformed(
        line, column, (cutOff ? "the XML is cut off: " : "not well-formed XML: ") + message);
  }
}
