package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.format.Feature;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Report;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.Loaded;
import dev.covbridge.testdata.Written;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds across formats, which only this module sees together. */
class AllFormatsTest {
  private static final List<String> WRITERS =
      List.of("lcov", "lcov2", "gcov", "gcov-json", "cobertura", "llvm-json");

  static Stream<Arguments> everyReportAndWriter() throws IOException {
    return Fixtures.endingIn(".info", ".xml", ".gcov", ".json", ".json.gz").stream()
        .flatMap(
            report ->
                WRITERS.stream()
                    .map(id -> Arguments.of(Fixtures.report("").relativize(report), id)));
  }

  @ParameterizedTest
  @MethodSource("everyReportAndWriter")
  void whatATargetHoldsIsUnchangedAndTheRestIsInTheLossNote(Path input, String writer)
      throws IOException {
    Report report =
        Covbridge.loader()
            .sources(Sources.under(Path.of("/project")))
            .paths(
                PathRules.builder().rewrite(path -> SourcePaths.resolve("/project", path)).build())
            .load(Fixtures.report(input.toString()));

    Facts.assertKeptOrNoted(report, Written.as(writer, report));
  }

  static List<Path> exports() throws IOException {
    return Fixtures.endingIn("export.json");
  }

  @ParameterizedTest
  @MethodSource("exports")
  void anExportGivesTheRecordsOfLlvmCovsOwnLcov(Path export) throws IOException {
    assertSameRecords(export.resolveSibling("export.info"), export.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"c", "cpp", "marked"})
  void gcovsJsonGivesTheRecordsOfLcovsCapture(String program) throws IOException {
    Path folder = Fixtures.report(program + "/gcc12");

    assertSameRecords(folder.resolve("lcov.info"), folder + "/*.gcov.json.gz");
  }

  private static void assertSameRecords(Path oracle, String input) throws IOException {
    Report expected = Covbridge.read(oracle);
    Report actual = Run.of("convert", input, "--no-markers").report();

    assertThat(Facts.lines(actual)).isNotEmpty().isEqualTo(Facts.lines(expected));
    for (Feature feature :
        List.of(Feature.FUNCTIONS, Feature.BRANCH_COUNTS, Feature.NOT_EVALUATED)) {
      assertThat(Facts.of(feature, actual))
          .as("%s", feature)
          .isEqualTo(Facts.of(feature, expected));
    }
  }

  private static FileCoverage marked(String input, String... options) throws IOException {
    List<Object> args =
        new ArrayList<>(
            List.of(
                "convert",
                Fixtures.report("marked") + "/" + input,
                "--source-root",
                Fixtures.programs().resolve("marked"),
                "--map-path",
                "/project=" + Fixtures.programs(),
                "--include",
                "*store.c"));
    args.addAll(List.of(options));
    return Loaded.from(Run.of(args.toArray()).ok()).file();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gcc12/lcov.info",
        "gcc12/*.gcov.json.gz",
        "gcc12/annotated.gcov",
        "gcc12/gcovr.xml",
        "llvm19/export.json"
      })
  void markersMeanTheSameInEveryFamily(String input) throws IOException {
    Lines all = marked(input, "--no-markers").lines();
    FileCoverage left = marked(input);

    assertThat(left.lines())
        .isEqualTo(all.select(i -> !Set.of(5, 6, 7, 8, 13).contains(all.number(i))));
    assertThat(left.lineCount(12)).isPresent();
    assertThat(left.branchesPerLine().ratioOf(12).total()).isZero();
  }

  @Test
  void markersLeaveWhatLcovLeaves() throws IOException {
    Report byLcov =
        Covbridge.loader()
            .include("*store.c")
            .load(Fixtures.report("marked/gcc12/lcov-excluded.info"));
    FileCoverage ours = marked("gcc12/*.gcov.json.gz");

    assertThat(ours.lines()).isEqualTo(byLcov.files().get(0).lines());
    assertThat(ours.branchesPerLine()).isEqualTo(byLcov.files().get(0).branchesPerLine());
  }

  @ParameterizedTest
  @ValueSource(strings = {"lcov2", "gcov-json", "cobertura", "llvm-json"})
  void theBytesDependOnNeitherThreadsNorOrder(String format) throws IOException {
    List<Path> inputs =
        new ArrayList<>(Fixtures.endingIn(".info", ".xml", ".gcov", ".json", ".json.gz"));
    Set<String> outputs = new HashSet<>();
    for (int threads : new int[] {1, 2, 7}) {
      Collections.shuffle(inputs, new Random(threads));
      outputs.add(
          Written.as(format, Covbridge.loader().parallelism(Parallelism.of(threads)).load(inputs))
              .text());
    }

    assertThat(outputs).hasSize(1);
  }
}
