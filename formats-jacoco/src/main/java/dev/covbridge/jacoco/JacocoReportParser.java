package dev.covbridge.jacoco;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.support.xml.XmlCursor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Walks the groups of a report, and gives its packages a few at a time. */
final class JacocoReportParser {
  private static final int FILES_AT_A_TIME = 256;

  private final XmlCursor xml;
  private final ReadContext context;
  private final JacocoClassParser classParser;
  private final SourcefileParser sourcefileParser;
  private final List<String> openGroups = new ArrayList<>();
  private final Map<String, Ratio> statedTotals = new HashMap<>();
  private List<JacocoPackage> packages = new ArrayList<>();
  private int filesHeld;
  private boolean ended;
  private @Nullable Exception failure;

  /** Creates a parser that stands on the root's start tag. */
  JacocoReportParser(XmlCursor xml, ReadContext context) {
    this.xml = xml;
    this.context = context;
    this.classParser = new JacocoClassParser(xml, context);
    this.sourcefileParser = new SourcefileParser(xml, context);
  }

  /** Returns the next packages. After the root's end tag or an error there are none. */
  List<JacocoPackage> next() {
    packages = new ArrayList<>();
    filesHeld = 0;
    try {
      while (!ended && filesHeld < FILES_AT_A_TIME) {
        if (xml.nextChild()) {
          readChild();
        } else if (openGroups.isEmpty()) {
          ended = true;
        } else {
          openGroups.remove(openGroups.size() - 1);
        }
      }
    } catch (XMLStreamException | ReportException e) {
      failure = e;
      ended = true;
    }
    return packages;
  }

  /** Throws the error that ended the packages, if one did. */
  void checkEnd() throws XMLStreamException, ReportException {
    if (failure instanceof XMLStreamException e) {
      throw e;
    }
    if (failure instanceof ReportException e) {
      throw e;
    }
  }

  /** Returns the totals that the root states. One that it lacks is of nothing. */
  JacocoCounters statedTotals() {
    return new JacocoCounters(statedTotal("LINE"), statedTotal("BRANCH"), statedTotal("METHOD"));
  }

  private Ratio statedTotal(String type) {
    return statedTotals.getOrDefault(type, Ratio.NONE);
  }

  private void readChild() throws XMLStreamException, ReportException {
    switch (xml.name()) {
      case "group" -> openGroups.add(xml.attribute("name", ""));
      case "package" -> readPackage();
      case "counter" -> readTotal();
      case "class", "sourcefile", "line" ->
          skipOrThrow("a <" + xml.name() + "> lies outside every <package>");
      default -> xml.skip();
    }
  }

  private void readPackage() throws XMLStreamException, ReportException {
    String packageName = xml.attribute("name", "");
    List<JacocoClass> classes = new ArrayList<>();
    List<FileCoverage> files = new ArrayList<>();
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "class" -> classes.add(classParser.parse());
        case "sourcefile" -> readSourcefile(files);
        case "package", "group", "line" ->
            skipOrThrow("a <" + xml.name() + "> lies directly in a <package>");
        default -> xml.skip();
      }
    }
    packages.add(new JacocoPackage(List.copyOf(openGroups), packageName, classes, files));
    filesHeld += 1 + files.size();
  }

  private void readSourcefile(List<FileCoverage> files) throws XMLStreamException, ReportException {
    String name = xml.attribute("name", "");
    if (name.isBlank()) {
      skipOrThrow("a <sourcefile> has no name");
      return;
    }
    FileCoverage file = sourcefileParser.parse(name);
    if (file.lines().size() > 0) {
      files.add(file);
    }
  }

  /** Totals are recounted. The root's serve only to tell what the report does not list. */
  private void readTotal() throws XMLStreamException {
    String type = xml.attribute("type", "");
    if (openGroups.isEmpty() && List.of("LINE", "BRANCH", "METHOD").contains(type)) {
      statedTotals.put(type, new Ratio(stated("covered"), stated("missed") + stated("covered")));
    }
    xml.skip();
  }

  private long stated(String attribute) {
    String text = xml.attribute(attribute, "");
    return text.matches("[0-9]{1,18}") ? Long.parseLong(text) : 0;
  }

  private void skipOrThrow(String message) throws XMLStreamException, ReportException {
    context.skipOrThrow(xml.malformed(message));
    xml.skip();
  }
}
