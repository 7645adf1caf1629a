package dev.covbridge.merge;

import static dev.covbridge.model.Producer.Trait.BRANCH_COLUMNS;
import static dev.covbridge.model.Producer.Trait.DISJOINT_STATEMENTS;
import static dev.covbridge.model.Producer.Trait.VARYING_BRANCHES;
import static dev.covbridge.model.Statements.END_OF_LINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.compare.Operations;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Producer;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.model.Span;
import dev.covbridge.model.Statements;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Items are added up only where they are shown to be the same. */
class PairingTest {
  private static final Producer ONE = Producer.of("one");
  private static final Producer OTHER = Producer.of("other");
  private static final Producer COLUMNS = Producer.of("columns", BRANCH_COLUMNS);
  private static final Producer VARYING = Producer.of("varying", VARYING_BRANCHES);

  private final List<Diagnostic> said = new ArrayList<>();

  private static FileCoverage.Builder by(Producer producer) {
    return FileCoverage.builder("a").producer(producer).addLine(1, 1);
  }

  /** Returns a record with one-way blocks on line 1, given as column and count. */
  private static FileCoverage.Builder blocks(Producer producer, int... columnsAndCounts) {
    Branches.Builder branches = Branches.builder();
    for (int i = 0; i < columnsAndCounts.length; i += 2) {
      branches.block(1).add(columnsAndCounts[i + 1]).column(columnsAndCounts[i]);
    }
    return by(producer).countedBranches(branches.build());
  }

  private static FileCoverage.Builder statements(Producer producer, Span... spans) {
    Statements.Builder statements = Statements.builder();
    List.of(spans).forEach(span -> statements.add(span, 1, 1));
    return by(producer).statements(statements.build());
  }

  private static FunctionCoverage anonymous(int number, int line, int column, long count) {
    return FunctionCoverage.of("f" + number, line, count).asAnonymous(column);
  }

  private FileCoverage merge(FileCoverage.Builder... records) {
    Merger merger = new Merger();
    List.of(records).forEach(record -> merger.add(record.build()));
    return merger.result(said::add).files().get(0);
  }

  @Test
  void twoProducersGiveALineTheLargerTakenAndTheLargerTotal() {
    FileCoverage merged =
        merge(
            by(ONE).addBranches(1, 0, 1).addBranches(2, 3, 0, 0, 0).addBranches(3, 1, 0),
            by(OTHER).addBranches(1, 1, 0).addBranches(2, 1, 1));

    assertThat(merged.branchesPerLine()).hasToString("{1=1/2, 2=2/4, 3=1/2}");
    assertThat(said)
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("lower bound on 2 lines, such as a:1", "different compilers");
  }

  @Test
  void anEstimateFallsOnAThrowLast() {
    Branches call = Branches.builder().block(1).add(1).add(0).flag(BranchFlag.THROW).add(0).build();

    FileCoverage merged = merge(by(ONE).countedBranches(call), by(OTHER).addBranches(1, 1, 1));

    assertThat(merged.branches()).hasToString("[1:[1, 0, 1]]");
    assertThat(merged.branches().has(2, BranchFlag.ESTIMATED)).isTrue();
  }

  @Test
  void anUnknownProducerPairsByPositionWithTheOnlyKnownOne() {
    FileCoverage.Builder unknown = by(Producer.UNKNOWN).addBranches(1, 0, 1);
    FileCoverage.Builder one = by(ONE).addBranches(1, 1, 0);

    assertThat(merge(unknown, one).branches()).hasToString("[1:[1, 1]]");
    assertThat(said).isEmpty();
    assertThat(merge(unknown, one, by(OTHER).addBranches(1, 1, 0)).totals().branches())
        .isEqualTo(new Ratio(1, 2));
  }

  @Test
  void unknownProducersThatListDifferentLinesMayBeDifferentBuilds() {
    merge(by(ONE).addBranches(1, 1, 0), by(ONE).addLine(2, 1).addBranches(1, 0, 1));
    merge(by(Producer.UNKNOWN).addBranches(1, 1, 0), by(Producer.UNKNOWN).addLine(2, 1));
    assertThat(said).isEmpty();

    merge(by(Producer.UNKNOWN).addBranches(1, 1, 0), by(ONE).addLine(2, 1).addBranches(1, 0, 1));
    assertThat(said).extracting(Diagnostic::kind).containsExactly(Kind.COUNTED_DIFFERENTLY);
  }

  @Test
  void blocksPairByColumnAndKeepTheirOrderWhileAllListTheSame() {
    assertThat(merge(blocks(COLUMNS, 9, 1, 5, 0), blocks(COLUMNS, 9, 2, 5, 0)).branches())
        .hasToString("[1:[3], 1:[0]]");
    assertThat(merge(blocks(COLUMNS, 9, 1, 5, 0), blocks(COLUMNS, 7, 4, 9, 2)).branches())
        .hasToString("[1:[0], 1:[4], 1:[3]]");
    assertThat(said).isEmpty();
  }

  @Test
  void varyingBranchesWithoutColumnsAddUpOnlyWhereTheSameWereTaken() {
    assertThat(merge(blocks(VARYING, 0, 1, 0, 0), blocks(VARYING, 0, 2, 0, 0)).branches())
        .hasToString("[1:[3], 1:[0]]");
    assertThat(said).isEmpty();
    assertThat(merge(blocks(VARYING, 0, 1, 0, 0), blocks(VARYING, 0, 0, 0, 2, 0, 0)).branches())
        .hasToString("[1:[1], 1:[0], 1:[0]]");
    assertThat(said).extracting(Diagnostic::kind).containsExactly(Kind.LOWER_BOUND);
  }

  @Test
  void anonymousFunctionsPairByTheirStart() {
    FileCoverage merged =
        merge(
            by(COLUMNS).functions(List.of(anonymous(0, 1, 5, 0), anonymous(1, 1, 9, 1))),
            by(COLUMNS).functions(List.of(anonymous(0, 1, 9, 2), anonymous(1, 2, 3, 0))),
            by(COLUMNS).addFunction(anonymous(0, 1, 7, 0)));

    assertThat(merged.functions()).hasToString("[f0@1=0, f0:7@1=0, f1@1=3, f1@2=0]");
  }

  @Test
  void anonymousFunctionsWithoutColumnsPairInTheOrderOfTheirNumbers() {
    FileCoverage merged =
        merge(
            by(ONE).functions(List.of(anonymous(9, 1, 0, 1), anonymous(10, 1, 0, 0))),
            by(ONE).functions(List.of(anonymous(7, 1, 0, 1), anonymous(8, 1, 0, 0))));

    assertThat(merged.functions()).hasToString("[f10@1=0, f9@1=2]");
  }

  @Test
  void setOperationsPairAsMergingDoes() {
    Report all =
        Report.of(
            blocks(COLUMNS, 5, 3, 9, 3)
                .functions(List.of(anonymous(0, 1, 5, 3), anonymous(1, 2, 9, 3)))
                .build());
    Report some = Report.of(blocks(COLUMNS, 9, 1).addFunction(anonymous(0, 2, 9, 1)).build());

    FileCoverage rest = Operations.subtractCounts(all, some).files().get(0);

    assertThat(rest.branches()).hasToString("[1:[3], 1:[2]]");
    assertThat(rest.functions()).hasToString("[f0@1=3, f1@2=2]");
  }

  @Test
  void aStatementWithoutAnEndColumnPairsByItsStartAndEndLine() {
    Span open = new Span(1, 1, 2, END_OF_LINE);
    Span shorter = new Span(1, 1, 2, 5);
    Span longer = new Span(1, 1, 2, 9);

    assertThat(merge(statements(ONE, open), statements(ONE, longer)).statements())
        .hasToString("[1.1-2.9*1=2]");
    assertThat(merge(statements(ONE, open, shorter), statements(ONE, longer, shorter)).statements())
        .hasToString("[1.1-2.9*1=2, 1.1-2.5*1=2]");
    assertThat(merge(statements(ONE, shorter), statements(ONE, longer)).statements().size())
        .isEqualTo(2);
    assertThat(
            merge(statements(ONE, open), statements(ONE, new Span(1, 1, 3, 9))).statements().size())
        .isEqualTo(2);
  }

  @Test
  void statementsThatCannotOverlapButDoAreOfDifferentSources() {
    Producer disjoint = Producer.of("disjoint", DISJOINT_STATEMENTS);
    Span first = new Span(1, 1, 3, 5);

    merge(statements(disjoint, first), statements(disjoint, first, new Span(3, 5, 4, 1)));
    merge(statements(ONE, first), statements(ONE, new Span(3, 4, 4, 1)));
    assertThat(said).isEmpty();

    merge(statements(disjoint, first), statements(disjoint, new Span(3, 4, 4, 1)));
    merge(statements(disjoint, first, new Span(2, 1, 2, 9)));
    assertThat(said)
        .extracting(d -> d.kind() + " " + d.position().orElseThrow())
        .containsExactly("MERGE_CONFLICT a:3", "MERGE_CONFLICT a:2");
  }

  @Test
  void aStandInStaysOneBesideLinesThatNeverRan() {
    FileCoverage.Builder standIn =
        FileCoverage.builder("a").standIn(true).addFunction("made up", 1, 0).addLine(1, 0);

    assertThat(merge(standIn, FileCoverage.builder("a").addLine(2, 0)).isStandIn()).isTrue();
    assertThat(merge(standIn, FileCoverage.builder("a").addBranches(2, 0)).functions()).isEmpty();
  }

  @Test
  void aMergeKeepsItsPartsUntilMoreThanItsPathChanges() {
    FileCoverage merged = merge(by(ONE).addBranches(1, 1, 0), by(OTHER).addBranches(1, 1, 0));
    FileCoverage moved = merged.toBuilder().path("b").build();

    assertThat(merge(moved.toBuilder(), by(OTHER).path("b").addBranches(1, 0, 1)).branches())
        .hasToString("[1:[1, 1]]");
    assertThat(merged.toBuilder().addLine(1, 1).build().mergedFrom()).isEmpty();
  }

  @Property(tries = 2000, seed = "1")
  void recordsOfAnyKindMergeInAnyOrderAndGrouping(@ForAll long seed) {
    Random random = new Random(seed);
    Report a = anyRecord(random);
    Report b = anyRecord(random);
    Report c = anyRecord(random);

    assertThat(Merger.merge(a, b, c))
        .isEqualTo(Merger.merge(c, b, a))
        .isEqualTo(Merger.merge(Merger.merge(a, b), c))
        .isEqualTo(Merger.merge(b, Merger.merge(c, a)));
    assertThat(Merger.merge(a, a).totals()).isEqualTo(a.totals());
  }

  private static Report anyRecord(Random random) {
    List<Producer> producers = List.of(COLUMNS, VARYING, Producer.UNKNOWN, COLUMNS, VARYING, ONE);
    Producer producer = producers.get(random.nextInt(producers.size()));
    int unit = producer.has(BRANCH_COLUMNS) ? 1 : 0;
    FileCoverage.Builder file =
        FileCoverage.builder("a").producer(producer).standIn(random.nextInt(9) == 0);
    Branches.Builder branches = Branches.builder();
    Statements.Builder statements = Statements.builder();
    for (int i = random.nextInt(5), number = random.nextInt(12); i > 0; i--) {
      int line = 1 + random.nextInt(2);
      int column = unit * (1 + random.nextInt(3));
      branches.block(line).add(random.nextInt(3)).column(column);
      if (!producer.has(VARYING_BRANCHES) && random.nextBoolean()) {
        branches.add(random.nextInt(3)).column(column);
      }
      int end = List.of(5, 9, END_OF_LINE).get(random.nextInt(3));
      statements.add(new Span(line, 1, line, end), 1, random.nextInt(2));
      file.addLine(line, random.nextInt(2))
          .addFunction(anonymous(number + i, line, unit * i, random.nextInt(2)));
    }
    return Report.of(file.countedBranches(branches.build()).statements(statements.build()).build());
  }
}
