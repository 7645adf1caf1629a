package dev.covbridge.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.model.Span;
import dev.covbridge.model.Totals;
import dev.covbridge.testdata.RandomReports;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergerTest {
  private final List<Diagnostic> said = new ArrayList<>();

  private static FileCoverage.Builder file() {
    return FileCoverage.builder("a.c");
  }

  private FileCoverage merge(FileCoverage.Builder a, FileCoverage.Builder b) {
    return new Merger().add(a.build()).add(b.build()).result(said::add).files().get(0);
  }

  @Property(tries = 300, seed = "1")
  void isCommutativeAndAssociativeWithTheEmptyReportAsIdentity(
      @ForAll long x, @ForAll long y, @ForAll long z) {
    Report a = RandomReports.any(x);
    Report b = RandomReports.any(y);
    Report c = RandomReports.any(z);

    assertThat(Merger.merge(a, b)).isEqualTo(Merger.merge(b, a));
    assertThat(Merger.merge(Merger.merge(a, b), c))
        .isEqualTo(Merger.merge(a, Merger.merge(b, c)))
        .isEqualTo(Merger.merge(c, a, b));
    assertThat(Merger.merge(a, Report.empty())).isEqualTo(a);
  }

  @Property(tries = 200, seed = "2")
  void recordsOfOneShapeSumAsAnyOthersDo(@ForAll long x, @ForAll long y) {
    Report a = RandomReports.any(x);
    Report b = RandomReports.any(y);

    assertThat(Merger.merge(a, a, a, b))
        .isEqualTo(Merger.merge(a, Merger.merge(a, Merger.merge(b, a))));
  }

  @Test
  void blocksPairBySizeAndRankAndNeverEvaluatedIsTheIdentity() {
    FileCoverage merged =
        merge(
            file().addBranches(1, -1, -1).addBranches(1, 1, 1, 1).addBranches(2, -1),
            file().addBranches(1, 0, 2).addBranches(1, 5, 5).addBranches(2, -1));

    assertThat(merged.branches()).hasToString("[1:[0, 2], 1:[5, 5], 1:[1, 1, 1], 2:[-]]");
    assertThat(said).isEmpty();
  }

  @Test
  void functionsPairByNameAndRankWhateverTheirStartLines() {
    FileCoverage merged =
        merge(
            file().addFunction("f", 10, 1).addFunction("f", 20, 2),
            file().addFunction(FunctionCoverage.of("f", 11, 4).withEndLine(15)));

    assertThat(merged.functions()).hasToString("[f@10-15=5, f@20=2]");
  }

  @Test
  void talliesKeepTheLargerFigures() {
    FileCoverage merged =
        merge(
            file().talliedBranches(BranchTallies.builder().add(1, 1, 2).build()),
            file().talliedBranches(BranchTallies.builder().add(1, 1, 4).build()));

    assertThat(merged.totals().branches()).isEqualTo(new Ratio(1, 4));
  }

  @Test
  void aConditionIsCoveredIfAnyInputCoversIt() {
    FileCoverage merged =
        merge(
            file().addDecision(Decision.of(1, List.of(Condition.of(true), Condition.of(false)))),
            file()
                .addDecision(
                    Decision.of(1, List.of(Condition.of(false), Condition.of(true)))
                        .withSpan(new Span(1, 2, 1, 9))));

    assertThat(merged.totals().mcdc()).isEqualTo(new Ratio(2, 2));
    assertThat(merged.decisions().get(0).span()).contains(new Span(1, 2, 1, 9));
  }

  @Test
  void whatTwoShardsExcludedIsCountedOnce() {
    List<Exclusion> exclusion =
        List.of(Exclusion.of(new LineRange(1, 2), Exclusion.Scope.LINES, "X"));
    Totals two = Totals.NONE.with(Metric.LINES, new Ratio(0, 2));

    FileCoverage merged =
        merge(
            file().exclusions(exclusion, two),
            file().exclusions(List.of(exclusion.get(0).withHits(3)), two));

    assertThat(merged.excluded()).isEqualTo(two);
    assertThat(merged.exclusions()).extracting(Exclusion::hits).containsExactly(3L);
  }

  @Test
  void signsOfDifferentBuildsAndOverflowWarn() {
    FileCoverage merged =
        merge(
            file()
                .version("1")
                .lines(Lines.builder().add(4, Long.MAX_VALUE - 1, "x").build())
                .addBranches(7, 1, 1),
            file()
                .version("2")
                .lines(Lines.builder().add(4, 5, "y").build())
                .addBranches(7, 1, 1, 1));

    assertThat(merged.lineCount(4)).hasValue(Long.MAX_VALUE);
    assertThat(said)
        .extracting(Diagnostic::kind, d -> d.position().orElseThrow().toString())
        .containsExactly(
            tuple(Kind.SATURATED_COUNT, "a.c"),
            tuple(Kind.MERGE_CONFLICT, "a.c"),
            tuple(Kind.MERGE_CONFLICT, "a.c:4"),
            tuple(Kind.MERGE_CONFLICT, "a.c:7"));
  }

  @Test
  void fiftyThousandRecordsOfOneFileAllArrive() {
    Merger merger = new Merger();
    IntStream.rangeClosed(1, 50_000)
        .parallel()
        .forEach(
            line -> merger.add(file().addLine(line, 1).addFunction("f" + line, line, 0).build()));

    Totals totals = merger.result(said::add).totals();

    assertThat(List.of(totals.lines(), totals.functions()))
        .containsExactly(new Ratio(50_000, 50_000), new Ratio(0, 50_000));
  }

  @ParameterizedTest
  @ValueSource(strings = {"012", "021", "201", "210"})
  void blocksOfDifferentSizesAreAConflictInAnyOrder(String order) {
    List<FileCoverage> records =
        List.of(
            FileCoverage.builder("a.c").addBranches(1, 1, 0).build(),
            FileCoverage.builder("a.c").addBranches(1, 1, 0, 0).build(),
            FileCoverage.builder("a.c").addBranches(1, 1, 0).addBranches(1, 1, 0, 0).build());
    Merger merger = new Merger();
    order.chars().forEach(digit -> merger.add(records.get(digit - '0')));
    List<Kind> kinds = new ArrayList<>();

    assertThat(merger.result(warning -> kinds.add(warning.kind())).totals().branches().total())
        .isEqualTo(5);
    assertThat(kinds).containsExactly(Kind.MERGE_CONFLICT);
  }

  @Test
  void aStandInGivesWayToAFileThatWasLoaded() {
    Report unloaded =
        Report.of(
            FileCoverage.builder("a.js")
                .standIn(true)
                .addFunction("made up", 1, 0)
                .addBranches(1, 0)
                .addLine(1, 0)
                .addLine(2, 0)
                .build());
    FileCoverage.Builder loaded =
        FileCoverage.builder("a.js").addFunction("sign", 2, 3).addBranches(2, 3).addLine(2, 3);

    assertThat(Merger.merge(unloaded, unloaded)).isEqualTo(unloaded);
    assertThat(Merger.merge(unloaded, Report.of(loaded.build()), unloaded))
        .isEqualTo(Report.of(loaded.addLine(1, 0).build()));
  }
}
