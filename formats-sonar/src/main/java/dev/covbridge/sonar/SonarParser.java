package dev.covbridge.sonar;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.support.scan.ImpliedItemLimit;
import dev.covbridge.support.xml.XmlCursor;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** Steps through one document, and hands over each {@code <file>} as it ends. For one thread. */
final class SonarParser {
  private final XmlCursor xml;
  private final ReadContext context;
  private final ImpliedItemLimit implied;
  private final int mostBranches;
  private final PlainLineToCover plain = new PlainLineToCover();
  private final Map<String, CoveredLines> coveredByFile = new HashMap<>();
  private final Lines.Builder lines = Lines.builder();
  private BranchTallies.Builder tallies = BranchTallies.builder();

  SonarParser(XmlCursor xml, ReadContext context) {
    this.xml = xml;
    this.context = context;
    this.implied = new ImpliedItemLimit(context);
    this.mostBranches = context.limits().get(Limit.BRANCHES_PER_LINE);
  }

  void parse() throws IOException, XMLStreamException {
    String version = xml.attribute("version", "");
    if (!version.equals("1")) {
      context.warn(
          Kind.UNKNOWN_VERSION,
          xml.line(),
          "expected version 1 but found "
              + (version.isEmpty() ? "none" : Diagnostic.quote(version))
              + "; read as version 1");
    }
    while (xml.nextChild()) {
      if (xml.name().equals("file")) {
        readFile();
      } else {
        skipUnknown();
      }
    }
  }

  private void readFile() throws IOException, XMLStreamException {
    String path = xml.attribute("path", "");
    if (path.isEmpty()) {
      context.skipOrThrow(xml.malformed("a <file> has no path"));
      xml.skip();
      return;
    }
    lines.clear();
    tallies = BranchTallies.builder();
    while (true) {
      if (xml.take(plain)) {
        add(plain.number, plain.covered, plain.taken, plain.total);
      } else if (!xml.nextChild()) {
        break;
      } else if (xml.name().equals("lineToCover")) {
        readLine(path);
        xml.skip();
      } else {
        skipUnknown();
      }
    }
    FileIdentity files = context.files();
    CoveredLines covered =
        coveredByFile.computeIfAbsent(files.key(files.locate(path)), key -> new CoveredLines());
    context.add(
        FileCoverage.builder(path)
            .ranOrNot(true)
            .lines(covered.countOnce(lines.build()))
            .talliedBranches(tallies.build())
            .build());
  }

  private void readLine(String path) throws ReportException {
    int number;
    boolean covered;
    int taken;
    int total;
    try {
      number = xml.integer("lineNumber");
      covered = isCovered();
      taken = branchFigure("coveredBranches");
      total = branchFigure("branchesToCover");
    } catch (ReportException e) {
      context.skipOrThrow(e);
      return;
    }
    if (number < 1) {
      context.warn(
          Kind.DROPPED_RECORD,
          xml.line(),
          "skipped line " + number + " of " + path + ": lines count from 1");
      return;
    }
    if (taken > total) {
      context.warn(
          Kind.INEXACT_COUNT,
          xml.line(),
          path
              + ":"
              + number
              + " has "
              + taken
              + " of "
              + total
              + " branches covered; took "
              + total);
    }
    add(number, covered, Math.min(taken, total), total);
  }

  private boolean isCovered() throws ReportException {
    String value = xml.attribute("covered");
    return switch (value.strip().toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default ->
          throw xml.malformed(
              "expected true or false as covered but found " + Diagnostic.quote(value));
    };
  }

  private int branchFigure(String name) throws ReportException {
    int figure = xml.integer(name, 0);
    if (figure < 0) {
      throw xml.malformed("expected 0 or more as " + name + " but found " + figure);
    }
    return figure;
  }

  private void add(int number, boolean covered, int taken, int total) throws ReportException {
    lines.add(number, covered ? 1 : 0);
    if (total > mostBranches) {
      throw xml.exceeded(Limit.BRANCHES_PER_LINE);
    }
    if (total > 0) {
      implied.listed(1);
      implied.implied(total, 0);
      tallies.add(number, taken, total);
    }
  }

  private void skipUnknown() throws XMLStreamException {
    context.warn(
        Kind.UNKNOWN_TEXT,
        xml.line(),
        "skipped the unknown element " + Diagnostic.quote(xml.name()));
    xml.skip();
  }
}
