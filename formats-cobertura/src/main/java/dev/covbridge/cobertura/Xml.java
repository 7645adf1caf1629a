package dev.covbridge.cobertura;

import com.ctc.wstx.stax.WstxOutputFactory;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.Ratio;
import dev.covbridge.support.scan.Bytes;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** How text and rates are spelled in the XML. */
final class Xml {
  private static final XMLOutputFactory FACTORY = new WstxOutputFactory();
  private static final int RATE_SCALE = 1_000_000;

  static {
    // Classes are written as fragments, each with white space before it.
    FACTORY.setProperty("com.ctc.wstx.outputValidateStructure", false);
  }

  private Xml() {}

  static XMLStreamWriter writer(OutputStream out) throws XMLStreamException {
    return FACTORY.createXMLStreamWriter(out, "UTF-8");
  }

  /** Returns text in which each character that XML cannot hold is U+FFFD, with a warning. */
  static String legal(String text, WriteContext context) {
    if (Bytes.isPrintable(text) || text.codePoints().allMatch(Xml::isLegal)) {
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

  /** Returns a plain decimal that is 0 or 1 only where exact; 1 where there is nothing to count. */
  static String rate(Ratio ratio) {
    if (ratio.covered() == ratio.total()) {
      return "1";
    }
    if (ratio.covered() == 0) {
      return "0";
    }
    long scaled = Math.round((double) ratio.covered() * RATE_SCALE / ratio.total());
    return BigDecimal.valueOf(Math.max(1, Math.min(RATE_SCALE - 1L, scaled)), 6)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Returns the stream's own failure where that is the cause. */
  static IOException failure(Exception failure) {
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
