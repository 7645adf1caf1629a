package dev.covbridge.cobertura;

import dev.covbridge.Covbridge;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.Ratio;
import dev.covbridge.support.write.ByteBuilder;
import dev.covbridge.support.xml.XmlOutput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Writes the elements around the classes of one complete report. */
final class DocumentWriter {
  private final Counting out;
  private final XMLStreamWriter xml;
  private final WriteContext context;
  private final Map<String, Sum> packages = new HashMap<>();
  private @Nullable String openPackage;

  private static final class Sum {
    Ratio lines = Ratio.NONE;
    Ratio branches = Ratio.NONE;

    void add(Ratio moreLines, Ratio moreBranches) {
      lines = lines.plus(moreLines);
      branches = branches.plus(moreBranches);
    }
  }

  /** Starts the report of {@code classes}, which must then be added in their order. */
  DocumentWriter(
      OutputStream stream,
      String root,
      List<PlannedClass> classes,
      WriteContext context,
      boolean isPart)
      throws IOException {
    this.out = new Counting(stream);
    this.context = context;
    Sum all = new Sum();
    for (PlannedClass planned : classes) {
      packages
          .computeIfAbsent(planned.packageName(), name -> new Sum())
          .add(planned.lines().ratio(), planned.branches().ratio());
    }
    packages.values().forEach(sum -> all.add(sum.lines, sum.branches));
    try {
      xml = XmlOutput.writer(out);
      xml.writeProcessingInstruction("xml", "version=\"1.0\" encoding=\"UTF-8\"");
      if (isPart) {
        xml.writeCharacters("\n");
        xml.writeComment(CoberturaFormat.PART_MARK);
      }
      writeRoot(all, root);
    } catch (XMLStreamException e) {
      throw XmlOutput.failure(e);
    }
  }

  void add(PlannedClass planned, ByteBuilder element) throws IOException {
    if (!planned.packageName().equals(openPackage)) {
      startPackage(planned.packageName());
    }
    element.writeTo(out);
  }

  /** Ends the report, and returns its size. */
  long finish() throws IOException {
    if (openPackage == null) {
      startPackage("root"); // Jenkins refuses a report without a package.
    }
    try {
      endPackage();
      xml.writeCharacters("\n");
      xml.writeEndElement();
      xml.writeEndElement();
      xml.writeCharacters("\n");
      xml.flush();
    } catch (XMLStreamException e) {
      throw XmlOutput.failure(e);
    }
    out.drain();
    return out.size;
  }

  private void writeRoot(Sum all, String root) throws XMLStreamException {
    start("coverage");
    xml.writeAttribute("line-rate", all.lines.total() == 0 ? "0" : Rates.of(all.lines));
    xml.writeAttribute("branch-rate", all.branches.total() == 0 ? "0" : Rates.of(all.branches));
    xml.writeAttribute("lines-covered", Long.toString(all.lines.covered()));
    xml.writeAttribute("lines-valid", Long.toString(all.lines.total()));
    xml.writeAttribute("branches-covered", Long.toString(all.branches.covered()));
    xml.writeAttribute("branches-valid", Long.toString(all.branches.total()));
    xml.writeAttribute("complexity", "0");
    xml.writeAttribute("version", "covbridge " + Covbridge.version());
    xml.writeAttribute("timestamp", Long.toString(context.timestamp().getEpochSecond()));
    start("sources");
    xml.writeStartElement("source");
    xml.writeCharacters(XmlOutput.legal(root, context));
    xml.writeEndElement();
    xml.writeEndElement();
    start("packages");
  }

  private void startPackage(String name) throws IOException {
    Sum sum = packages.getOrDefault(name, new Sum());
    try {
      if (openPackage != null) {
        endPackage();
      }
      start("package");
      xml.writeAttribute("name", XmlOutput.legal(name, context));
      xml.writeAttribute("line-rate", Rates.of(sum.lines));
      xml.writeAttribute("branch-rate", Rates.of(sum.branches));
      xml.writeAttribute("complexity", "0");
      xml.writeStartElement("classes");
      xml.writeCharacters(""); // Completes the tag, since the classes bypass this writer.
      xml.flush();
    } catch (XMLStreamException e) {
      throw XmlOutput.failure(e);
    }
    openPackage = name;
  }

  private void endPackage() throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private void start(String name) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(name);
  }

  /** Buffers and counts. The XML writer flushes at every package, which need not reach the disk. */
  private static final class Counting extends BufferedOutputStream {
    long size;

    Counting(OutputStream out) {
      super(out, 1 << 16);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
      super.write(bytes, offset, length);
      size += length;
    }

    @Override
    public synchronized void flush() {}

    void drain() throws IOException {
      super.flush();
    }
  }
}
