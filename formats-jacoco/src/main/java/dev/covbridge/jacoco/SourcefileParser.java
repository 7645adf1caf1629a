package dev.covbridge.jacoco;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Ratio;
import dev.covbridge.support.scan.ImpliedItemLimit;
import dev.covbridge.support.xml.XmlCursor;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;

/** Reads {@code <sourcefile>} elements for their lines and branches. */
final class SourcefileParser {
  private final XmlCursor xml;
  private final ReadContext context;
  private final ImpliedItemLimit implied;
  private final int mostBranches;
  private final PlainJacocoLine plain = new PlainJacocoLine();
  private final PlainJacocoCounter total = new PlainJacocoCounter();
  private final Lines.Builder lines = Lines.builder();
  private final Map<Integer, Ratio> branchesByLine = new TreeMap<>();
  private int entries;

  SourcefileParser(XmlCursor xml, ReadContext context) {
    this.xml = xml;
    this.context = context;
    this.implied = new ImpliedItemLimit(context);
    this.mostBranches = context.limits().get(Limit.BRANCHES_PER_LINE);
  }

  /** Returns an attribute that counts instructions, branches or methods; 0 if it is absent. */
  static long amount(XmlCursor xml, ReadContext context, String name) throws ReportException {
    try {
      return xml.has(name) ? context.count(xml.attribute(name), xml.line(), "") : 0;
    } catch (ReportException e) {
      throw xml.malformed(
          "expected a number as " + name + " but found " + Diagnostic.quote(xml.attribute(name)));
    }
  }

  /** Reads from the start tag through the end tag, and returns a file that has this bare name. */
  FileCoverage parse(String name) throws XMLStreamException, ReportException {
    lines.clear();
    branchesByLine.clear();
    entries = 0;
    while (true) {
      if (xml.take(plain)) {
        add(plain.number, plain.coveredInstructions, plain.missedBranches, plain.coveredBranches);
      } else if (!xml.take(total)) { // The file's counters are passed over.
        if (!xml.nextChild()) {
          return assemble(name);
        } else if (xml.name().equals("line")) {
          readLine();
        }
        xml.skip();
      }
    }
  }

  private void readLine() throws ReportException {
    int number;
    long coveredInstructions;
    long missedBranches;
    long coveredBranches;
    try {
      number = xml.integer("nr");
      coveredInstructions = amount(xml, context, "ci");
      missedBranches = amount(xml, context, "mb");
      coveredBranches = amount(xml, context, "cb");
    } catch (ReportException e) {
      context.skipOrThrow(e);
      return;
    }
    if (number < 1) {
      warnOfDrop("there is no line " + number);
    } else if (!xml.has("mi") && !xml.has("ci")) {
      warnOfDrop("with neither mi nor ci, it does not say whether line " + number + " ran");
    } else {
      add(number, coveredInstructions, missedBranches, coveredBranches);
    }
  }

  private void warnOfDrop(String reason) {
    context.warn(Kind.DROPPED_RECORD, xml.line(), "dropped a <line>: " + reason);
  }

  /** The branches of a line that is listed again add up, as they do in the producer's totals. */
  private void add(int number, long coveredInstructions, long missedBranches, long coveredBranches)
      throws ReportException {
    entries++;
    lines.add(number, coveredInstructions > 0 ? 1 : 0);
    implied.listed(1);
    if (missedBranches == 0 && coveredBranches == 0) {
      return;
    }
    if (missedBranches > mostBranches - coveredBranches) {
      throw xml.exceeded(Limit.BRANCHES_PER_LINE);
    }
    Ratio branches = new Ratio(coveredBranches, missedBranches + coveredBranches);
    if (branchesByLine.merge(number, branches, Ratio::plus).total() > mostBranches) {
      throw xml.exceeded(Limit.BRANCHES_PER_LINE);
    }
    implied.implied(branches.total(), 0);
  }

  private FileCoverage assemble(String name) {
    BranchTallies.Builder tallies = BranchTallies.builder();
    branchesByLine.forEach(
        (line, ratio) -> tallies.add(line, (int) ratio.covered(), (int) ratio.total()));
    Lines summed = lines.build();
    return FileCoverage.builder(name)
        .ranOrNot(true)
        .lines(summed.size() == entries ? summed : atMostOnce(summed))
        .talliedBranches(tallies.build())
        .build();
  }

  private static Lines atMostOnce(Lines lines) {
    return lines.withCounts(
        IntStream.range(0, lines.size()).mapToLong(i -> Math.min(1, lines.count(i))).toArray());
  }
}
