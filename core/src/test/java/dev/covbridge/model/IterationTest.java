package dev.covbridge.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class IterationTest {
  private final FileCoverage file =
      FileCoverage.builder("a.c")
          .lines(Lines.builder().add(10, 3, "sum").add(20, 0).add(30, 1).build())
          .countedBranches(
              Branches.builder()
                  .block(10)
                  .add(2)
                  .label("then")
                  .column(4)
                  .add(0)
                  .flag(BranchFlag.THROW)
                  .block(20)
                  .add(Branches.NOT_EVALUATED)
                  .build())
          .build();

  @Test
  void linesComeAsObjectsInOrder() {
    assertThat(file.lines())
        .extracting(
            LineCoverage::number,
            LineCoverage::count,
            LineCoverage::isCovered,
            LineCoverage::checksum)
        .containsExactly(
            tuple(10, 3L, true, "sum"), tuple(20, 0L, false, ""), tuple(30, 1L, true, ""));
    assertThat(file.lines().stream().toList()).hasToString("[10=3, 20=0, 30=1]");
  }

  @Test
  void branchesComeAsObjectsInOrder() {
    assertThat(file.branches())
        .extracting(
            BranchCoverage::isCovered,
            BranchCoverage::label,
            BranchCoverage::column,
            BranchCoverage::opensBlock,
            branch -> branch.has(BranchFlag.THROW))
        .containsExactly(
            tuple(true, "then", OptionalInt.of(4), true, false),
            tuple(false, "", OptionalInt.empty(), false, true),
            tuple(false, "", OptionalInt.empty(), true, false));
    assertThat(file.branches().stream().toList()).hasToString("[10:2, 10:0, 20:-]");
  }

  @Test
  void itemsAreSelectedByLineNumberAndStayEqual() {
    LineRange range = new LineRange(15, 30);

    assertThat(file.lines().onLines(range::contains).stream().distinct())
        .containsExactlyElementsOf(file.lines().stream().skip(1).toList());
    assertThat(file.branches().onLines(range::contains).stream().distinct())
        .containsExactlyElementsOf(file.branches().stream().skip(2).toList());
    assertThat(file.branchesPerLine().onLines(range::contains)).hasToString("{20=0/1}");
  }

  @Test
  void aReportDescribesItselfByItsTotals() {
    assertThat(Report.of(file)).hasToString("1 file: lines 66.7% (2/3), branches 33.3% (1/3)");
    assertThat(Report.empty()).hasToString("0 files");
  }
}
