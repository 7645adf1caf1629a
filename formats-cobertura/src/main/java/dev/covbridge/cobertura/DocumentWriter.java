package dev.covbridge.cobertura;

import dev.covbridge.Covbridge;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.Ratio;
import dev.covbridge.support.write.ByteBuilder;
import dev.covbridge.support.xml.XmlWriteSupport;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the elements around the classes of one complete report. */
final class DocumentWriter {
  private static final String END_OF_PACKAGE = "\n</classes></package>";

  private final OutputStream out;
  private final WriteContext context;
  private final Map<String, Sum> packages = new HashMap<>();
  private @Nullable String openPackage;
  private long size;

  private static final class Sum {
    Ratio lines = Ratio.NONE;
    Ratio branches = Ratio.NONE;

    void add(PlannedClass planned) {
      lines = lines.plus(planned.lineRatio());
      branches = branches.plus(planned.branchRatio());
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
    this.out = new BufferedOutputStream(stream, 1 << 16);
    this.context = context;
    Sum all = new Sum();
    for (PlannedClass planned : classes) {
      packages.computeIfAbsent(planned.packageName(), name -> new Sum()).add(planned);
      all.add(planned);
    }
    ByteBuilder head = new ByteBuilder(512).ascii("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    head.ascii(isPart ? "\n<!--" + CoberturaFormat.PART_MARK + "-->" : "");
    appendRoot(all, head);
    // In text, unlike in an attribute, "]]>" needs escaping too.
    String[] pieces = XmlWriteSupport.legal(root, context).split(">", -1);
    for (int i = 0; i < pieces.length; i++) {
      XmlWriteSupport.appendEscaped(pieces[i], head.ascii(i == 0 ? "\n<sources><source>" : "&gt;"));
    }
    write(head.ascii("</source></sources>\n<packages>"));
  }

  void add(PlannedClass planned, ByteBuilder element) throws IOException {
    if (!planned.packageName().equals(openPackage)) {
      startPackage(planned.packageName());
    }
    write(element);
  }

  /** Ends the report, and returns its size. */
  long finish() throws IOException {
    if (openPackage == null) {
      startPackage("root"); // Jenkins refuses a report without a package.
    }
    write(new ByteBuilder(64).ascii(END_OF_PACKAGE).ascii("\n</packages></coverage>\n"));
    out.flush();
    return size;
  }

  private void appendRoot(Sum all, ByteBuilder head) {
    head.ascii("\n<coverage line-rate=\"")
        .ascii(all.lines.total() == 0 ? "0" : Rates.of(all.lines));
    head.ascii("\" branch-rate=\"").ascii(all.branches.total() == 0 ? "0" : Rates.of(all.branches));
    head.ascii("\" lines-covered=\"").number(all.lines.covered());
    head.ascii("\" lines-valid=\"").number(all.lines.total());
    head.ascii("\" branches-covered=\"").number(all.branches.covered());
    head.ascii("\" branches-valid=\"").number(all.branches.total());
    head.ascii("\" complexity=\"0\" version=\"covbridge ").ascii(Covbridge.version());
    head.ascii("\" timestamp=\"")
        .ascii(Long.toString(context.timestamp().getEpochSecond()))
        .ascii("\">");
  }

  private void startPackage(String name) throws IOException {
    Sum sum = packages.getOrDefault(name, new Sum());
    ByteBuilder start = new ByteBuilder(256).ascii(openPackage == null ? "" : END_OF_PACKAGE);
    XmlWriteSupport.appendEscaped(
        XmlWriteSupport.legal(name, context), start.ascii("\n<package name=\""));
    Rates.append(Rates.of(sum.lines), Rates.of(sum.branches), start.ascii("\""));
    write(start.ascii("><classes>"));
    openPackage = name;
  }

  private void write(ByteBuilder bytes) throws IOException {
    bytes.writeTo(out);
    size += bytes.size();
  }
}
