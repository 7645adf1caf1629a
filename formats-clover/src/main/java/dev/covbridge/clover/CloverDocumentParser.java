package dev.covbridge.clover;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.support.scan.ImpliedItemLimit;
import dev.covbridge.support.xml.XmlCursor;
import dev.covbridge.support.xml.XmlDocument;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLStreamException;

/** Walks the projects, packages and files of one document, and hands over each file as it ends. */
final class CloverDocumentParser {
  private final XmlCursor xml;
  private final ReadContext context;
  private final ImpliedItemLimit implied;
  private final CloverMetricsCheck metricsCheck = new CloverMetricsCheck();

  /**
   * OpenClover and Istanbul state the time in milliseconds, the others in seconds. Nothing else
   * tells OpenClover from ReportGenerator, which claims one of its versions.
   */
  private final boolean timedInMilliseconds;

  private boolean hasFiles;

  private CloverDocumentParser(XmlCursor xml, ReadContext context) {
    this.xml = xml;
    this.context = context;
    this.implied = new ImpliedItemLimit(context);
    this.timedInMilliseconds = xml.attribute("generated", "").strip().matches("[0-9]{13}");
  }

  static void read(InputStream in, ReadContext context) throws IOException {
    XmlDocument.read(in, context, "coverage", xml -> new CloverDocumentParser(xml, context).root());
  }

  private void root() throws ReportException, XMLStreamException {
    boolean isClover = false;
    while (xml.nextChild()) {
      isClover |= xml.name().equals("project") || xml.name().equals("testproject");
      if (xml.name().equals("project")) {
        filesAndPackages();
      } else {
        xml.skip();
      }
    }
    if (!isClover) {
      throw xml.malformed("expected Clover XML, but the <coverage> has no <project>");
    }
    if (!hasFiles) {
      context.warn(Kind.EMPTY_INPUT, 0, "the report lists no file with lines");
    }
    metricsCheck.report(context);
  }

  /** Until 2018, Istanbul left {@code <metrics>} open around the packages and files. */
  private void filesAndPackages() throws ReportException, XMLStreamException {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "package", "metrics" -> filesAndPackages();
        case "file" -> file();
        default -> xml.skip();
      }
    }
  }

  private void file() throws ReportException, XMLStreamException {
    String path = xml.attribute(xml.attribute("path", "").isEmpty() ? "name" : "path", "");
    if (path.isEmpty()) {
      context.skipOrThrow(xml.malformed("a <file> has neither a path nor a name"));
      xml.skip();
      return;
    }
    CloverLineParser lines = new CloverLineParser(xml, context, implied, path, timedInMilliseconds);
    CloverMetrics metrics = CloverMetrics.NONE;
    boolean hasLines = false;
    while (xml.nextChild()) {
      if (xml.name().equals("line")) {
        hasLines = true;
        try {
          lines.read();
        } catch (ReportException e) {
          context.skipOrThrow(e);
        }
      } else if (xml.name().equals("metrics")) {
        metrics = CloverMetrics.at(xml);
      }
      xml.skip();
    }
    FileCoverage file = lines.build();
    if (hasLines) {
      context.add(file);
      hasFiles = true;
    }
    if (!hasLines && metrics.statements() > 0) {
      metricsCheck.addFileWithoutLines(path);
    } else {
      metricsCheck.compare(metrics, file, lines.isPhp());
    }
  }
}
