package dev.covbridge.support.xml;

import com.ctc.wstx.stax.WstxOutputFactory;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.WriteContext;
import dev.covbridge.support.scan.Bytes;
import java.io.IOException;
import java.io.OutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** What every writer of XML needs, also one that works on StAX directly. */
public final class XmlOutput {
  private static final XMLOutputFactory FACTORY = new WstxOutputFactory();

  static {
    // A writer may render parts in parallel, each with white space before it.
    FACTORY.setProperty("com.ctc.wstx.outputValidateStructure", false);
  }

  private XmlOutput() {}

  /** Returns a writer of UTF-8 that also takes fragments, and leaves {@code out} open. */
  public static XMLStreamWriter writer(OutputStream out) throws XMLStreamException {
    return FACTORY.createXMLStreamWriter(out, "UTF-8");
  }

  /** Returns text in which each character that XML cannot hold is U+FFFD, with a warning. */
  public static String legal(String text, WriteContext context) {
    if (Bytes.isPrintable(text) || text.codePoints().allMatch(XmlOutput::isLegal)) {
      return text;
    }
    context.warn(
        Kind.CHANGED_TEXT,
        "a character in "
            + Diagnostic.quote(text)
            + " is illegal in XML, and was written as U+FFFD");
    StringBuilder legal = new StringBuilder();
    text.codePoints().forEach(c -> legal.appendCodePoint(isLegal(c) ? c : 0xFFFD));
    return legal.toString();
  }

  /** Returns the stream's own failure where that is the cause. */
  public static IOException failure(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof IOException io) {
        return io;
      }
    }
    return new IOException(failure);
  }

  private static boolean isLegal(int c) {
    return c == '\t'
        || c == '\n'
        || c == '\r'
        || (c >= ' ' && c < 0xD800)
        || (c >= 0xE000 && c <= 0xFFFD)
        || c > 0xFFFF;
  }
}
