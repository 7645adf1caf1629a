package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.testdata.Written;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BranchPlacementTest {
  @ParameterizedTest
  @ValueSource(strings = {"cobertura", "jacoco", "sonar"})
  void branchesOnALineWithoutACountMoveSoThatBothTotalsHold(String format) throws IOException {
    FileCoverage file =
        FileCoverage.builder("src/a.js")
            .addBranches(1, 0)
            .addLine(2, 1)
            .addBranches(2, 1, 0)
            .addLine(3, 1)
            .addBranches(3, 1, 1)
            .addLine(4, 1)
            .addBranches(9, 1)
            .build();

    Written written = Written.as(format, file);

    assertThat(written.readBack().file().lines()).isEqualTo(file.lines());
    assertThat(written.readBack().file().branchesPerLine()).hasToString("{2=1/3, 3=2/2, 4=1/1}");
    assertThat(written.kinds())
        .containsOnlyOnce(Kind.MOVED_BRANCHES)
        .doesNotContain(Kind.ADAPTED_DATA);
    assertThat(written.said()).contains("2 branches on lines without a count, such as src/a.js:1");
  }
}
