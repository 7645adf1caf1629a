package dev.covbridge.jacoco;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.support.xml.XmlCursor;
import java.util.ArrayList;
import javax.xml.stream.XMLStreamException;

/** Reads {@code <class>} elements for their methods. */
final class JacocoClassParser {
  private final XmlCursor xml;
  private final ReadContext context;
  private final PlainJacocoCounter plain = new PlainJacocoCounter();
  private final PlainJacocoMethod plainMethod;

  JacocoClassParser(XmlCursor xml, ReadContext context) {
    this.xml = xml;
    this.context = context;
    this.plainMethod = new PlainJacocoMethod(context.limits().get(Limit.RECORD_LENGTH));
  }

  /** Reads from the class's start tag through its end tag. */
  JacocoClass parse() throws XMLStreamException, ReportException {
    String fullName = xml.attribute("name", "");
    String name = fullName.substring(fullName.lastIndexOf('/') + 1);
    JacocoClass parsed =
        new JacocoClass(name, xml.attribute("sourcefilename", ""), new ArrayList<>());
    while (true) {
      if (xml.take(plainMethod)) {
        add(parsed, plainMethod.name, plainMethod.descriptor, plainMethod.line, plainMethod.ran);
      } else if (!xml.take(plain)) { // The class's own counters are passed over.
        if (!xml.nextChild()) {
          return parsed;
        } else if (xml.name().equals("method")) {
          readMethod(parsed);
        } else {
          xml.skip();
        }
      }
    }
  }

  private void readMethod(JacocoClass owner) throws XMLStreamException, ReportException {
    String name = xml.attribute("name", "");
    String descriptor = xml.attribute("desc", "");
    int line;
    try {
      if (name.isEmpty()) {
        throw xml.malformed("a <method> has no name");
      }
      line = xml.integer("line", 0);
    } catch (ReportException e) {
      context.skipOrThrow(e);
      xml.skip();
      return;
    }
    add(owner, name, descriptor, line, readWhetherItRan());
  }

  private static void add(
      JacocoClass owner, String name, String descriptor, int line, boolean ran) {
    FunctionCoverage method =
        FunctionCoverage.of(
            descriptor.isEmpty() ? name : owner.name() + "." + name + descriptor,
            Math.max(1, line),
            ran ? 1 : 0);
    owner.methods().add(line < 1 ? method.withUnknownStart() : method);
  }

  /** Reads through the method's end tag. Kover writes no METHOD counter, so others count too. */
  private boolean readWhetherItRan() throws XMLStreamException, ReportException {
    boolean ran = false;
    while (true) {
      if (xml.take(plain)) {
        ran |= plain.showsARun();
      } else if (xml.nextChild()) {
        ran |= xml.name().equals("counter") && counterShowsARun();
        xml.skip();
      } else {
        return ran;
      }
    }
  }

  private boolean counterShowsARun() throws ReportException {
    try {
      return PlainJacocoCounter.TYPES_OF_CODE.contains(xml.attribute("type", ""))
          && SourcefileParser.amount(xml, context, "covered") > 0;
    } catch (ReportException e) {
      context.skipOrThrow(e);
      return false;
    }
  }
}
