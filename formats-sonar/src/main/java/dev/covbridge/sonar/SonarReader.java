package dev.covbridge.sonar;

import dev.covbridge.format.FormatReader;
import dev.covbridge.format.ReadContext;
import dev.covbridge.support.xml.XmlDocument;
import java.io.IOException;
import java.io.InputStream;

/** Reads one document of generic coverage XML. */
final class SonarReader implements FormatReader {
  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    XmlDocument.read(in, context, "coverage", xml -> new SonarParser(xml, context).parse());
  }
}
