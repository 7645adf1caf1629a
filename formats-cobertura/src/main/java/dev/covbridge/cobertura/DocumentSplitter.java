package dev.covbridge.cobertura;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.WriteContext;
import dev.covbridge.support.write.ByteBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Deals classes out to numbered reports, each complete and smaller than a size. */
final class DocumentSplitter {
  /** Room for the root's two rates and four totals to be longer than an empty report's. */
  private static final int ROOT_GROWTH = 2 * 7 + 4 * 10;

  /** The tags of a package with the longest rates, without its name. */
  private static final int PACKAGE_TAGS = 110;

  private final String root;
  private final long limit;
  private final WriteContext context;
  private final long frame;
  private final List<PlannedClass> classes = new ArrayList<>();
  private final List<ByteBuilder> elements = new ArrayList<>();
  private long size;

  DocumentSplitter(String root, long limit, WriteContext context) throws IOException {
    this.root = root;
    this.limit = limit;
    this.context = context;
    frame =
        new DocumentWriter(OutputStream.nullOutputStream(), root, List.of(), context, true).finish()
            + ROOT_GROWTH
            - PACKAGE_TAGS
            + 20;
    size = frame;
  }

  void add(PlannedClass planned, ByteBuilder element) throws IOException {
    long withPackage = element.size() + packageSize(planned.packageName());
    if (frame + withPackage >= limit) {
      throw tooSmall(planned.filename(), frame + withPackage);
    }
    boolean samePackage =
        !classes.isEmpty()
            && classes.get(classes.size() - 1).packageName().equals(planned.packageName());
    long needed = samePackage ? element.size() : withPackage;
    if (size + needed >= limit) {
      finish();
      needed = withPackage;
    }
    classes.add(planned);
    elements.add(element);
    size += needed;
  }

  /** Writes the classes so far as one part. */
  void finish() throws IOException {
    try (OutputStream out = context.openPart()) {
      DocumentWriter part = new DocumentWriter(out, root, classes, context, true);
      for (int i = 0; i < classes.size(); i++) {
        part.add(classes.get(i), elements.get(i));
      }
      long written = part.finish();
      if (written >= limit) {
        throw tooSmall("the report's frame", written);
      }
    }
    classes.clear();
    elements.clear();
    size = frame;
  }

  /** An upper bound: a character that is escaped or not ASCII takes six bytes at most. */
  private static long packageSize(String name) {
    return PACKAGE_TAGS
        + name.chars().mapToLong(c -> c < ' ' || c > '~' || "<>&\"'".indexOf(c) >= 0 ? 6 : 1).sum();
  }

  private ReportException tooSmall(String what, long needed) {
    String message =
        "a part must stay under " + limit + " bytes, but " + what + " alone needs " + needed;
    return new ReportException(
        Diagnostic.of(Kind.UNWRITABLE_OUTPUT, message)
            .withAdvice("a class is never split; choose a larger size, or leave the file out"));
  }
}
