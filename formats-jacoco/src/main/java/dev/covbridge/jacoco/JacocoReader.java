package dev.covbridge.jacoco;

import dev.covbridge.format.FormatReader;
import dev.covbridge.format.ReadContext;
import dev.covbridge.support.parallel.OrderedWork;
import dev.covbridge.support.xml.XmlCursor;
import dev.covbridge.support.xml.XmlDocument;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** Reads reports. While the sources of some packages are looked up, an idle thread parses on. */
final class JacocoReader implements FormatReader {
  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    XmlDocument.read(in, context, "report", xml -> read(xml, context));
  }

  private static void read(XmlCursor xml, ReadContext context)
      throws IOException, XMLStreamException {
    JacocoReportParser parser = new JacocoReportParser(xml, context);
    JacocoFileAssembly files = new JacocoFileAssembly(context);
    try (OrderedWork<List<JacocoPackage>> work = new OrderedWork<>(context.parallelism())) {
      for (List<JacocoPackage> some = parser.next(); !some.isEmpty(); some = work.next()) {
        work.add(parser::next);
        some.forEach(files::add);
      }
    }
    parser.checkEnd();
    files.finish(parser.statedTotals());
  }
}
