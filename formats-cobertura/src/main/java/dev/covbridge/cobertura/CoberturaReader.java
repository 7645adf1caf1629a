package dev.covbridge.cobertura;

import dev.covbridge.format.FormatReader;
import dev.covbridge.format.ReadContext;
import dev.covbridge.support.xml.XmlDocument;
import jakarta.xml.bind.JAXBException;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLStreamException;

/** Reads one Cobertura document. */
final class CoberturaReader implements FormatReader {
  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    XmlDocument.read(
        in,
        context,
        "coverage",
        xml -> {
          try {
            new DocumentParser(xml, context).parse();
          } catch (JAXBException e) {
            // It wraps the parser's failures, which XmlDocument words.
            throw new XMLStreamException(e);
          }
        });
  }
}
