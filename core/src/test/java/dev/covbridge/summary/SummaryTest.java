package dev.covbridge.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SummaryTest {
  @Test
  void groupsFilesByTheirOwnDirectory() {
    Report report =
        Report.of(
            Stream.of("a.c", "/b.c", "s/c.c", "s/d.c", "s/t/e.c")
                .map(path -> FileCoverage.builder(path).addLine(1, 1).build())
                .toList());

    assertThat(Summary.byDirectory(report))
        .hasToString("{.={LINES=1/1}, /={LINES=1/1}, s={LINES=2/2}, s/t={LINES=1/1}}");
    assertThat(Summary.byFile(report)).hasSize(5);
  }

  @Test
  void aGateComparesExactRatios() {
    Totals totals = Totals.NONE.with(Metric.LINES, new Ratio(7999, 10_000));

    assertThat(totals.lines().percent()).contains(new BigDecimal("80.0"));
    assertThat(Gate.of(Metric.LINES, new BigDecimal("80")).check(totals))
        .isEqualTo(Gate.Outcome.BELOW);
    assertThat(Gate.of(Metric.LINES, new BigDecimal("79.99")).check(totals))
        .isEqualTo(Gate.Outcome.PASSED);
    assertThat(Gate.of(Metric.BRANCHES, BigDecimal.ZERO).check(totals))
        .isEqualTo(Gate.Outcome.NO_DATA);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Gate.of(Metric.LINES, new BigDecimal("100.1")));
  }
}
