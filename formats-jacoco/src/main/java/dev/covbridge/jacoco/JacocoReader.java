package dev.covbridge.jacoco;

import dev.covbridge.format.FormatReader;
import dev.covbridge.format.ReadContext;
import dev.covbridge.internal.place.Checkout;
import dev.covbridge.internal.place.Placer;
import dev.covbridge.support.parallel.OrderedWork;
import dev.covbridge.support.xml.XmlCursor;
import dev.covbridge.support.xml.XmlDocument;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads reports. While some packages become files, an idle thread parses on. */
final class JacocoReader implements FormatReader {
  /** What it learnt of the sources serves one report after the other. */
  private @Nullable DeclaredPackages declared;

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    XmlDocument.read(in, context, "report", xml -> read(xml, context));
  }

  private void read(XmlCursor xml, ReadContext context) throws IOException, XMLStreamException {
    Checkout checkout = ((Placer) context).checkout();
    if (declared == null || !declared.checkout().equals(checkout)) {
      declared = new DeclaredPackages(checkout);
    }
    String name = xml.attribute("name", "");
    PackageFileFinder finder = new PackageFileFinder(context, declared);
    JacocoReportParser parser = new JacocoReportParser(xml, context);
    JacocoFileAssembly files = new JacocoFileAssembly(context, finder);
    try (OrderedWork<List<JacocoPackage>> work = new OrderedWork<>(context.parallelism())) {
      for (List<JacocoPackage> some = parser.next(); !some.isEmpty(); some = work.next()) {
        work.add(parser::next);
        some.forEach(files::add);
      }
    }
    finder.finish(name);
    parser.checkEnd();
    files.finish(parser.statedTotals());
  }
}
