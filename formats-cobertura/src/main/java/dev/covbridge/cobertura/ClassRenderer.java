package dev.covbridge.cobertura;

import dev.covbridge.format.WriteContext;
import dev.covbridge.support.write.ByteBuilder;
import dev.covbridge.support.xml.XmlWriteSupport;

/** Turns one file into the bytes of its {@code <class>}. Thread-safe. */
final class ClassRenderer {
  private final WriteContext context;

  ClassRenderer(WriteContext context) {
    this.context = context;
  }

  static long sizeGuess(PlannedClass planned) {
    return 512
        + 34L * planned.lines().size()
        + 48L * planned.branches().size()
        + 300L * planned.file().functionsInAnyOrder().size();
  }

  void render(PlannedClass planned, ByteBuilder out) {
    String filename = XmlWriteSupport.legal(planned.filename(), context);
    XmlWriteSupport.appendEscaped(
        className(filename.substring(filename.lastIndexOf('/') + 1)),
        out.ascii("\n<class name=\""));
    XmlWriteSupport.appendEscaped(filename, out.ascii("\" filename=\""));
    out.write('"');
    Rates.append(Rates.of(planned.lineRatio()), Rates.of(planned.branchRatio()), out);
    out.write('>');
    LineRenderer lines = new LineRenderer(out, planned.file().path(), context);
    new MethodRenderer(planned, out, lines, context).methods();
    out.ascii("\n<lines>");
    lines.lines(planned.lines(), planned.branches());
    out.ascii("</lines></class>");
  }

  /** Returns a file's name without the characters at which ReportGenerator cuts, hides or folds. */
  static String className(String fileName) {
    return fileName.replace('.', '_').replace('$', '_').replace('<', '_').replace('>', '_');
  }
}
