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
  /** Whether a method ran, and how many lines it has. */
  private record Counters(boolean ran, long lines) {}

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
        add(
            parsed,
            plainMethod.name,
            plainMethod.descriptor,
            plainMethod.line,
            new Counters(plainMethod.ran, plainMethod.lines));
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
    add(owner, name, descriptor, line, readCounters());
  }

  private static void add(
      JacocoClass owner, String name, String descriptor, int line, Counters counters) {
    FunctionCoverage method =
        FunctionCoverage.of(
                descriptor.isEmpty() ? name : owner.name() + "." + name + descriptor,
                Math.max(1, line),
                counters.ran() ? 1 : 0)
            .withLineTotal((int) Math.min(counters.lines(), Integer.MAX_VALUE));
    owner
        .methods()
        .add(
            line < 1
                ? method.withUnknownStart()
                : isAnonymous(owner.name(), name) ? method.asAnonymous(0) : method);
  }

  /** Knows the lambdas of Java, Kotlin and Scala, and classes such as {@code Cart$1}. */
  private static boolean isAnonymous(String className, String method) {
    int dollar = className.lastIndexOf('$');
    return method.contains("lambda$")
        || method.contains("$lambda")
        || method.startsWith("$anonfun$")
        || (dollar >= 0
            && dollar + 1 < className.length()
            && Character.isDigit(className.charAt(dollar + 1))
            && Character.isDigit(className.charAt(className.length() - 1)));
  }

  /** Reads through the method's end tag. Kover writes no METHOD counter, so others count too. */
  private Counters readCounters() throws XMLStreamException, ReportException {
    boolean ran = false;
    long lines = 0;
    while (true) {
      if (xml.take(plain)) {
        ran |= plain.showsARun();
        lines += plain.lines();
      } else if (xml.nextChild()) {
        String type = xml.name().equals("counter") ? xml.attribute("type", "") : "";
        long covered = PlainJacocoCounter.TYPES_OF_CODE.contains(type) ? covered() : 0;
        ran |= covered > 0;
        lines += type.equals("LINE") ? covered + missed() : 0;
        xml.skip();
      } else {
        return new Counters(ran, lines);
      }
    }
  }

  private long covered() throws ReportException {
    try {
      return SourcefileParser.amount(xml, context, "covered");
    } catch (ReportException e) {
      context.skipOrThrow(e);
      return 0;
    }
  }

  /** No total depends on it, so an odd value is no error. */
  private long missed() {
    String missed = xml.attribute("missed", "");
    return missed.matches("[0-9]{1,9}") ? Long.parseLong(missed) : 0;
  }
}
