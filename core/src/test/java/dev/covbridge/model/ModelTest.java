package dev.covbridge.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.testdata.RandomReports;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
  @Test
  void linesComeInAnyOrderAndRepeatsAreSummed() {
    Lines lines =
        Lines.builder()
            .add(9, 0, "b")
            .add(2, Long.MAX_VALUE)
            .add(9, 0, "a")
            .add(2, 1)
            .add(2_000_000_000, 0)
            .add(3, 1)
            .build();

    assertThat(lines).hasToString("{2=9223372036854775807, 3=1, 9=0, 2000000000=0}");
    assertThat(lines.checksum(2)).isEqualTo("a");
    assertThat(lines.countOf(9)).hasValue(0);
    assertThat(lines.countOf(4)).isEmpty();
    assertThat(lines.missedRanges()).hasToString("[9-2000000000]");
    assertThat(lines.ranges()).hasToString("[2-3, 9, 2000000000]");
  }

  @Test
  void aBuilderThatCountsEveryHitKeepsTheSums() {
    FileCoverage.Builder file = FileCoverage.builder("a.c");
    IntStream.range(0, 30_000).forEach(hit -> file.addLine(1 + hit % 3, 1));

    assertThat(file.build().toBuilder().addLine(1, 1).build().lines())
        .hasToString("{1=10001, 2=10000, 3=10000}");
  }

  @Test
  void blocksAreKeptByLineThenSizeThenRank() {
    FileCoverage file =
        FileCoverage.builder("a.c")
            .addBranches(5, 1, 2, 3)
            .addBranches(5, 4, -1)
            .addBranches(2, 6)
            .build();

    assertThat(file.toBuilder().addBranches(5, 7, 8).build().branches())
        .hasToString("[2:[6], 5:[4, -], 5:[7, 8], 5:[1, 2, 3]]");
  }

  @Test
  void aTallyIsAFloorForCountedBranchesAndIsNeverAddedToThem() {
    BranchTallies tallies =
        BranchTallies.builder()
            .add(3, 1, 2)
            .add(5, 2, 2)
            .add(7, 3, 4)
            .add(3, 0, 1)
            .add(9, 0, 0)
            .build();
    FileCoverage file =
        FileCoverage.builder("a.c")
            .addBranches(1, 1)
            .addBranches(3, 0, 9)
            .addBranches(5, 0, 9)
            .addBranches(7, 0, 9)
            .addBranches(8, 0)
            .talliedBranches(tallies)
            .build();

    assertThat(file.branches())
        .hasToString("[1:[1], 3:[0, 9], 5:[1, 9], 7:[0, 9], 7:[1, 1], 8:[0]]");
    assertThat(file.branchesPerLine()).hasToString("{1=1/1, 3=1/2, 5=2/2, 7=3/4, 8=0/1}");
    assertThat(file.totals().branches()).isEqualTo(file.branches().ratio());
  }

  @Test
  void regionsAndConditionsCountTheBestInstanceOfAFunction() {
    FileCoverage file =
        FileCoverage.builder("a.cpp")
            .addFunction(instance("f<int>", 1, 0))
            .addFunction(instance("f<long>", 0, 1))
            .addDecision(
                Decision.of(2, List.of(Condition.of(true), Condition.of(false)))
                    .inFunction("f<int>"))
            .addDecision(
                Decision.of(2, List.of(Condition.of(false), Condition.of(true)))
                    .inFunction("f<long>"))
            .addDecision(Decision.of(9, List.of(Condition.of(true))).inMacro())
            .addDecision(
                Decision.of(
                    12, List.of(Condition.ofOutcomes(1, 0), Condition.of(true).asUnreachable())))
            .build();

    assertThat(file.totals().functions()).isEqualTo(new Ratio(2, 2));
    assertThat(file.totals().regions()).isEqualTo(new Ratio(1, 2));
    assertThat(file.totals().mcdc()).isEqualTo(new Ratio(2, 4));
  }

  private static FunctionCoverage instance(String name, long own, long inMacro) {
    Region macro = Region.of(Region.Kind.CODE, new Span(9, 1, 9, 5), inMacro).inFile("m.h");
    return FunctionCoverage.of(name, 1, 1)
        .withRegions(
            List.of(
                Region.of(Region.Kind.EXPANSION, new Span(2, 3, 2, 4), 1)
                    .withChildren(List.of(macro)),
                Region.of(Region.Kind.CODE, new Span(1, 9, 3, 2), own)));
  }

  @ParameterizedTest
  @CsvSource({
    "1,16,6.2",
    "3,16,18.8",
    "1,5000,0.1",
    "4999,5000,99.9",
    "0,7,0.0",
    "7,7,100.0",
    "4922,10315,47.7"
  })
  void percentagesAreRoundedAsLcovRoundsThem(long covered, long total, String percent) {
    assertThat(new Ratio(covered, total).percent()).contains(new BigDecimal(percent));
  }

  @Test
  void nothingToCoverHasNoShare() {
    assertThat(Ratio.NONE.percent()).isEmpty();
    assertThat(Ratio.NONE.share()).isEmpty();
    assertThat(Ratio.NONE.reaches(BigDecimal.ZERO)).isFalse();
    assertThat(new Ratio(1, 4).share()).hasValue(0.25);
  }

  @Test
  void valuesThatMeanNothingAreRefused() {
    FileCoverage file = FileCoverage.builder("a.c").addLine(1, 1).addBranches(1, 1).build();
    Decision decision = Decision.of(1, List.of(Condition.of(true)));
    List<org.assertj.core.api.ThrowableAssert.ThrowingCallable> calls =
        List.of(
            () -> FileCoverage.builder(""),
            () -> file.toBuilder().addLine(0, 1),
            () -> file.toBuilder().addLine(1, -1),
            () -> file.toBuilder().addBranches(1, -2),
            () -> file.toBuilder().addFunction("", 1, 1),
            () -> file.lines().withCounts(1, 2),
            () -> file.branches().withCounts(1, 2),
            () -> Report.of(file, file),
            () -> BranchTallies.builder().add(1, 3, 2),
            () -> BranchTallies.builder().add(1, -1, 2),
            () -> Decision.of(1, List.of()),
            () -> decision.withTestVectors(List.of("TT=T")),
            () -> decision.withTestVectors(List.of("X=T")),
            () -> decision.withTestVectors(List.of("T=X")),
            () -> decision.plus(Decision.of(2, decision.conditions())),
            () -> new Ratio(2, 1),
            () -> new Ratio(-1, 1),
            () -> new LineRange(2, 1),
            () -> new LineRange(0, 1));

    calls.forEach(call -> assertThatIllegalArgumentException().isThrownBy(call));
    assertThatIllegalStateException().isThrownBy(() -> Branches.builder().add(1));
    assertThatIllegalStateException().isThrownBy(() -> Branches.builder().block(1).label("x"));
  }

  @Property(tries = 100, seed = "1")
  void reportsAreEqualExactlyWhereTheirDataIs(@ForAll long seed) {
    Report report = RandomReports.any(seed);
    Report other = RandomReports.any(seed + 1);

    assertThat(RandomReports.any(seed).map(file -> file.toBuilder().build()))
        .isEqualTo(report)
        .hasSameHashCodeAs(report)
        .hasToString(report.toString());
    assertThat(report.equals(other))
        .isEqualTo(report.files().toString().equals(other.files().toString()));
  }

  @Test
  void everyPartOfAFileCountsInItsEquality() {
    FunctionCoverage function = FunctionCoverage.of("f", 1, 1);
    Region region = Region.of(Region.Kind.BRANCH, new Span(1, 1, 1, 2), 1);
    Condition condition = Condition.of(true);
    Decision decision = Decision.of(1, List.of(condition));
    Exclusion exclusion = Exclusion.of(new LineRange(1, 1), Exclusion.Scope.LINES, "X");
    FileCoverage plain = FileCoverage.builder("a").build();
    List<Object> distinct =
        List.of(
            function,
            function.withCount(2),
            function.withEndLine(2),
            function.withReadableName("g"),
            function.withName("g"),
            function.withRegions(List.of(region)),
            region,
            region.withCounts(2, 0),
            region.withCounts(1, 1),
            region.inFile("b"),
            region.withChildren(List.of(region)),
            condition,
            condition.withCounts(0, 1),
            condition.withCounts(1, 0),
            condition.withLabel("a"),
            condition.asUnreachable(),
            Condition.ofOutcomes(1, 1),
            decision,
            decision.inMacro(),
            decision.inFunction("f"),
            decision.withSpan(region.span()),
            decision.withTestVectors(List.of("T=T")),
            decision.mapConditions(Condition::asUnreachable),
            Decision.of(2, List.of(condition)),
            exclusion,
            exclusion.withHits(1),
            exclusion.withReason("r"),
            Branches.builder().block(1).add(1).build(),
            Branches.builder().block(1).add(1).column(3).build(),
            Branches.builder().block(1).add(1).label("x").build(),
            Branches.builder().block(1).add(1).flag(BranchFlag.THROW).build(),
            BranchTallies.builder().add(1, 1, 2).build(),
            BranchTallies.builder().add(1, 0, 2).build(),
            BranchTallies.builder().add(1, 1, 3).build(),
            plain,
            plain.toBuilder().path("b").build(),
            plain.toBuilder().version("1").build(),
            plain.toBuilder().addLine(1, 0).build(),
            plain.toBuilder().addBranches(1, 0).build(),
            plain.toBuilder().talliedBranches(BranchTallies.builder().add(1, 0, 1).build()).build(),
            plain.toBuilder().addFunction(function).build(),
            plain.toBuilder().addDecision(decision).build(),
            plain.toBuilder().exclusions(List.of(exclusion), Totals.NONE).build(),
            plain.toBuilder()
                .exclusions(List.of(), Totals.NONE.with(Metric.LINES, new Ratio(0, 1)))
                .build());

    assertThat(new HashSet<>(distinct)).hasSameSizeAs(distinct);
    distinct.forEach(
        value -> assertThat(distinct.stream().filter(value::equals)).as("%s", value).hasSize(1));
  }

  @Test
  void recountingAFileChangesNothingButItsCounts() {
    FileCoverage file =
        FileCoverage.builder("a.c")
            .addLine(1, 2)
            .addBranches(1, 3, Branches.NOT_EVALUATED)
            .addFunction("f", 1, 4)
            .build();
    FileCoverage expected =
        FileCoverage.builder("a.c")
            .addLine(1, 0)
            .addBranches(1, Branches.NOT_EVALUATED, 5)
            .addFunction("f", 1, 6)
            .build();
    FileCoverage recounted = file.withCounts(expected.counts());

    assertThat(recounted).isEqualTo(expected).hasSameHashCodeAs(expected);
    assertThat(recounted.withCounts(file.counts())).isEqualTo(file);
    assertThat(recounted.sameShape(expected.withCounts(file.counts()))).isTrue();
    assertThat(
            recounted.sameShape(
                file.toBuilder().addFunction("g", 2, 0).build().withCounts(0, 0, 0, 0, 0)))
        .isFalse();
    assertThatThrownBy(() -> file.withCounts(1)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> file.withCounts(-1, 0, 0, 0))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
