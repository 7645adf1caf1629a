package dev.covbridge.sonar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Totals;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testkit.FormatContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SonarFormatTest extends FormatContract {
  private static final Path REPORTS = Fixtures.checkout().resolve("testdata/sonar-reports");

  private final SonarFormat sonar = new SonarFormat();

  SonarFormatTest() {
    super("sonar");
  }

  @Override
  protected List<Path> samples() {
    return List.of(REPORTS.resolve("c.xml"), REPORTS.resolve("cpp.xml"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"c", "cpp"})
  void aReportOfGcovrHasGcovrsTotals(String program) throws IOException {
    Totals totals = Covbridge.read(REPORTS.resolve(program + ".xml")).totals();

    assertThat(Files.readAllLines(REPORTS.resolve(program + ".totals.txt")))
        .map(line -> line.replaceFirst(" [0-9.]+%", ""))
        .containsExactly(
            "lines: " + outOf(totals.lines()), "branches: " + outOf(totals.branches()));
  }

  private static String outOf(Ratio ratio) {
    return "(" + ratio.covered() + " out of " + ratio.total() + ")";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<coverage version=\"1\"><file path=\"a.c\">",
        "<?xml version='1.0'?>\n<!-- <project> -->\n<coverage>\n<!-- a -->\n<file/>"
      })
  void aFileAsTheFirstChildIsAFirmClaim(String head) {
    assertThat(sonar.recognizes(head)).isTrue();
    assertThat(sonar.specificity(head)).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<coverage version=\"1\"><sources/>",
        "<coverage line-rate=\"0\" version=\"1\"/>",
        "<coverage generated=\"1\"><project><file name=\"a.php\">",
        "<coverage version=\"1\"><files>",
        "<testExecutions version=\"1\"><file path=\"a.c\">",
        "SF:<coverage><file>"
      })
  void otherDocumentsAreNotClaimed(String head) {
    assertThat(sonar.recognizes(head)).isFalse();
  }
}
