package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.testdata.Facts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for several reports together. Each seed draws a checkout, its runs and formats. */
class JoiningLawsTest {
  @TempDir Path root;

  static LongStream seeds() {
    return new Random(22).longs(Integer.getInteger("covbridge.trials", 30));
  }

  private Run convert(List<?> inputs, Object... options) {
    return Run.of(
        Stream.of(
                List.of("convert", "--source-root", root, "--relative-paths"),
                inputs,
                List.of(options))
            .flatMap(List::stream)
            .toArray());
  }

  private static void assertIsTheSumOf(List<Monorepo.TestRun> runs, Run run) throws IOException {
    assertThat(Facts.lines(run.report())).isEqualTo(Facts.lines(Monorepo.sumOf(runs)));
    assertThat(run.err()).doesNotContain("warning:");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void movingAReportOrItsMachineChangesNoFigure(long seed) throws IOException {
    Monorepo repo = new Monorepo(seed, root);

    assertIsTheSumOf(repo.runs, convert(repo.reportsInPlace()));
    assertIsTheSumOf(repo.runs, convert(repo.reportsOfJobs()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void reportsThatNothingNamesAreRightOrBringAWarning(long seed) throws IOException {
    Monorepo repo = new Monorepo(seed, root);

    Run run = convert(repo.reportsByNumber());

    if (run.err().contains("warning:")) {
      assertThat(run.err()).contains("equally", "--input-root");
    } else {
      assertIsTheSumOf(repo.runs, run);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void orderAndThreadsChangeNoByte(long seed) throws IOException {
    Monorepo repo = new Monorepo(seed, root);
    List<Path> reports = new ArrayList<>(repo.reportsByNumber());
    reports.addAll(repo.reportsInPlace().subList(0, 1));
    Run first = convert(reports, "--threads", 1);

    Collections.shuffle(reports, repo.random);

    assertThat(convert(reports, "--threads", 3)).isEqualTo(first);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void packingChangesNoByte(long seed) throws IOException {
    Monorepo repo = new Monorepo(seed, root);
    List<Path> reports = repo.reportsOfJobs();
    Path archive = root.resolve("all.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (Path report : reports) {
        zip.putNextEntry(new ZipEntry(root.relativize(report).toString()));
        Files.copy(report, zip);
      }
    }
    String named = convert(reports).ok();

    for (Object packed : List.of(root.resolve("jobs"), root + "/jobs/*/report", archive)) {
      assertThat(convert(List.of(packed)).ok()).as("%s", packed).isEqualTo(named);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void mergingInStagesChangesNoFigure(long seed) throws IOException {
    Monorepo repo = new Monorepo(seed, root);
    List<Path> reports = repo.reportsOfJobs();
    int some = 1 + repo.random.nextInt(reports.size() - 1);
    Run firstStage = convert(reports.subList(0, some));
    List<Path> rest = new ArrayList<>(reports.subList(some, reports.size()));
    rest.add(Files.writeString(root.resolve("stage.info"), firstStage.ok()));

    assertIsTheSumOf(repo.runs.subList(0, some), firstStage);
    assertIsTheSumOf(repo.runs, convert(rest));
  }
}
