package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.compare.Operations;
import dev.covbridge.demangle.Demangling;
import dev.covbridge.fold.Folding;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import dev.covbridge.testdata.Written;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every step keeps, alone and beside any other. Each seed draws a report and options. */
class LawsTest {
  private static final int TRIALS = Integer.getInteger("covbridge.trials", 50);

  /** Between them, these two hold every metric. */
  private static final List<String> RICH_FORMATS = List.of("lcov2", "llvm-json");

  private static final Map<Metric, Feature> LOST_AS =
      Map.of(
          Metric.BRANCHES,
          Feature.BRANCHES,
          Metric.FUNCTIONS,
          Feature.FUNCTIONS,
          Metric.REGIONS,
          Feature.REGIONS,
          Metric.MCDC,
          Feature.MCDC);

  @TempDir Path folder;

  static LongStream seeds() {
    return new Random(12).longs(TRIALS);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void equalReportsGiveEqualResultsHoweverTheyWereBuilt(long seed) throws IOException {
    Report whole = Covbridge.read(new Trial(seed, folder).input);
    Report recounted = whole.map(file -> file.withCounts(file.counts()));
    Report rebuilt =
        whole.map(file -> file.toBuilder().functions(new ArrayList<>(file.functions())).build());
    Report sharded = Merger.merge(Operations.zero(whole), whole, Operations.zero(whole));

    for (Report same : List.of(recounted, rebuilt, sharded)) {
      assertThat(same).isEqualTo(whole);
      assertThat(Folding.foldInstances(same)).isEqualTo(Folding.foldInstances(whole));
      assertThat(Demangling.useReadableNames(same)).isEqualTo(Demangling.useReadableNames(whole));
      for (String format : RICH_FORMATS) {
        assertThat(Written.as(format, same)).isEqualTo(Written.as(format, whole));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void mergingAReportWithItselfChangesNoTotal(long seed) throws IOException {
    Trial trial = new Trial(seed, folder);
    List<String> options = trial.options();

    assertThat(trial.totals("summary", trial.input, trial.copy(), options))
        .as("%s %s", trial.input, options)
        .isEqualTo(trial.totals("summary", trial.input, options));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void oneMoreExclusionNeverLeavesMore(long seed) throws IOException {
    Trial trial = new Trial(seed, folder);
    List<String> options = trial.options();
    Totals before = trial.totals("summary", trial.input, options);

    assertNoMore(before, trial.totals("summary", trial.input, options, "--no-markers"), options);
    for (int i = 0; i < 3; i++) {
      List<String> further = trial.oneExclusion();
      assertNoMore(
          trial.totals("summary", trial.input, options, further),
          before,
          List.of(trial.input, options, further));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSmallerPatchNeverHoldsMore(long seed) throws IOException {
    Trial trial = new Trial(seed, folder);
    List<String> options = trial.options();
    int left = trial.random.nextInt(4);
    Totals all = trial.totals("diff", trial.input, options, "--patch", trial.patch(line -> true));

    assertNoMore(all, trial.totals("summary", trial.input, options), options);
    assertNoMore(
        trial.totals(
            "diff", trial.input, options, "--patch", trial.patch(line -> line % 4 != left)),
        all,
        options);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void setOperationsOfAReportWithItself(long seed) throws IOException {
    Trial trial = new Trial(seed, folder);
    List<Object> command = List.of(trial.input, trial.options());
    String format = trial.pick(RICH_FORMATS);
    Totals lessItsCounts = trial.converted(format, command, "--subtract-counts", trial.input);

    assertThat(trial.converted(format, command, "--intersect", trial.input))
        .as("%s", command)
        .isEqualTo(trial.converted(format, command));
    assertThat(trial.converted(format, command, "--subtract", trial.input))
        .as("%s", command)
        .isEqualTo(Totals.NONE);
    assertThat(Metric.values())
        .as("%s: %s", command, lessItsCounts)
        .allMatch(metric -> lessItsCounts.get(metric).covered() == 0);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void whatConvertWroteHasTheSameTotalsButForWhatItSaid(long seed) throws IOException {
    Trial trial = new Trial(seed, folder);
    List<String> options = trial.options();
    Totals expected = trial.totals("summary", trial.input, options);

    for (Format format : Formats.installed().all()) {
      if (format.canRead() && format.canWrite()) {
        Run run = trial.run("convert", trial.input, options, "--to", format.id());
        Totals written = run.report().totals();
        for (Metric metric : Metric.values()) {
          if (!saysItChanged(run.err(), metric)
              && !run.err().contains("past the end of the source")) {
            assertThat(comparable(metric, written))
                .as("%s of %s %s as %s; %s", metric, trial.input, options, format.id(), run.err())
                .isEqualTo(comparable(metric, expected));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void repeatsAndThreadsChangeNoByte(long seed) throws IOException {
    Trial trial = new Trial(seed, folder);
    List<String> options = trial.options();
    String once = trial.run("convert", trial.input, "--to", "lcov2", "--no-markers").ok();
    Path repeated = Files.writeString(trial.folder.resolve("repeated"), once.repeat(5));
    // A comment of its own in each section keeps it from being taken for a repeat.
    int[] section = {0};
    Path varied =
        Files.writeString(
            trial.folder.resolve("varied"),
            Pattern.compile("(?m)^LF:")
                .matcher(once.repeat(5))
                .replaceAll(found -> "# " + section[0]++ + "\nLF:"));

    assertThat(trial.run("convert", repeated, options, "--to", "lcov2", "--threads", 1).ok())
        .isEqualTo(trial.run("convert", varied, options, "--to", "lcov2", "--threads", 3).ok());
  }

  private static void assertNoMore(Totals smaller, Totals larger, Object what) {
    assertThat(Metric.values())
        .as("%s: %s against %s", what, smaller, larger)
        .allMatch(
            metric ->
                smaller.get(metric).total() <= larger.get(metric).total()
                    && smaller.get(metric).covered() <= larger.get(metric).covered());
  }

  private static boolean saysItChanged(String said, Metric metric) {
    if (metric == Metric.REGIONS && said.matches("(?s).*cannot hold[^;]* statements?\\b.*")) {
      return true;
    }
    Feature feature = LOST_AS.get(metric);
    return feature == null
        ? said.contains("has branches but no count")
        : Pattern.compile(
                "(?m) (" + feature.describe(1) + "|[0-9]+ " + feature.label() + ")(,|;| and |$)")
            .matcher(said)
            .find();
  }

  /** llvm-cov counts a condition once, and lcov once for each outcome. */
  private static Object comparable(Metric metric, Totals totals) {
    return metric == Metric.MCDC ? totals.mcdc().share() : totals.get(metric);
  }
}
