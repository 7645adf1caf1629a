package dev.covbridge.jacoco;

import dev.covbridge.model.Ratio;
import dev.covbridge.support.xml.XmlWriter;
import javax.xml.stream.XMLStreamException;

/** The totals that end a method, a class, a source file, a package or the report. */
record JacocoCounters(Ratio lines, Ratio branches, Ratio methods) {
  static final JacocoCounters NONE = new JacocoCounters(Ratio.NONE, Ratio.NONE, Ratio.NONE);

  JacocoCounters plus(JacocoCounters other) {
    return new JacocoCounters(
        lines.plus(other.lines), branches.plus(other.branches), methods.plus(other.methods));
  }

  /** Writes those that count anything. Each line stands for one instruction. */
  void write(XmlWriter xml) throws XMLStreamException {
    write(xml, "INSTRUCTION", lines);
    write(xml, "BRANCH", branches);
    write(xml, "LINE", lines);
    write(xml, "METHOD", methods);
  }

  private static void write(XmlWriter xml, String type, Ratio ratio) throws XMLStreamException {
    if (ratio.total() > 0) {
      xml.start("counter").attribute("type", type);
      xml.attribute("missed", ratio.missed()).attribute("covered", ratio.covered()).end();
    }
  }
}
