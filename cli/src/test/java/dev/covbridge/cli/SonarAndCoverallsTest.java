package dev.covbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats of SonarQube and Coveralls, among all the others. */
class SonarAndCoverallsTest {
  private static final String TRACEFILE = "SF:a.c\nDA:1,1\nend_of_record\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sonar     | <coverage version="1"><file path="a.c"/></coverage>
          sonar     | <coverage version="1"><file path="a line-rate=.c"/></coverage>
          cobertura | <coverage version="1"><packages/></coverage>
          cobertura | <coverage version="1"/>
          """)
  void theFirstChildOfCoverageTellsTheFormat(String id, String head) {
    Format best =
        Formats.installed().all().stream()
            .filter(format -> format.recognizes(head))
            .max(Comparator.comparingInt(format -> format.specificity(head)))
            .orElseThrow();

    assertThat(best.id()).isEqualTo(id);
  }

  @Test
  void anOutputNamedSonarXmlIsStillCobertura() {
    Path output = folder.resolve("sonar.xml");

    Run.withInput(TRACEFILE, "convert", "-", "-o", output).ok();

    assertThat(output).content(UTF_8).contains("<packages>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sonar", "coveralls"})
  void outputAndMessagesAreTheSameForAnyNumberOfThreads(String id) throws IOException {
    StringBuilder tracefile = new StringBuilder();
    for (int i = 0; i < 200; i++) {
      tracefile.append(
          "SF:%d.c\nDA:1,%d\nBRDA:2,0,0,1\nDA:%d,0\nend_of_record\n".formatted(i, i, i + 3));
      if (i % 3 > 0) {
        Files.writeString(folder.resolve(i + ".c"), "\n".repeat(100));
      }
    }

    Run alone = convert(tracefile.toString(), id, 1);

    assertThat(alone.ok()).contains("199.c");
    assertThat(convert(tracefile.toString(), id, 8)).isEqualTo(alone);
  }

  private Run convert(String tracefile, String id, int threads) {
    return Run.withInput(
        tracefile, "convert", "-", "--to", id, "--source-root", folder, "--threads", threads);
  }

  @Test
  void sonarWithoutSourcesPassesStrictWithANoteAndAHint() {
    Run run = Run.withInput(TRACEFILE, "convert", "-", "--to", "sonar", "--strict");

    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("the source of a.c cannot be read", "--source-root");
  }

  @Test
  void aLineTooHighForCoverallsLeavesNoOutput() {
    Path output = folder.resolve("coveralls.json");

    Run run = Run.withInput("SF:a.c\nDA:2000001,1\nend_of_record\n", "convert", "-", "-o", output);

    assertThat(run.exit()).isEqualTo(3);
    assertThat(output).doesNotExist();
  }
}
