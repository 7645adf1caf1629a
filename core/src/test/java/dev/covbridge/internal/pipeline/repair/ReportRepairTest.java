package dev.covbridge.internal.pipeline.repair;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.model.Span;
import dev.covbridge.testdata.RandomReports;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ReportRepairTest {
  private final List<Diagnostic> notes = new ArrayList<>();

  private static FileCoverage.Builder file(String path) {
    return FileCoverage.builder(path);
  }

  private static FunctionCoverage function(String name, int start, int end, long calls) {
    return FunctionCoverage.of(name, start, calls).withEndLine(end);
  }

  private static Decision covered(int line, String text) {
    return Decision.of(line, List.of(Condition.of(true).withLabel(text)));
  }

  private FileCoverage repair(FileCoverage.Builder file) {
    return ReportRepair.apply(Report.of(file.build()), notes::add).files().get(0);
  }

  private void assertNote(String changes) {
    assertThat(notes)
        .extracting(Diagnostic::message)
        .containsExactly("repaired for genhtml: " + changes);
  }

  private void assertUntouched(FileCoverage.Builder file) {
    assertThat(repair(file)).isEqualTo(file.build());
    assertThat(notes).isEmpty();
  }

  @Test
  void aConsistentFileIsUntouched() {
    assertUntouched(
        file("a.c")
            .addFunction("f", 1, 3)
            .addLine(1, 3)
            .addBranches(1, 3, 0)
            .addFunction("g", 5, 0)
            .addLine(5, 0)
            .addBranches(5, 0, Branches.NOT_EVALUATED));
  }

  @Test
  void aFileWithoutLinesIsUntouched() {
    assertUntouched(file("a.c").addFunction("f", 1, 3).addBranches(1, 3, 0));
  }

  @Test
  void oneInstanceIsMarkedAsCalledWhenALineRan() {
    var file =
        file("a.cpp")
            .addFunction("f<A>", 1, 0)
            .addFunction("f<B>", 1, 0)
            .addLine(1, 0)
            .addLine(2, 7);

    assertThat(repair(file).functions()).hasToString("[f<A>@1=1, f<B>@1=0]");
    assertNote("1 function marked as called");
  }

  @Test
  void noInstanceStaysCalledWhenNoLineRan() {
    var file = file("a.cpp").addFunction("f<A>", 1, 2).addFunction("f<B>", 1, 3).addLine(1, 0);

    assertThat(repair(file).functions()).hasToString("[f<A>@1=0, f<B>@1=0]");
    assertNote("2 functions marked as not called");
  }

  @Test
  void aFunctionWithNoLineBeforeTheNextFunctionOrTheEndOfTheFileIsDropped() {
    var file =
        file("a.c")
            .addFunction("f", 1, 1)
            .addLine(1, 1)
            .addFunction("empty", 3, 1)
            .addFunction("g", 5, 1)
            .addLine(5, 1)
            .addFunction("late", 9, 0);

    assertThat(repair(file).functions()).hasToString("[f@1=1, g@5=1]");
    assertNote("2 functions without lines dropped");
  }

  @Test
  void aFunctionMovesDownToItsFirstLineWithACount() {
    var file =
        file("a.js")
            .addFunction("f", 1, 1)
            .addLine(2, 1)
            .addFunction(function("outer", 4, 8, 1))
            .addFunction(function("inner", 5, 7, 1))
            .addLine(5, 1);

    assertThat(repair(file).functions()).hasToString("[f@2=1, inner@5-7=1, outer@5-8=1]");
    assertNote("2 function starts moved");
  }

  @Test
  void anEndGrowsWhenOnlyTheDerivedEndTakesInALineThatRan() {
    var file = file("a.c").addFunction(function("f", 1, 2, 0)).addLine(1, 0).addLine(4, 6);

    assertThat(repair(file).functions()).hasToString("[f@1-4=1]");
    assertNote("1 function marked as called, 1 function end moved");
  }

  @Test
  void endsShrinkWhenOnlyANestedFunctionRan() {
    var file =
        file("a.c")
            .addFunction(function("a", 1, 9, 0))
            .addFunction(function("b", 1, 8, 0))
            .addFunction(function("c", 1, 1, 0))
            .addLine(1, 0)
            .addLine(2, 0)
            .addFunction(function("nested", 4, 5, 1))
            .addLine(4, 1);

    assertThat(repair(file).functions()).hasToString("[a@1-2=0, b@1-2=0, c@1-1=0, nested@4-5=1]");
    assertNote("2 function ends moved");
  }

  @Test
  void inOtherLanguagesOnlyFunctionsWithAnEndAreChecked() {
    var file =
        file("a.js")
            .addFunction("open", 1, 0)
            .addLine(1, 1)
            .addFunction(function("closed", 3, 4, 0))
            .addLine(3, 1)
            .addFunction(function("late", 8, 9, 0));

    assertThat(repair(file).functions()).hasToString("[open@1=0, closed@3-4=1]");
  }

  @Test
  void aLambdaMayBeDefinedWithoutBeingCalledAndDoesNotEndItsFunction() {
    assertUntouched(
        file("a.cpp")
            .addFunction("f", 1, 1)
            .addLine(1, 0)
            .addFunction(function("f::{lambda()#1}", 2, 3, 0))
            .addLine(2, 1)
            .addLine(3, 0));
    assertUntouched(file("A.java").addFunction("A.lambda$f$0", 2, 0).addLine(2, 1));
  }

  @Test
  void branchesOnALineWithoutACountAreDropped() {
    var file = file("a.c").addLine(1, 1).addBranches(1, 1, 0).addBranches(2, 4, 0, 0);

    assertThat(repair(file).branchesPerLine()).hasToString("{1=1/2}");
    assertNote("3 branches dropped from lines without a count");
  }

  @Test
  void branchesAreDroppedWhenTheirLineRanAndNoneWasTaken() {
    var file = file("a.c").addLine(1, 1).addBranches(1, 0, Branches.NOT_EVALUATED);

    assertThat(repair(file).branches()).isEqualTo(Branches.NONE);
    assertNote("2 branches dropped from lines that ran but took none");
  }

  @Test
  void aPerlLineMayRunWithoutTakingABranch() {
    assertUntouched(file("a.pl").addLine(1, 1).addBranches(1, 0, 0));
  }

  @Test
  void noBranchStaysTakenOnALineThatDidNotRun() {
    var file = file("a.c").addLine(1, 0).addBranches(1, 5, Branches.NOT_EVALUATED);

    assertThat(repair(file))
        .isEqualTo(file("a.c").addLine(1, 0).addBranches(1, 0, Branches.NOT_EVALUATED).build());
    assertNote("1 branch marked as not taken");
  }

  @Test
  void aTakenUnreachableBranchCountsOnlyWhereNoOtherIsOnItsLine() {
    Branches.Builder branches = Branches.builder();
    branches.block(1).add(1).flag(BranchFlag.UNREACHABLE);
    branches.block(2).add(1).flag(BranchFlag.UNREACHABLE).add(0);

    Branches left =
        repair(file("a.c").addLine(1, 1).addLine(2, 1).countedBranches(branches.build()))
            .branches();

    assertThat(left.size()).isEqualTo(1);
    assertThat(left.line(0)).isEqualTo(1);
  }

  @Test
  void branchesKnownOnlyAsTakenAndTotalAreRepairedToo() {
    var tallies = BranchTallies.builder().add(1, 1, 2).add(2, 1, 2).add(3, 1, 2).build();
    var file = file("a.c").addLine(1, 1).addLine(2, 0).talliedBranches(tallies);

    assertThat(repair(file).talliedBranches()).hasToString("{1=1/2, 2=0/2}");
  }

  @Test
  void aCoveredDecisionOnALineWithoutACountIsDroppedOnlyFromAnUncalledFunction() {
    var file =
        file("a.c")
            .addFunction(function("f", 1, 3, 0))
            .addLine(1, 0)
            .addDecision(covered(2, "x"))
            .addFunction(function("g", 5, 7, 1))
            .addLine(5, 1)
            .addDecision(covered(6, "y"));

    assertThat(repair(file).decisions()).containsExactly(covered(6, "y"));
    assertNote("1 MC/DC decision dropped from uncalled functions");
  }

  @Test
  void decisionsOfOneLineAndSizeLoseTextsThatDiffer() {
    var file = file("a.c").addLine(1, 1).addDecision(covered(1, "x")).addDecision(covered(1, "y"));

    assertThat(repair(file).decisions()).containsExactly(covered(1, ""), covered(1, ""));
    assertNote("2 MC/DC decisions stripped of condition texts");
  }

  @Test
  void instancesOfOneDecisionKeepTheirTexts() {
    Span span = new Span(1, 5, 1, 9);

    assertUntouched(
        file("a.c")
            .addLine(1, 1)
            .addDecision(covered(1, "x").withSpan(span))
            .addDecision(covered(1, "y").withSpan(span)));
  }

  @Test
  void anyReportKeepsItsLinesAndNeedsNoSecondRepair() {
    for (long seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      Report report =
          RandomReports.any(seed)
              .map(
                  file ->
                      file.toBuilder()
                          .lines(file.lines().select(row -> random.nextInt(4) > 0))
                          .build());
      notes.clear();

      Report repaired = ReportRepair.apply(report, notes::add);

      assertThat(repaired.files().stream().map(FileCoverage::lines).toList())
          .as("seed %d", seed)
          .isEqualTo(report.files().stream().map(FileCoverage::lines).toList());
      assertThat(ReportRepair.apply(repaired, notes::add)).as("seed %d", seed).isEqualTo(repaired);
      assertThat(notes).as("seed %d", seed).hasSize(repaired.equals(report) ? 0 : 1);
    }
  }

  @Test
  void aFunctionWhoseFirstStatementHoldsACallbackMovesToThatLine() {
    var file = file("a.js").addFunction("total", 1, 2).addFunction("callback", 2, 4).addLine(2, 2);

    assertThat(repair(file).functions()).hasToString("[callback@2=4, total@2=2]");
  }
}
