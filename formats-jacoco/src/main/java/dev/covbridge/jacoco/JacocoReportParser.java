package dev.covbridge.jacoco;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Feature;
import dev.covbridge.format.ReadContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.support.xml.XmlCursor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** Walks the groups and packages of a report, and holds one package at a time. */
final class JacocoReportParser {
  private final XmlCursor xml;
  private final ReadContext context;
  private final JacocoClassParser classParser;
  private final SourcefileParser sourcefileParser;
  private final PackageFileFinder finder;
  private final List<String> openGroups = new ArrayList<>();
  private final Map<String, Long> statedTotals = new HashMap<>();
  private long listedBranches;
  private long listedMethods;
  private long keptMethods;
  private boolean hasFiles;

  JacocoReportParser(XmlCursor xml, ReadContext context) {
    this.xml = xml;
    this.context = context;
    this.classParser = new JacocoClassParser(xml, context);
    this.sourcefileParser = new SourcefileParser(xml, context);
    this.finder = new PackageFileFinder(context);
  }

  /** Reads from the root's start tag through its end tag. */
  void parse() throws XMLStreamException, ReportException {
    while (true) {
      if (xml.nextChild()) {
        readChild();
      } else if (openGroups.isEmpty()) {
        break;
      } else {
        openGroups.remove(openGroups.size() - 1);
      }
    }
    finder.noteMissingSources();
    tellWhatIsLacking();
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
    classes.forEach(each -> listedMethods += each.methods().size());
    MethodsByFile methods = new MethodsByFile(classes, files);
    for (FileCoverage file : files) {
      List<FunctionCoverage> functions = context.originalNames(methods.take(file));
      String path = finder.pathOf(openGroups, packageName, file);
      context.add(file.toBuilder().path(path).functions(functions).build());
      keptMethods += functions.size();
      listedBranches += file.talliedBranches().ratio().total();
      hasFiles = true;
    }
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
    if (openGroups.isEmpty() && (type.equals("BRANCH") || type.equals("METHOD"))) {
      statedTotals.put(type, stated("missed") + stated("covered"));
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

  private void tellWhatIsLacking() {
    long dropped = listedMethods - keptMethods;
    if (dropped > 0) {
      String message =
          "dropped "
              + (dropped == 1 ? "1 method" : dropped + " methods")
              + " of classes that have no source file with lines; compile them with javac -g";
      context.warn(Kind.DROPPED_RECORD, 0, message);
    } else if (!hasFiles) {
      context.warn(Kind.EMPTY_INPUT, 0, "the report has no lines, so it is empty");
    }
    context.unlisted(Feature.BRANCHES, statedTotals.getOrDefault("BRANCH", 0L) - listedBranches);
    context.unlisted(Feature.FUNCTIONS, statedTotals.getOrDefault("METHOD", 0L) - listedMethods);
  }
}
