package dev.covbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  private static final String ERASE = "\r\u001b[K";

  private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
  private final PrintStream err = new PrintStream(shown, true, UTF_8);
  private final ProgressLine progress = new ProgressLine(err);

  @Test
  void itGivesWayToMessagesAndIsGoneAtTheEnd() {
    progress.start();
    progress.read(2_500_000);
    progress.draw();
    progress.interrupt(() -> err.print("a warning\n"));
    progress.doing("writing");
    progress.draw();
    progress.stop();

    assertThat(shown.toString(UTF_8))
        .contains("covbridge: read 2 MB" + ERASE + "a warning\n")
        .endsWith("covbridge: read 2 MB, writing" + ERASE);
  }

  @Test
  void aCaptureCountsObjectsInPlaceOfBytes() {
    progress.start();
    progress.captured(3, 20);
    progress.draw();
    progress.stop();

    assertThat(shown.toString(UTF_8)).endsWith("covbridge: captured 3 of 20 objects" + ERASE);
  }

  @Test
  void itShowsNothingUnlessStarted() {
    progress.read(1);
    progress.draw();
    progress.stop();

    assertThat(shown.size()).isZero();
  }
}
