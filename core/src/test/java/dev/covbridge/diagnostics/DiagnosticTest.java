package dev.covbridge.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticTest {
  @Test
  void noCharacterThatSteersATerminalReachesAMessage() {
    Diagnostic diagnostic =
        Diagnostic.of(
            Kind.UNKNOWN_TEXT, Position.of("a\nb", 3, 4), "x\u001b[2J\r\t\u202e\u2066\u009b\u00fc");

    assertThat(diagnostic).hasToString("a\\nb:3:4: x\\u001b[2J\\r\\t\\u202e\\u2066\\u009b\u00fc");
    assertThat(Diagnostic.quote("x".repeat(100))).isEqualTo('"' + "x".repeat(80) + "...\"");
  }

  @Test
  void anErrorSurvivesBeingSentToAnotherProcess() throws Exception {
    for (Diagnostic error :
        List.of(
            Diagnostic.of(Kind.MALFORMED_INPUT, Position.of("a", 1, 2), "bad")
                .withAdvice("mend it"),
            Diagnostic.of(Kind.NOT_A_REPORT, "bad"))) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(new ReportException(error));
      }

      ReportException copy =
          (ReportException)
              new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

      assertThat(copy.diagnostic())
          .isEqualTo(error)
          .hasSameHashCodeAs(error)
          .isNotEqualTo(error.withAdvice("other"));
      assertThat(copy.diagnostic().level()).isEqualTo(Level.ERROR);
    }
  }
}
