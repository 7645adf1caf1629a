package dev.covbridge.cobertura;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.io.Limits;
import jakarta.xml.bind.JAXBException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/** Sets up the XML parser so that it loads nothing, and words its failures. */
final class CoberturaReader implements FormatReader {
  private static final int DECLARATION = 200;
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    try {
      ShortcutReader xml = ShortcutReader.open(factory(context.limits()), decode(in, context));
      try {
        new DocumentParser(xml, context).parse();
        xml.close();
      } catch (XMLStreamException | JAXBException e) {
        throw explain(e, xml.getLocation(), context);
      }
    } catch (XMLStreamException e) {
      throw explain(e, null, context);
    }
  }

  private static WstxInputFactory factory(Limits limits) {
    WstxInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, limits.get(Limit.NESTING_DEPTH));
    factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, limits.get(Limit.RECORD_LENGTH));
    factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, limits.get(Limit.RECORD_LENGTH));
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    factory.setProperty(WstxInputProperties.P_INPUT_BUFFER_LENGTH, 1 << 14);
    return factory;
  }

  /** A declaration of UTF-16 is stale: such input was turned into UTF-8 on its way here. */
  private static Reader decode(InputStream in, ReadContext context) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(in, DECLARATION);
    byte[] head = bytes.readNBytes(DECLARATION);
    bytes.unread(head);
    Matcher declared = ENCODING.matcher(new String(head, ISO_8859_1));
    String name = declared.lookingAt() ? declared.group(1) : "UTF-8";
    if (name.matches("(?i)utf.*|ucs.*|unicode.*|(us-)?ascii")) {
      return new InputStreamReader(context.validUtf8(bytes), UTF_8);
    }
    try {
      return new InputStreamReader(bytes, Charset.forName(name));
    } catch (IllegalArgumentException e) {
      throw context.malformed(
          1, 0, "the XML declares the unknown encoding " + Diagnostic.quote(name));
    }
  }

  private static IOException explain(
      Exception failure, @Nullable Location fallback, ReadContext context) {
    Location at = fallback;
    String message = "";
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof IOException io) {
        return io;
      }
      if (cause instanceof XMLStreamException xml && xml.getLocation() != null) {
        at = xml.getLocation();
      }
      message = requireNonNullElse(cause.getMessage(), message);
    }
    message = message.lines().findFirst().orElse("").strip();
    long line = at == null ? 1 : at.getLineNumber();
    long column = at == null ? 0 : at.getColumnNumber();
    if (message.matches("Maximum .* limit .* [Ee]xceeded.*|Text size limit .*")) {
      return context
          .limits()
          .exceeded(
              message.contains("Depth") ? Limit.NESTING_DEPTH : Limit.RECORD_LENGTH,
              context.position(line, column));
    }
    boolean cutOff =
        message.contains("Unexpected EOF") || message.contains("Unexpected end of input");
    return context.malformed(
        line, column, (cutOff ? "the XML is cut off: " : "not well-formed XML: ") + message);
  }
}
