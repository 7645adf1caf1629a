package dev.covbridge.support.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.Report;
import dev.covbridge.support.StubFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.junit.jupiter.api.Test;

class XmlWriterTest {
  private final List<Diagnostic> said = new ArrayList<>();

  private String write(XmlWriter.Body body) throws IOException {
    return StubFormat.write(
        Report.empty(), (report, context) -> XmlWriter.write(context, body), said);
  }

  @Test
  void eachStartTagHasItsLineAndTextIsEscaped() throws IOException {
    String text =
        write(
            xml -> {
              xml.doctype("<!DOCTYPE r>");
              xml.start("r").attribute("name", "<\"\u00fc\"&\n");
              xml.start("line").attribute("nr", 3).end();
              xml.end();
            });

    assertThat(text)
        .isEqualTo(
            """
    <?xml version="1.0" encoding="UTF-8"?>
    <!DOCTYPE r>
    <r name="&lt;&quot;\u00fc&quot;&amp;&#xa;">
    <line nr="3"/></r>
    """);
    assertThat(said).isEmpty();
  }

  @Test
  void whatXmlCannotHoldIsReplacedWithAWarning() throws IOException {
    String text = write(xml -> xml.start("r").attribute("name", "\1\t\r\uFFFF\uD800a").end());

    assertThat(text).contains("name=\"\uFFFD&#x9;&#xd;\uFFFD\uFFFDa\"");
    assertThat(said).extracting(Diagnostic::kind).containsExactly(Kind.CHANGED_TEXT);
  }

  @Test
  void aFailureOfTheStreamIsPassedOnAsItself() {
    IOException full = new IOException("the disk is full");

    assertThat(XmlWriteSupport.failure(new XMLStreamException(full))).isSameAs(full);
    assertThat(XmlWriteSupport.failure(new XMLStreamException("no root")))
        .hasMessageContaining("no root");
  }
}
