package dev.covbridge.cobertura;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.FunctionSpans;
import dev.covbridge.model.Lines;
import dev.covbridge.support.write.ByteBuilder;
import dev.covbridge.support.xml.XmlWriteSupport;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;

/** Turns one file into the bytes of its {@code <class>}. Thread-safe. */
final class ClassRenderer {
  private final WriteContext context;
  private final boolean wholeMethods;
  private final LongAdder unknownSpans = new LongAdder();

  ClassRenderer(WriteContext context) {
    this.context = context;
    wholeMethods = context.option(CoberturaFormat.METHOD_LINES).orElse("").equals("all");
  }

  /** Writes one note on the methods that were to get all their lines and could not. */
  void noteUnknownSpans() {
    long methods = unknownSpans.sum();
    if (methods > 0) {
      context.report(
          Diagnostic.of(
              Kind.UNLISTED_ITEMS,
              (methods == 1
                      ? "1 method has only its first line"
                      : methods + " methods have only their first line")
                  + ": the inputs do not say where a function ends"));
    }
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
    MethodRenderer methods = new MethodRenderer(planned, out, lines, context);
    if (wholeMethods) {
      FunctionSpans spans = FunctionSpans.of(planned.file());
      methods.write(
          function -> {
            Optional<Lines> own = spans.linesOf(function);
            unknownSpans.add(own.isEmpty() ? 1 : 0);
            return own.orElse(Lines.NONE);
          });
    } else {
      methods.write(function -> Lines.NONE);
    }
    out.ascii("\n<lines>");
    lines.lines(planned.lines(), planned.branches());
    out.ascii("</lines></class>");
  }

  /** Returns a file's name without the characters at which ReportGenerator cuts, hides or folds. */
  static String className(String fileName) {
    return fileName.replace('.', '_').replace('$', '_').replace('<', '_').replace('>', '_');
  }
}
