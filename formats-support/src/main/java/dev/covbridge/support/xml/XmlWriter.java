package dev.covbridge.support.xml;

import dev.covbridge.format.WriteContext;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a document of elements and attributes, each start tag on its own line. For one thread. */
public final class XmlWriter {
  /** Writes a document. */
  public interface Body {
    /** Writes from the document type or the root's start through the root's end. */
    void write(XmlWriter xml) throws IOException, XMLStreamException;
  }

  private final XMLStreamWriter xml;
  private final WriteContext context;

  private XmlWriter(XMLStreamWriter xml, WriteContext context) {
    this.xml = xml;
    this.context = context;
  }

  /** Opens the output, and writes the XML declaration and then {@code body}. */
  public static void write(WriteContext context, Body body) throws IOException {
    try (OutputStream out = new BufferedOutputStream(context.open(), 1 << 16)) {
      XMLStreamWriter xml = XmlWriteSupport.writer(out);
      xml.writeProcessingInstruction("xml", "version=\"1.0\" encoding=\"UTF-8\"");
      body.write(new XmlWriter(xml, context));
      xml.writeCharacters("\n");
      xml.close();
    } catch (XMLStreamException e) {
      throw XmlWriteSupport.failure(e);
    }
  }

  /** Writes a whole {@code <!DOCTYPE ...>} as it is given. */
  public void doctype(String declaration) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeDTD(declaration);
  }

  /** Starts an element. */
  public XmlWriter start(String name) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(name);
    return this;
  }

  /** Adds the user's text as an attribute. What XML cannot hold is replaced, with a warning. */
  public XmlWriter attribute(String name, String text) throws XMLStreamException {
    xml.writeAttribute(name, XmlWriteSupport.legal(text, context));
    return this;
  }

  /** Adds a number as an attribute. */
  public XmlWriter attribute(String name, long number) throws XMLStreamException {
    xml.writeAttribute(name, Long.toString(number));
    return this;
  }

  /** Ends the innermost element; with {@code />} if it has no children. */
  public void end() throws XMLStreamException {
    xml.writeEndElement();
  }
}
