package dev.covbridge.cobertura;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.ReportException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Single quotes mean the same as double ones and keep the shortcut away, so both must agree. */
class ShortcutTest {
  private static final String LINES =
      """
      <line number="1" hits="20"/>\r
        <line hits="0" number="2" branch="false" />
      <line number="3" hits="4" branch="true" condition-coverage="50% (1/2)"/><!-- <line number="4" hits="1"/> -->
      <line number="5" hits="1" branch="true"/><line number="6" hits="1"></line>
      <lines/><![CDATA[<line number="7" hits="1"/>]]>\r<line number="8" hits="1" condition-coverage="0% (0/3)"/>
      """;

  private static Object outcome(String lines) throws IOException {
    String xml =
        "<coverage><packages><class filename='a.c'><lines>"
            + lines
            + "</lines></class></packages></coverage>";
    List<Object> seen = new ArrayList<>();
    try {
      seen.add(
          Covbridge.loader()
              .onDiagnostic(warning -> seen.add(List.of(warning.kind(), warning.position())))
              .load(new ByteArrayInputStream(xml.getBytes(UTF_8)), "in")
              .files());
    } catch (ReportException e) {
      seen.add(List.of(e.diagnostic().kind(), e.diagnostic().position()));
    }
    return seen;
  }

  @Test
  void linesInCommentsAndTextAreNoLines() throws IOException {
    assertThat(outcome(LINES).toString()).contains("{1=20, 2=0, 3=4, 5=1, 6=1, 8=1}");
  }

  @Property(tries = 1500, seed = "1")
  void resultsAndPositionsAreThoseOfTheParserAlone(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder lines = new StringBuilder(LINES.repeat(random.nextInt(50) == 0 ? 300 : 1));
    int at = random.nextInt(lines.length());
    List<String> changes =
        List.of(
            "",
            "0",
            "9",
            "-",
            " ",
            "\n",
            "\r",
            "/",
            ">",
            "<",
            "x",
            "\"",
            "99999999999",
            " hits=\"1\"");
    lines.replace(at, at + random.nextInt(2), changes.get(random.nextInt(changes.size())));

    assertThat(outcome(lines.toString())).isEqualTo(outcome(lines.toString().replace('"', '\'')));
  }

  @Test
  void aLineBehindAnEmptyListIsOutsideIt() throws IOException {
    assertThat(outcome("</lines><lines/><line number=\"1\" hits=\"1\"/><lines>").toString())
        .contains("MALFORMED_INPUT");
  }
}
