package dev.covbridge.cobertura;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Feature;
import dev.covbridge.format.ReadContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.support.xml.XmlCursor;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks a document and has JAXB bind one class at a time. Classes are kept, compactly, to the end:
 * the sources may come last, and a file's classes may lie in several packages.
 */
final class DocumentParser {
  private static final Set<String> OWN_ELEMENTS = Set.of("packages", "sources", "class");

  private final XmlCursor cursor;
  private final XMLStreamReader xml;
  private final ReadContext context;
  private final LinesInterceptingReader lineLists;
  private final SourceFolders folders;
  private final List<ClassElement> classes = new ArrayList<>();
  private @Nullable Unmarshaller unmarshaller;
  private boolean hasOwnElements;
  private boolean hasElements;

  DocumentParser(XmlCursor cursor, ReadContext context) {
    this.cursor = cursor;
    this.xml = cursor.events();
    this.context = context;
    this.lineLists = new LinesInterceptingReader(cursor, context);
    this.folders = new SourceFolders(context);
  }

  void parse() throws XMLStreamException, JAXBException, ReportException {
    long statedLines = stated("lines-valid");
    long statedBranches = stated("branches-valid");
    xml.next();
    while (xml.hasNext()) {
      step();
    }
    if (hasElements && !hasOwnElements) {
      throw context.malformed(
          0, 0, "not Cobertura XML: <coverage> holds neither <packages> nor <sources>");
    }

    Map<String, List<ClassElement>> byPath = new LinkedHashMap<>();
    for (ClassElement element : classes) {
      byPath
          .computeIfAbsent(folders.pathOf(element.filename), path -> new ArrayList<>(1))
          .add(element);
    }
    long lines = 0;
    long branches = 0;
    for (Map.Entry<String, List<ClassElement>> each : byPath.entrySet()) {
      FileCoverage file = FileAssembly.of(each.getKey(), each.getValue(), context);
      lines += file.lines().size();
      branches +=
          Math.max(
              file.talliedBranches().ratio().total(),
              each.getValue().stream()
                  .mapToLong(element -> element.lines.branches.ratio().total())
                  .sum());
      folders.handOver(file);
    }
    folders.finish();
    checkLines(statedLines, lines);
    context.unlisted(Feature.BRANCHES, statedBranches - branches);
  }

  private void step() throws XMLStreamException, JAXBException, ReportException {
    String name = xml.isStartElement() ? xml.getLocalName() : "";
    hasOwnElements |= OWN_ELEMENTS.contains(name);
    hasElements |= !name.isEmpty();
    switch (name) {
      case "class" -> bindClass();
      case "source" -> folders.add(xml.getElementText());
      case "project", "line" ->
          throw cursor.malformed(
              "not Cobertura XML: <" + xml.getLocalName() + "> lies outside every <class>");
      default -> xml.next();
    }
  }

  /** Leaves the parser on the event after the class. */
  private void bindClass() throws JAXBException, ReportException {
    ReportException nameless =
        cursor.attribute("filename", "").isBlank()
            ? cursor.malformed("a <class> has no filename")
            : null;
    if (unmarshaller == null) {
      unmarshaller = JaxbBinding.context().createUnmarshaller();
      unmarshaller.setListener(lineLists.listener());
    }
    ClassElement element =
        unmarshaller.unmarshal(lineLists.enterClass(), ClassElement.class).getValue();
    element.lines = lineLists.ofClass();
    if (nameless == null) {
      classes.add(element);
    } else {
      context.skipOrThrow(nameless);
    }
  }

  private long stated(String total) {
    String text = cursor.attribute(total, "");
    return text.matches("[0-9]{1,18}") ? Long.parseLong(text) : 0;
  }

  /** A producer may total the lines of its classes, of its methods, or of both. */
  private void checkLines(long stated, long distinct) {
    long listed =
        Math.max(
            distinct,
            Math.max(lineLists.methodEntries(), lineLists.entries() - lineLists.methodEntries()));
    if (classes.isEmpty()) {
      context.warn(Kind.EMPTY_INPUT, 0, "the report has no classes, so it is empty");
    } else if (stated > listed && stated != lineLists.entries()) {
      context.warn(
          Kind.INCOMPLETE_INPUT,
          0,
          "lines-valid says "
              + stated
              + " but only "
              + listed
              + " lines are listed; its producer lost some");
    }
  }
}
