package dev.covbridge.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.exclude.Exclusions;
import dev.covbridge.exclude.Markers;
import dev.covbridge.fold.Folding;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.model.TestRun;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Each step is checked by the counts of each test: its lines, then branches, then functions. */
class TestsThroughStepsTest {
  private static FileCoverage.Builder lines(long first, long second) {
    return FileCoverage.builder("a.c").addLine(1, first).addLine(2, second);
  }

  private static Report run(String test, FileCoverage.Builder record) {
    return Report.of(record.build().withTests(List.of(TestRun.of(test, record.build()))));
  }

  private static List<String> split(Report report) {
    List<String> counts = new ArrayList<>();
    Operations.splitByTest(
        report.files().get(0), (test, own) -> counts.add(test + Arrays.toString(own.counts())));
    return counts;
  }

  @Test
  void runsOfOneNameAreAddedUpInAnyOrderAndGrouping() {
    Report a = run("a", lines(1, 0).addBranches(1, 1, 0));
    Report b = run("b", lines(0, 0).addBranches(1, -1, -1));
    Report again = run("a", lines(2, 2).addBranches(1, 0, 2));

    assertThat(split(Merger.merge(a, b, again)))
        .containsExactly("a[3, 2, 1, 2]", "b[0, 0, -1, -1]");
    assertThat(Merger.merge(Merger.merge(again, b), a)).isEqualTo(Merger.merge(a, b, again));
  }

  @Test
  void whatBelongsToNoTestComesLast() {
    Report named = run("a", lines(1, 0));

    assertThat(split(Merger.merge(named, Report.of(lines(2, 0).build()))))
        .containsExactly("a[1, 0]", "[2, 0]");
    assertThat(split(Merger.merge(named, Report.of(lines(0, 0).addLine(3, 0).build()))))
        .containsExactly("a[1, 0]", "[0, 0, 0]");
    assertThat(split(Merger.merge(named, Report.of(lines(0, 0).addFunction("f", 1, 0).build()))))
        .containsExactly("a[1, 0]", "[0, 0, 0]");
    assertThat(split(Report.of(lines(2, 0).build()))).containsExactly("[2, 0]");
  }

  private static FileCoverage.Builder throwing(long thrown, long other) {
    Branches.Builder branches = Branches.builder().block(1);
    branches.add(thrown).flag(BranchFlag.THROW);
    branches.add(other);
    return lines(1, 1).countedBranches(branches.build());
  }

  @Test
  void exclusionsTakeTheSameItemsFromEachTest() throws IOException {
    Report both = Merger.merge(run("a", throwing(1, 0)), run("b", throwing(0, 1)));
    byte[] source = "f();\ng(); // LCOV_EXCL_LINE\n".getBytes(UTF_8);
    Exclusions.Builder markers = Exclusions.builder().markers(Markers.defaults());

    assertThat(split(markers.build().apply(both, path -> Optional.of(source), said -> {})))
        .containsExactly("a[1, 1, 0]", "b[1, 0, 1]");
    assertThat(
            split(
                markers
                    .throwBranches()
                    .build()
                    .apply(both, path -> Optional.of(source), said -> {})))
        .containsExactly("a[1, 0]", "b[1, 1]");
  }

  @Test
  void foldingGivesATestsInstanceTheNameOfItsGroup() {
    Report both =
        Merger.merge(
            run("a", lines(1, 1).addFunction("f<long>", 1, 1)),
            run("b", lines(2, 2).addFunction("f<int>", 1, 2)));

    assertThat(split(Folding.foldInstances(both))).containsExactly("a[1, 1, 1]", "b[2, 2, 2]");
  }

  @Test
  void setOperationsReachEachTest() {
    Report both = Merger.merge(run("a", lines(3, 1)), run("b", lines(2, 2)));
    Report first = run("c", FileCoverage.builder("a.c").addLine(1, 7));

    assertThat(split(Operations.subtract(both, first))).containsExactly("a[1]", "b[2]");
    assertThat(split(Operations.intersect(both, first))).containsExactly("a[3]", "b[2]", "c[7]");
    assertThat(split(Operations.zero(both))).containsExactly("a[0, 0]", "b[0, 0]");
  }

  @Test
  void aBaselinesCountsLeaveTheirOwnTestOrElseEveryTest() {
    Report both = Merger.merge(run("a", lines(3, 1)), run("b", lines(2, 2)));

    assertThat(split(Operations.subtractCounts(both, run("b", lines(2, 1)))))
        .containsExactly("a[3, 1]", "b[0, 1]");
    assertThat(split(Operations.subtractCounts(both, run("start", lines(1, 0)))))
        .containsExactly("a[2, 1]", "b[1, 2]", "[1, 0]");
  }
}
