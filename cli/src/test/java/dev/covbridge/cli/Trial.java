package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Totals;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.RandomReports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A report with its sources, and options to try on it, all drawn from one seed. */
final class Trial {
  private static final List<String> SOURCE_LINES =
      List.of(
          "int f(int a) {",
          "if (a && b) g();",
          "g(h(1));",
          "}",
          "}",
          "{",
          "",
          "void e() {}",
          "return a; // LCOV_EXCL_LINE",
          "if (a) b; // LCOV_EXCL_BR_LINE",
          "g(); // LCOV_EXCL_EXCEPTION_BR_LINE",
          "abort(); // LCOV_UNREACHABLE_LINE");

  private static final List<List<String>> EXCLUSIONS =
      List.of(
          List.of("--filter", "brace"),
          List.of("--filter", "blank"),
          List.of("--filter", "range"),
          List.of("--filter", "branch"),
          List.of("--filter", "exception"),
          List.of("--filter", "trivial"),
          List.of("--exclude-throw-branches"),
          List.of("--excl-line", "return"),
          List.of("--excl-line", "^(template|int|void|fn|def) "),
          List.of("--excl-br-line", "if"),
          List.of("--excl-block", "^ *if "),
          List.of("--exclude-function", "main|^f|Li1E"),
          List.of("--exclude", "*.h*"));

  private static final List<List<String>> RENAMINGS =
      List.of(
          List.of("--fold-instances"), List.of("--relative-paths"), List.of("--demangler", "cat"));

  final Random random;
  final Path folder;
  final Path input;
  private final Path sources;

  /** Draws a real tool's report or a generated one, which is written into {@code parent}. */
  Trial(long seed, Path parent) throws IOException {
    random = new Random(seed);
    folder = Files.createTempDirectory(parent, "trial");
    if (random.nextBoolean()) {
      input = pick(Fixtures.ofPrograms());
      sources = Fixtures.programs();
    } else {
      boolean templates = random.nextInt(3) == 0;
      input = folder.resolve("input");
      sources = folder;
      Covbridge.write(
          templates ? RandomReports.ofTemplates(seed) : RandomReports.any(seed),
          templates ? "llvm-json" : pick(List.of("lcov2", "llvm-json", "gcov-json", "cobertura")),
          input);
      Files.write(
          folder.resolve("a.c"), Stream.generate(() -> pick(SOURCE_LINES)).limit(22).toList());
    }
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  List<String> oneExclusion() {
    return pick(EXCLUSIONS);
  }

  /** Returns some exclusions, and some of the options that rename or fold. */
  List<String> options() {
    return Stream.concat(EXCLUSIONS.stream(), RENAMINGS.stream())
        .filter(option -> random.nextInt(4) == 0)
        .flatMap(List::stream)
        .toList();
  }

  /** Runs a command with the sources in reach. A list stands for its elements. */
  Run run(Object... arguments) {
    Stream<Object> given = flatten(arguments);
    return Run.of(
        Stream.concat(
                given, Stream.of("--map-path", "/project=" + sources, "--source-root", sources))
            .toArray());
  }

  /** Returns the totals that {@code summary} or {@code diff} prints. */
  Totals totals(String command, Object... arguments) {
    String json = run(command, flatten(arguments).toList(), "--format", "json").ok();
    Totals totals = Totals.NONE;
    for (Metric metric : Metric.values()) {
      Matcher ratio =
          Pattern.compile("(?i)\"" + metric + "\": \\{\"covered\": (\\d+), \"total\": (\\d+)")
              .matcher(json);
      assertThat(ratio.find()).as(json).isTrue();
      totals =
          totals.with(
              metric, new Ratio(Long.parseLong(ratio.group(1)), Long.parseLong(ratio.group(2))));
    }
    return totals;
  }

  /** Returns the totals of what {@code convert} writes in a format. */
  Totals converted(String format, Object... arguments) throws IOException {
    return run("convert", "--to", format, List.of(arguments)).report().totals();
  }

  private static Stream<Object> flatten(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(each -> each instanceof List<?> list ? flatten(list.toArray()) : Stream.of(each));
  }

  /** Returns a second file with the input's bytes. */
  Path copy() throws IOException {
    return Files.copy(input, folder.resolve("copy"));
  }

  /** Returns a patch that changes those of the first 60 lines of every file that pass the test. */
  Path patch(IntPredicate changed) throws IOException {
    StringBuilder patch = new StringBuilder();
    for (FileCoverage file : run("convert", input, "--relative-paths").report().files()) {
      patch.append("--- ").append(file.path()).append("\n+++ ").append(file.path()).append('\n');
      IntStream.rangeClosed(1, 60)
          .filter(changed)
          .forEach(line -> patch.append("@@ -%d +%d @@\n-a\n+b\n".formatted(line, line)));
    }
    return Files.writeString(Files.createTempFile(folder, "change", ".diff"), patch);
  }
}
