package dev.covbridge.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class TestRunTest {
  private static FileCoverage lines(long... counts) {
    FileCoverage.Builder file = FileCoverage.builder("a.c");
    for (int i = 0; i < counts.length; i++) {
      file.addLine(10 * (i + 1), counts[i]);
    }
    return file.build();
  }

  @Test
  void aRecordSurvivesPackingWithItsLargestNumbers() {
    FileCoverage record =
        lines(0, 127, 128, 1L << 40).toBuilder()
            .addLine(Integer.MAX_VALUE, Long.MAX_VALUE)
            .addBranches(10, Branches.NOT_EVALUATED, 0, Long.MAX_VALUE)
            .addFunction("f", 10, Long.MAX_VALUE)
            .build();

    assertThat(TestRun.of("t", record).toRecord("a.c")).isEqualTo(record);
    assertThat(TestRun.of("t", record).lines()).isEqualTo(record.lines());
  }

  @Test
  void sharingChangesNoCount() {
    TestRun first = TestRun.of("a", lines(1).toBuilder().addBranches(10, 1, 0).build());
    TestRun alike = TestRun.of("b", lines(2).toBuilder().addBranches(10, 0, 2).build());
    TestRun other = TestRun.of("c", lines(2).toBuilder().addBranches(10, 0, 2, 3).build());

    assertThat(alike.sharing(first)).isEqualTo(alike).hasSameHashCodeAs(alike).isNotEqualTo(first);
    assertThat(other.sharing(first)).isEqualTo(other);
  }

  @Test
  void aStretchEndsAtALineOfTheFileThatTheTestDidNotRun() {
    FileCoverage record =
        lines(0, 1, 1, 0, 1).toBuilder().addLine(70, 1).build(); // It does not list line 60.

    assertThat(TestRun.of("t", record).ranIn(lines(1, 1, 1, 1, 1, 1, 1).lines()))
        .hasToString("[20-30, 50, 70]");
  }

  @Test
  void aCopyWithOtherLinesTakesItsTestsAlong() {
    FileCoverage file =
        lines(5, 5, 5)
            .withTests(List.of(TestRun.of("b", lines(1)), TestRun.of("a", lines(4, 5, 5))));

    assertThat(file.toBuilder().lines(lines(2, 9).lines()).build().tests())
        .hasToString("[a{10=2, 20=5}, b{10=1}]");
    assertThat(file.toBuilder().path("b.c").build().tests()).isEqualTo(file.tests());
    assertThat(file).isNotEqualTo(lines(5, 5, 5));
    assertThat(file.withTests(List.of())).isEqualTo(lines(5, 5, 5));
  }

  @Test
  void aFileHasOneRunOfEachName() {
    TestRun run = TestRun.of("t", lines(1));

    assertThatIllegalArgumentException().isThrownBy(() -> lines(2).withTests(List.of(run, run)));
  }
}
