package dev.covbridge.cobertura;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Lines;
import dev.covbridge.support.write.ByteBuilder;
import dev.covbridge.support.xml.XmlOutput;
import jakarta.xml.bind.Marshaller;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.util.StreamWriterDelegate;
import org.jspecify.annotations.Nullable;

/**
 * The writer as JAXB sees it. It starts elements on new lines, and fills in each {@code <lines>}.
 */
final class LineWriter extends StreamWriterDelegate {
  private final ByteBuilder out;
  private final String path;
  private final WriteContext context;
  private @Nullable LinesElement pending;
  private int depth;
  private int pendingDepth;

  LineWriter(ByteBuilder out, String path, WriteContext context) throws XMLStreamException {
    super(XmlOutput.writer(out));
    this.out = out;
    this.path = path;
    this.context = context;
  }

  /** Returns the listener through which JAXB tells which list it is about to write. */
  Marshaller.Listener listener() {
    return new Marshaller.Listener() {
      @Override
      public void beforeMarshal(Object source) {
        if (source instanceof LinesElement lines) {
          pending = lines;
        }
      }
    };
  }

  @Override
  public void writeStartElement(String prefix, String name, String namespace)
      throws XMLStreamException {
    // A method's lines stay on the method's own line.
    if (depth < 3) {
      mDelegate.writeCharacters("\n");
    }
    mDelegate.writeStartElement(name);
    depth++;
    pendingDepth = name.equals("lines") ? depth : pendingDepth;
  }

  @Override
  public void writeAttribute(String prefix, String namespace, String name, String value)
      throws XMLStreamException {
    mDelegate.writeAttribute(name, value);
  }

  @Override
  public void writeEndElement() throws XMLStreamException {
    if (pending != null && depth == pendingDepth) {
      writeLines(pending.counts, pending.branches, depth < 3);
      pending = null;
    }
    depth--;
    mDelegate.writeEndElement();
  }

  /** A line holds only numbers, which need no escaping, so it bypasses the XML writer. */
  private void writeLines(Lines lines, BranchTallies branches, boolean oneEach)
      throws XMLStreamException {
    mDelegate.writeCharacters(""); // Completes the tag.
    mDelegate.flush();
    String start = oneEach ? "\n<line number=\"" : "<line number=\"";
    int branch = 0;
    for (int i = 0; i < lines.size(); i++) {
      int line = lines.number(i);
      out.ascii(start).number(line).ascii("\" hits=\"").number(hits(line, lines.count(i)));
      if (branch < branches.size() && branches.line(branch) == line) {
        writeBranches(branches.taken(branch), branches.total(branch++));
      }
      out.ascii("\"/>");
    }
  }

  private void writeBranches(long taken, long total) {
    out.ascii("\" branch=\"true\" condition-coverage=\"").number(100 * taken / total);
    out.ascii("% (").number(taken).ascii("/").number(total).ascii(")");
  }

  /** Jenkins and SonarQube read a larger count as not covered. */
  private long hits(int line, long count) {
    if (count > Integer.MAX_VALUE) {
      context.report(
          Diagnostic.of(
              Kind.SATURATED_COUNT,
              Position.of(path, line),
              count
                  + " hits were written as "
                  + Integer.MAX_VALUE
                  + ", the most that consumers read"));
    }
    return Math.min(count, Integer.MAX_VALUE);
  }
}
