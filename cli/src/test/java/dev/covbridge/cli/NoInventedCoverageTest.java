package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.io.Input;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Adding a report never covers an item that no input covered. Real tools reported on the tests "a"
 * and "b" of one program, and on both in one run, which is the truth about their merge.
 */
class NoInventedCoverageTest {
  private static final List<String> C = List.of("gcc", "clang", "clang-gcov");
  private static final List<String> JS = List.of("c8-json", "c8-lcov", "nyc-json", "nyc-lcov");

  private final List<Kind> said = new ArrayList<>();

  static List<List<String>> languages() {
    return List.of(C, JS);
  }

  @ParameterizedTest
  @MethodSource("languages")
  void noMergeOfTwoToolsCoversMoreThanEitherDoesInOneRunOfThoseTests(List<String> tools)
      throws IOException {
    for (String first : tools) {
      for (String second : tools) {
        for (String tests : List.of("a a a", "b b b", "a b ab")) {
          String[] test = tests.split(" ", 3);
          assertNoMoreCovered(
              merge(shard(first, test[0]), shard(second, test[1])),
              shard(first, test[2]).files().get(0),
              shard(second, test[2]).files().get(0),
              first + " and " + second + " on " + tests);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gcc", "clang", "clang-gcov", "nyc-json", "nyc-lcov"})
  void shardsOfOneBuildMergeExactlyAndInSilence(String tool) throws IOException {
    FileCoverage both = shard(tool, "ab").files().get(0);

    FileCoverage merged = merge(shard(tool, "a"), shard(tool, "b"));

    assertThat(merged.branches()).isEqualTo(both.branches());
    assertThat(merged.totals()).isEqualTo(both.totals());
    assertThat(said).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"gcc, clang", "gcc, clang-gcov", "clang, clang-gcov"})
  void twoCompilersOnOneTestGiveTheFigureOfOneAndSayItIsALowerBound(String first, String second)
      throws IOException {
    FileCoverage merged = merge(shard(first, "a"), shard(second, "a"));

    assertThat(merged.totals().branches()).isEqualTo(new Ratio(7, 14));
    assertThat(said).containsExactly(Kind.LOWER_BOUND);
  }

  @Test
  void theBlocksOfC8PairByTheirColumns() throws IOException {
    FileCoverage merged = merge(shard("c8-json", "a"), shard("c8-json", "b"));

    assertThat(merged.totals().branches().total())
        .isEqualTo(shard("c8-json", "ab").totals().branches().total());
    assertThat(said).containsExactly(Kind.LOWER_BOUND);
  }

  @Test
  void aBuildThatLeftFunctionsOutCoversNoOthersInTheirPlace() throws IOException {
    Report whole = shard("nyc-json", "a");

    FileCoverage merged = merge(whole, shard("nyc-bundle-json", "a"));

    assertThat(merged.functions().stream().map(f -> f.name() + "=" + f.count()))
        .containsExactly(
            "(anonymous_0)=0", "(anonymous_1)=0", "(anonymous_2)=2", "(anonymous_3)=0", "fare=2");
  }

  @ParameterizedTest
  @MethodSource("languages")
  void anyOrderAndAnyStagesGiveOneResult(List<String> tools) throws IOException {
    List<Report> reports = new ArrayList<>();
    for (String tool : tools) {
      reports.addAll(List.of(shard(tool, "a"), shard(tool, "b")));
    }
    Report atOnce = Merger.merge(reports.toArray(Report[]::new));
    Random random = new Random(1);

    for (int tries = 0; tries < 100; tries++) {
      List<Report> stages = new ArrayList<>(reports);
      while (stages.size() > 1) {
        Collections.shuffle(stages, random);
        stages.add(Merger.merge(stages.remove(0), stages.remove(0)));
      }
      assertThat(stages).containsExactly(atOnce);
    }
  }

  @Test
  void aLoadedMergeOfTwoCompilersTakesFurtherShardsWithoutLoss() throws IOException {
    Path shards = Fixtures.checkout().resolve("testdata/shard-reports");
    Report both =
        Covbridge.loader().load(shards.resolve("gcc/a.json"), shards.resolve("clang/a.json"));

    assertThat(Merger.merge(both, shard("clang", "b")))
        .isEqualTo(Merger.merge(shard("gcc", "a"), shard("clang", "a"), shard("clang", "b")));
  }

  @Test
  void aMergeAndAnIntersectionNoteTheLowerBoundOnce() throws IOException {
    Path shards = Fixtures.checkout().resolve("testdata/shard-reports");

    Covbridge.loader()
        .intersect(List.of(Input.of(shards.resolve("clang-gcov/a.gcov"))))
        .onDiagnostic(diagnostic -> said.add(diagnostic.kind()))
        .load(shards.resolve("gcc/a.json"), shards.resolve("clang/a.json"));

    assertThat(said).containsOnlyOnce(Kind.LOWER_BOUND);
  }

  private static void assertNoMoreCovered(
      FileCoverage merged, FileCoverage one, FileCoverage other, String inputs) {
    BranchTallies branches = merged.branchesPerLine();
    for (int i = 0; i < branches.size(); i++) {
      int line = branches.line(i);
      assertThat((long) branches.taken(i))
          .as("branches taken on line %d by %s", line, inputs)
          .isLessThanOrEqualTo(
              Math.max(
                  one.branches().ratioOf(line).covered(),
                  other.branches().ratioOf(line).covered()));
    }
    for (int i = 0; i < merged.lines().size(); i++) {
      int line = merged.lines().number(i);
      if (one.lineCount(line).orElse(0) + other.lineCount(line).orElse(0) == 0) {
        assertThat(merged.lines().count(i)).as("line %d by %s", line, inputs).isZero();
      }
    }
    assertThat(called(merged))
        .as("functions called by %s", inputs)
        .isSubsetOf(Stream.concat(called(one).stream(), called(other).stream()).toList());
  }

  private static List<String> called(FileCoverage file) {
    return file.functions().stream()
        .filter(f -> f.count() > 0)
        .map(FunctionCoverage::name)
        .toList();
  }

  private FileCoverage merge(Report a, Report b) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    Report merged = new Merger().add(a).add(b).result(diagnostics::add);
    diagnostics.forEach(diagnostic -> said.add(diagnostic.kind()));
    assertThat(merged.files()).hasSize(1);
    return merged.files().get(0);
  }

  private static Report shard(String tool, String tests) throws IOException {
    try (Stream<Path> files =
        Files.list(Fixtures.checkout().resolve("testdata/shard-reports/" + tool))) {
      return Covbridge.loader()
          .load(files.filter(f -> f.getFileName().toString().startsWith(tests + ".")).toList());
    }
  }
}
