package dev.covbridge.jacoco;

import dev.covbridge.format.FormatReader;
import dev.covbridge.format.ReadContext;
import dev.covbridge.support.xml.XmlDocument;
import java.io.IOException;
import java.io.InputStream;

/** Reads one JaCoCo document. */
final class JacocoReader implements FormatReader {
  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    XmlDocument.read(in, context, "report", xml -> new JacocoReportParser(xml, context).parse());
  }
}
