package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.covbridge.Covbridge;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Totals;
import dev.covbridge.testdata.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every step keeps with {@code --keep-tests}. Each seed draws reports and options. */
class ByTestLawsTest {
  private static final String KEEP = "--keep-tests";
  private static final List<String> OPERATIONS =
      List.of("--intersect", "--subtract", "--subtract-counts");

  @TempDir Path folder;

  static LongStream seeds() {
    return LawsTest.seeds();
  }

  /** Returns a report of the same sources, which may be of another tool or run. */
  private Path another(Trial trial) throws IOException {
    boolean real = Fixtures.ofPrograms().contains(trial.input);
    while (true) {
      Path other = new Trial(trial.random.nextLong(), folder).input;
      if (Fixtures.ofPrograms().contains(other) == real) {
        return other;
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachOfTwoEqualRunsHasTheSectionsOfTheRunAlone(long seed) throws IOException {
    Trial trial = new Trial(seed, folder);
    assumeTrue(
        Covbridge.loader().keepStatedTests(true).load(trial.input).files().stream()
            .allMatch(file -> file.tests().isEmpty()),
        "a label does not name what the report names");
    List<Object> options = List.of(trial.options(), "--to", trial.pick(List.of("lcov", "lcov2")));
    String alone = trial.run("convert", trial.input, options).ok();

    assertThat(trial.run("convert", "a=" + trial.input, "b=" + trial.copy(), options, KEEP).ok())
        .as("%s %s", trial.input, options)
        .isEqualTo(alone.replaceAll("(?s)TN:\n(.*?end_of_record\n)", "TN:a\n$1TN:b\n$1"));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theSectionsMergeToTheTotalsWithoutTheOption(long seed) throws IOException {
    Trial trial = new Trial(seed, folder);
    List<Object> command =
        List.of(
            trial.input,
            another(trial),
            trial.options(),
            trial.random.nextBoolean()
                ? List.of()
                : List.of(trial.pick(OPERATIONS), another(trial)));

    assertThat(trial.converted("lcov2", command, KEEP))
        .as("%s", command)
        .isEqualTo(trial.converted("lcov2", command));
    assertThat(trial.run("convert", command, "--to", "llvm-json", KEEP).ok())
        .isEqualTo(trial.run("convert", command, "--to", "llvm-json").ok());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void orderAndThreadsChangeNoByte(long seed) throws IOException {
    Trial trial = new Trial(seed, folder);
    List<String> inputs = List.of("a=" + trial.input, "b=" + another(trial), "a=" + another(trial));
    List<Object> options = List.of(trial.options(), KEEP, "--to", "lcov2", "--threads");

    assertThat(trial.run("convert", inputs, options, 1).ok())
        .isEqualTo(
            trial.run("convert", inputs.get(2), inputs.get(1), inputs.get(0), options, 3).ok());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void setOperationsOfAReportWithItself(long seed) throws IOException {
    Trial trial = new Trial(seed, folder);
    List<Object> command = List.of(trial.input, trial.options(), KEEP);
    Totals lessItsCounts = trial.converted("lcov2", command, "--subtract-counts", trial.input);

    assertThat(trial.converted("lcov2", command, "--intersect", trial.input))
        .isEqualTo(trial.converted("lcov2", command));
    assertThat(trial.converted("lcov2", command, "--subtract", trial.input)).isEqualTo(Totals.NONE);
    assertThat(Metric.values()).allMatch(metric -> lessItsCounts.get(metric).covered() == 0);
  }
}
