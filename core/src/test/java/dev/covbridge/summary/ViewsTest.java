package dev.covbridge.summary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.covbridge.ToyFormat;
import dev.covbridge.compare.Comparison;
import dev.covbridge.compare.CoverageChange;
import dev.covbridge.compare.Patch;
import dev.covbridge.compare.PatchCoverage;
import dev.covbridge.format.Formats;
import dev.covbridge.io.Input;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ViewsTest {
  private static final Report BEFORE =
      Report.of(FileCoverage.builder("src/a_b.c").addLine(1, 0).addLine(2, 1).build());
  private static final Report NOW =
      Report.of(
          FileCoverage.builder("src/a_b.c")
              .addLine(1, 1)
              .addLine(2, 0)
              .addLine(3, 0)
              .addBranches(1, 1, 0)
              .build(),
          FileCoverage.builder("<x>|.c").addLine(1, 1).build());

  private static CoverageChange change() throws IOException {
    String diff =
        """
        --- a/src/a_b.c
        +++ b/src/a_b.c
        @@ -2,0 +3 @@
        +new line
        --- /dev/null
        +++ b/new.c
        @@ -0,0 +1 @@
        +never loaded
        """;
    Patch patch = Patch.read(Input.of(new ByteArrayInputStream(diff.getBytes(UTF_8)), "patch"));
    return CoverageChange.of(
        NOW,
        Optional.of(PatchCoverage.of(NOW, patch, Sources.none(), said -> {})),
        Optional.of(Comparison.of(BEFORE, NOW, patch, Sources.none())));
  }

  @Test
  void textIsAlignedInColumns() {
    assertThat(SummaryView.withMissedLines(NOW).render(Style.TEXT))
        .isEqualTo(
            """
        File             Lines    Branches   Missed lines
        <x>|.c      100.0% 1/1           -
        src/a_b.c    33.3% 1/3   50.0% 1/2   2-3
        Total        50.0% 2/4   50.0% 1/2
        """);
    assertThat(SummaryView.byDirectory(NOW).render(Style.COLOURED_TEXT))
        .contains("\u001b[32m100.0% 1/1\u001b[0m", "\u001b[31m33.3% 1/3\u001b[0m");
    assertThat(SummaryView.of(Report.empty()).render(Style.TEXT)).contains("Total   no data found");
  }

  @Test
  void markdownKeepsAPathAsText() {
    assertThat(SummaryView.byFile(NOW).render(Style.MARKDOWN))
        .isEqualTo(
            """
        | File | Lines | Branches |
        |---|--:|--:|
        | &lt;x&gt;\\|.c | 100.0% (1/1) | - |
        | src/a_b.c | 33.3% (1/3) | 50.0% (1/2) |
        | Total | 50.0% (2/4) | 50.0% (1/2) |

        """);
  }

  @Test
  void jsonNamesItsRowsByTheirKind() {
    assertThat(
            SummaryView.byInput(Map.of("old", BEFORE), NOW)
                .render(Style.JSON)
                .replaceAll("\\s", ""))
        .startsWith("{\"totals\":{\"lines\":{\"covered\":2,\"total\":4},")
        .contains("\"inputs\":[{\"label\":\"old\",\"lines\":{\"covered\":1,\"total\":2}");
    assertThat(SummaryView.byDirectory(NOW).render(Style.JSON))
        .containsPattern("\"directories\": \\[\\s+\\{\\s+\"path\": \"\\.\"");
  }

  @Test
  void aChangeShowsItsLinesWhatWasNotMeasuredAndWhatBecameOfTheBaseline() throws IOException {
    assertThat(DiffView.of(change()).render(Style.TEXT).replaceAll(" +", " "))
        .contains(
            "src/a_b.c 0.0% 0/1 3\n",
            "Changed, but not measured\nnew.c\n",
            "Lines 50.0% 1/2 50.0% 2/4\n",
            "Lines gained: 2, lost: 1\n",
            "src/a_b.c 2 1\n",
            "UNC 1 uncovered new code\n");
    assertThat(DiffView.of(change()).render(Style.JSON).replaceAll("\\s", ""))
        .contains(
            "\"missed\":[[3,3]]",
            "\"unmeasured\":[\"new.c\"]",
            "{\"path\":\"src/a_b.c\",\"gained\":[[1,1]],\"lost\":[[2,2]]}",
            "\"UNC\":1,\"LBC\":1");
  }

  @Test
  void gatesWordTheirFailures() throws IOException {
    Gates gates =
        Gates.none()
            .with(Gate.of(Metric.LINES, new BigDecimal("50")))
            .with(Gate.of(Metric.MCDC, BigDecimal.ONE))
            .failingOnUnmeasured();

    assertThat(gates.failures(NOW))
        .containsExactly("the input has no MC/DC data, so it cannot reach 1%");
    assertThat(gates.failures(change()))
        .startsWith(
            "changed files were not measured: new.c",
            "line coverage of the changed lines is 0.0% (0 of 1), below 50%");
  }

  @Test
  void theFormatsViewSaysWhatEachFormatDoes() {
    FormatsView view = FormatsView.of(Formats.installed().with(new ToyFormat()));

    assertThat(view.render(Style.TEXT)).containsPattern("toy +yes +yes +\\.toy");
    assertThat(view.render(Style.JSON)).contains("\"reads\": true", "\"checksums\": \"none\"");
  }

  @Test
  void thresholdsRateTheExactShare() {
    assertThat(
            Stream.of(new Ratio(1999, 10000), new Ratio(1, 5), new Ratio(1, 2))
                .map(Thresholds.parse("20, 49.5")::rate))
        .containsExactly(Thresholds.Rating.LOW, Thresholds.Rating.MEDIUM, Thresholds.Rating.HIGH);
    assertThatIllegalArgumentException().isThrownBy(() -> Thresholds.parse("90,75"));
  }
}
