package dev.covbridge.support.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.io.Limit;
import dev.covbridge.support.StubFormat;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cursor, seen through a reader of {@code <r>} that notes what it finds. */
class XmlDocumentTest {
  private final List<Object> seen = new ArrayList<>();
  private long plainNumber;

  private Loaded read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private Loaded read(byte[] bytes) throws IOException {
    return StubFormat.read(
        bytes, (in, context) -> XmlDocument.read(in, context, "r", this::children));
  }

  private void children(XmlCursor xml) throws IOException, XMLStreamException {
    while (true) {
      while (xml.take(this::plainLine)) {
        seen.add("plain " + plainNumber);
      }
      if (!xml.nextChild()) {
        return;
      }
      switch (xml.name()) {
        case "group" -> children(xml);
        case "text" -> seen.add(xml.text());
        case "wide" -> throw xml.exceeded(Limit.BRANCHES_PER_LINE);
        case "line" -> {
          seen.add(xml.integer("nr") + " on " + xml.line());
          xml.skip();
        }
        case "method" -> {
          String name = xml.attribute("name", "nameless");
          seen.add(name + " " + xml.integer("end", 0) + " " + xml.count("hits", "a.c"));
          xml.skip();
        }
        default -> xml.skip();
      }
    }
  }

  private boolean plainLine(PlainChars text) {
    plainNumber = text.skip("<line nr=\"".toCharArray()) ? text.digits(3) : -1;
    return plainNumber >= 0 && text.skip('"') && text.skipTagEnd();
  }

  @Test
  void childrenAreReadOrSkipped() throws IOException {
    Loaded loaded =
        read(
            """
    <!DOCTYPE r SYSTEM "absent.dtd">
    <r>words<!-- a comment -->
      <other><text>hidden</text></other>
      <group><text>a &amp; b</text></group>
      <group/>
      <method name="f" end="9" hits="3"/>
      <method hits="-1"/>
    </r>
    """);

    assertThat(seen).containsExactly("a & b", "f 9 3", "nameless 0 0");
    assertThat(loaded.said()).isEqualTo("input:7: negative count \"-1\" in a.c; read as 0");
  }

  @Test
  void plainElementsAreTakenInOneStepAndTheirLinesCounted() throws IOException {
    read(
        """
    <r><line nr="1"/>\r
    \t<line nr="2" />
      <line nr='3'/>
      <line nr="4444"/>
      <line nr="5"></line>
      <line nr="6"/>
    </r>""");

    assertThat(seen)
        .containsExactly("plain 1", "plain 2", "3 on 3", "4444 on 4", "5 on 5", "plain 6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<s/>|expected the root element <r> but found <s>",
        "<r><line/></r>|a <line> has no nr",
        "<r><line nr=\"\"/></r>|expected a whole number as nr but found \"\"",
        "<r><method hits='x'/></r>|expected an execution count",
        "<r><line nr=\"1|the XML is cut off",
        "<r><group>|the XML is cut off",
        "<r></s>|not well-formed XML",
        "<r/><r/>|not well-formed XML",
        "<?xml version='7'?><r/>|not well-formed XML",
        "<!DOCTYPE r [<!ENTITY e 'x'>]><r><text>&e;</text></r>|not well-formed XML",
        "<?xml version='1.0' encoding='runes'?><r/>|the unknown encoding \"runes\"",
        "<r><wide/></r>|BRANCHES_PER_LINE"
      })
  void aFailureHasAPositionAndACause(String text, String message) {
    assertThat(Loaded.errorOf(() -> read(text)).toString()).startsWith("input:1").contains(message);
  }

  @Test
  void depthAndLengthHaveLimits() {
    assertThat(Loaded.errorOf(() -> read("<r>" + "<a>".repeat(5000))).message())
        .contains("NESTING_DEPTH");
    assertThat(Loaded.errorOf(() -> read("<r a='" + "x".repeat(5 << 20) + "'/>")).message())
        .contains("RECORD_LENGTH");
  }

  @ParameterizedTest
  @CsvSource({"ISO-8859-15,ISO-8859-15", "UTF-16,UTF-16", "UTF-16,UTF-8", "ISO-8859-1,UTF-16"})
  void textIsDecodedWhateverItWasSavedAs(String declared, Charset saved) throws IOException {
    read(
        ("<?xml version='1.0' encoding='" + declared + "'?><r><text>\u20ac</text></r>")
            .getBytes(saved));

    assertThat(seen).containsExactly("\u20ac");
  }
}
