package dev.covbridge.cobertura;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.support.xml.XmlCursor;
import jakarta.xml.bind.Unmarshaller;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.jspecify.annotations.Nullable;

/** The parser as JAXB sees it: each {@code <lines>} of a class is read here, and never shown. */
final class LinesInterceptingReader extends StreamReaderDelegate {
  private final XmlCursor cursor;
  private final XMLStreamReader xml;
  private final LineParser parser;
  private final List<LinesElement> classLists = new ArrayList<>();
  private @Nullable MethodElement method;
  private int depth;
  private long methodEntries;

  LinesInterceptingReader(XmlCursor cursor, ReadContext context) {
    super(cursor.events());
    this.cursor = cursor;
    this.xml = cursor.events();
    this.parser = new LineParser(cursor, context);
  }

  /** Returns the listener through which JAXB tells which method the next lines belong to. */
  Unmarshaller.Listener listener() {
    return new Unmarshaller.Listener() {
      @Override
      public void beforeUnmarshal(Object target, @Nullable Object parent) {
        method = target instanceof MethodElement element ? element : null;
      }

      @Override
      public void afterUnmarshal(Object target, @Nullable Object parent) {
        method = null;
      }
    };
  }

  /** Starts a class, on whose start tag the parser stands. */
  XMLStreamReader enterClass() {
    classLists.clear();
    depth = 1;
    return this;
  }

  /** Returns the lines that the last class listed outside its methods. */
  LinesElement ofClass() {
    return FileAssembly.sum(classLists);
  }

  /** Returns the number of {@code <line>} elements so far. */
  long entries() {
    return parser.entries();
  }

  /** Returns how many of those lay in a method. */
  long methodEntries() {
    return methodEntries;
  }

  @Override
  public int next() throws XMLStreamException {
    int event = xml.next();
    try {
      for (;
          depth > 0 && event == START_ELEMENT && xml.getLocalName().equals("lines");
          event = xml.next()) {
        long before = parser.entries();
        LinesElement lines = parser.readList();
        methodEntries += method == null ? 0 : parser.entries() - before;
        if (method != null) {
          method.lines =
              FileAssembly.sum(
                  method.lines.counts.size() == 0 ? List.of(lines) : List.of(method.lines, lines));
        } else if (depth == 1) {
          classLists.add(lines);
        } else {
          throw cursor.malformed(
              "<lines> lies neither directly in a <class> nor in one of its <methods>");
        }
      }
      if (depth > 0 && event == START_ELEMENT && xml.getLocalName().equals("line")) {
        throw cursor.malformed("a <line> lies outside <lines>");
      }
    } catch (ReportException e) {
      throw new XMLStreamException(e);
    }
    depth += depth == 0 ? 0 : event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
    return event;
  }
}
