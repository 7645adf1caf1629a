package dev.covbridge.support.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.io.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/**
 * Sets up parsers that load nothing and keep to the limits. The shortcut rests on Woodstox's
 * internals; with a version that has other ones, the plain parser does all the work.
 */
final class XmlParsers {
  private static final int DECLARATION = 200;
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");

  private static final boolean SHORTCUT_LINKS = shortcutLinks();

  private XmlParsers() {}

  static XMLStreamReader2 open(InputStream in, ReadContext context)
      throws IOException, XMLStreamException {
    WstxInputFactory factory = factory(context.limits());
    Reader text = decode(in, context);
    return SHORTCUT_LINKS
        ? ShortcutStreamReader.open(factory, text)
        : (XMLStreamReader2) factory.createXMLStreamReader(text);
  }

  /** Returns the shortcut of a parser from {@link #open}, or null if it is a plain one. */
  static @Nullable ShortcutStreamReader shortcutOf(XMLStreamReader2 parser) {
    return SHORTCUT_LINKS ? (ShortcutStreamReader) parser : null;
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

  /** A declaration of UTF-16 that can be read byte by byte is wrong: the text is UTF-8. */
  private static Reader decode(InputStream in, ReadContext context) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(in, DECLARATION);
    byte[] head = bytes.readNBytes(DECLARATION);
    bytes.unread(head);
    Matcher declared = ENCODING.matcher(new String(head, ISO_8859_1));
    String name = declared.lookingAt() ? declared.group(1) : "UTF-8";
    if (name.matches("(?i)utf.*|ucs.*|unicode.*|(us-)?ascii")) {
      return new AsciiFirstReader(context.validUtf8(bytes));
    }
    try {
      return new InputStreamReader(bytes, Charset.forName(name));
    } catch (IllegalArgumentException e) {
      throw context.malformed(
          1, 0, "the XML declares the unknown encoding " + Diagnostic.quote(name));
    }
  }

  /** Takes one element, since the JVM links a member only when it is used. */
  private static boolean shortcutLinks() {
    try {
      XMLStreamReader2 parser =
          ShortcutStreamReader.open(new WstxInputFactory(), new StringReader("<a><b/></a>"));
      parser.next();
      return ((ShortcutStreamReader) parser)
          .take(text -> text.skip('<') && text.skip('b') && text.skipTagEnd());
    } catch (IOException | XMLStreamException | RuntimeException | LinkageError e) {
      return false;
    }
  }
}
