package dev.covbridge.support.xml;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.cfg.XmlConsts;
import com.ctc.wstx.io.BranchingReaderSource;
import com.ctc.wstx.io.InputBootstrapper;
import com.ctc.wstx.io.InputSourceFactory;
import com.ctc.wstx.io.ReaderBootstrapper;
import com.ctc.wstx.io.SystemId;
import com.ctc.wstx.sr.TypedStreamReader;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.Reader;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;

/**
 * Woodstox's parser, with a shortcut over the {@linkplain PlainElement plain elements} that make up
 * most of a report. It takes an element whole or not at all, so that Woodstox reads everything else
 * and reports what is wrong with it.
 */
final class ShortcutStreamReader extends TypedStreamReader {
  private final PlainChars chars = new PlainChars();

  private ShortcutStreamReader(
      InputBootstrapper start,
      BranchingReaderSource source,
      WstxInputFactory factory,
      ReaderConfig config)
      throws XMLStreamException {
    super(start, source, factory, config, createElementStack(config), false);
  }

  /**
   * Does what the factory does to create its own parser. The result has the plain type, so that
   * callers link even where this class does not.
   */
  static XMLStreamReader2 open(WstxInputFactory factory, Reader in)
      throws IOException, XMLStreamException {
    ReaderConfig config = factory.createPrivateConfig();
    InputBootstrapper start = ReaderBootstrapper.getInstance(null, null, in, null);
    Reader rest = start.bootstrapInput(config, true, XmlConsts.XML_V_UNKNOWN);
    config.enableXml11(start.declaredXml11());
    BranchingReaderSource source =
        InputSourceFactory.constructDocumentSource(
            config, start, null, (SystemId) null, rest, false);
    return new ShortcutStreamReader(start, source, factory, config);
  }

  /** Takes the next element and the white space before it, if it is spelled plainly. */
  boolean take(PlainElement element) throws XMLStreamException {
    if (!isEndElement() && (!isStartElement() || isEmptyElement())) {
      return false;
    }
    char[] text = mInputBuffer;
    int row = mCurrInputRow;
    int rowStart = mCurrInputRowStart;
    int at = mInputPtr;
    for (; at + 1 < mInputEnd; at++) {
      char c = text[at];
      if (c == '\n') {
        row++;
        rowStart = at + 1;
      } else if (c != ' ' && c != '\t' && (c != '\r' || text[at + 1] != '\n')) {
        break;
      }
    }
    boolean taken = element.read(chars.from(text, at, mInputEnd));
    if (taken) {
      mInputPtr = chars.position();
      mCurrInputRow = row;
      mCurrInputRowStart = rowStart;
    }
    return taken;
  }
}
