package dev.covbridge.cobertura;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.util.StreamReaderDelegate;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/**
 * The XML parser, with the shortcut of {@link PlainLineScanner}. That rests on Woodstox's
 * internals; with a version that has other ones, the plain parser does all the work.
 */
final class ShortcutReader extends StreamReaderDelegate {
  private static final boolean SHORTCUT_LINKS = shortcutLinks();

  private final XMLStreamReader2 parser;
  private final @Nullable PlainLineScanner scanner;

  private ShortcutReader(XMLStreamReader2 parser, boolean hasShortcut) {
    super(parser);
    this.parser = parser;
    this.scanner = hasShortcut ? (PlainLineScanner) parser : null;
  }

  static ShortcutReader open(WstxInputFactory factory, Reader in)
      throws IOException, XMLStreamException {
    return SHORTCUT_LINKS
        ? new ShortcutReader(PlainLineScanner.open(factory, in), true)
        : new ShortcutReader((XMLStreamReader2) factory.createXMLStreamReader(in), false);
  }

  /** Takes the next element and the white space before it, if it is a plain line. */
  boolean take(PlainLine line) throws XMLStreamException {
    return scanner != null && scanner.take(line);
  }

  /** Returns the row up to which the input was read. */
  int row() {
    return parser.getLocationInfo().getCurrentLocation().getLineNumber();
  }

  /** Takes one line, since the JVM links a member only when it is used. */
  private static boolean shortcutLinks() {
    Reader sample = new StringReader("<lines><line number=\"1\" hits=\"1\"/></lines>");
    try {
      ShortcutReader xml =
          new ShortcutReader(PlainLineScanner.open(new WstxInputFactory(), sample), true);
      xml.next();
      return xml.take(new PlainLine());
    } catch (IOException | XMLStreamException | RuntimeException | LinkageError e) {
      return false;
    }
  }
}
