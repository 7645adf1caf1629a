package dev.covbridge.support.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.stax.WstxOutputFactory;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.WriteContext;
import dev.covbridge.support.scan.Bytes;
import dev.covbridge.support.write.ByteBuilder;
import java.io.IOException;
import java.io.OutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** What every writer of XML needs, also one that works on StAX directly. */
public final class XmlWriteSupport {
  /** Holds the factory, so that only those who write through it load Woodstox. */
  private static final class Woodstox {
    static final XMLOutputFactory FACTORY = new WstxOutputFactory();

    private Woodstox() {}
  }

  private XmlWriteSupport() {}

  /** Returns a writer of UTF-8 that leaves {@code out} open. */
  public static XMLStreamWriter writer(OutputStream out) throws XMLStreamException {
    return Woodstox.FACTORY.createXMLStreamWriter(out, "UTF-8");
  }

  /**
   * Appends {@linkplain #legal legal} text as the value of an attribute in double quotes. A writer
   * of millions of elements uses this in place of a StAX writer, which would take most of its time.
   */
  public static void appendEscaped(String text, ByteBuilder out) {
    byte[] plain = asItIs(text);
    if (plain != null) {
      out.append(plain);
      return;
    }
    for (byte b : text.getBytes(UTF_8)) {
      switch (b) {
        case '<' -> out.ascii("&lt;");
        case '&' -> out.ascii("&amp;");
        case '"' -> out.ascii("&quot;");
        case '\t', '\n', '\r' -> out.ascii("&#x" + Integer.toHexString(b) + ";");
        default -> out.write(b);
      }
    }
  }

  /** Returns the bytes of plain text that an attribute holds without escapes; otherwise null. */
  public static byte @Nullable [] asItIs(String text) {
    return Bytes.ofPlain(text, '<', '&', '"');
  }

  /** Returns text in which each character that XML cannot hold is U+FFFD, with a warning. */
  public static String legal(String text, WriteContext context) {
    if (Bytes.ofPlain(text) != null || text.codePoints().allMatch(XmlWriteSupport::isLegal)) {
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
