package dev.covbridge.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Region;
import dev.covbridge.model.Span;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.Written;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SummaryCommandTest {
  private static final String REPORT =
      """
        SF:src/a.c
        FN:1,f
        FNDA:1,f
        DA:1,1
        DA:2,0
        DA:3,0
        end_of_record
        SF:src/lib/b.c
        DA:1,1
        DA:2,1
        DA:9,1
        end_of_record
        """;
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"c", "cpp", "marked"})
  void totalsAreThoseOfLcovSummary(String program) throws IOException {
    Path reports = Fixtures.report(program + "/gcc12");
    String ours = Run.of("summary", reports.resolve("lcov.info"), "--no-markers").ok();
    List<String> figures =
        Pattern.compile("([0-9.]+)% \\((\\d+) of (\\d+)")
            .matcher(Files.readString(reports.resolve("lcov.summary.txt")))
            .results()
            .map(found -> found.group(1) + "% +\\(?" + found.group(2) + "/" + found.group(3))
            .toList();

    assertThat(figures).hasSize(3).allSatisfy(figure -> assertThat(ours).containsPattern(figure));
  }

  @Test
  void theDocumentedGitLabRegexFindsLineCoverage() throws IOException {
    Matcher documented =
        Pattern.compile("coverage: '/(.*)/'")
            .matcher(Files.readString(Fixtures.checkout().resolve("docs/ci.md")));
    assertThat(documented.find()).isTrue();

    assertThat(
            Pattern.compile(documented.group(1), Pattern.MULTILINE)
                .matcher(Run.withInput(REPORT, "summary", "-", "--by", "file").ok())
                .results()
                .map(found -> found.group(1)))
        .containsExactly("66.7");
  }

  @Test
  void rowsAreFilesOrDirectoriesAndEmptyColumnsAreLeftOut() {
    assertThat(Run.withInput(REPORT, "summary", "-", "--missed").ok())
        .isEqualTo(
            """
        File               Lines    Functions   Missed lines
        src/a.c        33.3% 1/3   100.0% 1/1   2-3
        src/lib/b.c   100.0% 3/3            -
        Total          66.7% 4/6   100.0% 1/1
        """);
    assertThat(Run.withInput(REPORT, "summary", "-", "--by", "directory").ok())
        .containsPattern("src/lib/? +100.0% 3/3");
    assertThat(Run.on(REPORT, true, "summary", "-").ok()).contains("\u001b[");
  }

  @Test
  void labelledInputsStandBesideTheirUnion() throws IOException {
    Path linux =
        Files.writeString(folder.resolve("l.info"), "SF:a.c\nDA:1,1\nDA:2,0\nend_of_record\n");
    Path windows =
        Files.writeString(
            folder.resolve("w.info"), "SF:a.c\nDA:2,1\nDA:3,0\nDA:4,0\nend_of_record\n");

    assertThat(Run.of("summary", "linux=" + linux, "windows=" + windows, "--by", "input").ok())
        .containsPattern("(?s)linux +50.0%.*windows +33.3%.*Total +50.0% +\\(?2/4");
  }

  @Test
  void jsonHasEveryTotal() throws IOException {
    Region ran = Region.of(Region.Kind.CODE, new Span(1, 1, 3, 2), 1);
    Region missed = Region.of(Region.Kind.CODE, new Span(2, 1, 2, 9), 0);
    Region alsoMissed = Region.of(Region.Kind.CODE, new Span(3, 1, 3, 2), 0);
    FileCoverage file =
        FileCoverage.builder("/a.c")
            .addLine(1, 1)
            .addLine(2, 0)
            .addLine(3, 1)
            .addBranches(1, 1, 0)
            .addBranches(1, 1, 1)
            .addFunction(
                FunctionCoverage.of("f", 1, 1).withRegions(List.of(ran, missed, alsoMissed)))
            .addDecision(Decision.of(1, List.of(Condition.of(true), Condition.of(false))))
            .build();
    String export = Written.as("llvm-json", file).text();

    assertThat(Run.withInput(export, "summary", "-", "--format", "json").ok())
        .isEqualTo(
            """
        {
          "totals": {
            "lines": {"covered": 2, "total": 3},
            "branches": {"covered": 3, "total": 4},
            "functions": {"covered": 1, "total": 1},
            "regions": {"covered": 1, "total": 3},
            "mcdc": {"covered": 1, "total": 2}
          },
          "excluded": {
            "lines": {"covered": 0, "total": 0},
            "branches": {"covered": 0, "total": 0},
            "functions": {"covered": 0, "total": 0},
            "regions": {"covered": 0, "total": 0},
            "mcdc": {"covered": 0, "total": 0}
          }
        }
        """);
  }

  @Test
  void aPathStaysTextInMarkdownAndJson() throws IOException {
    String input =
        Written.as("gcov-json", FileCoverage.builder("/a|<b>`c\n\"d.c").addLine(1, 0).build())
            .text();
    String markdown =
        Run.withInput(input, "summary", "-", "--by", "file", "--format", "markdown").ok();

    assertThat(markdown.strip().lines()).hasSize(4).allMatch(row -> row.startsWith("|"));
    assertThat(markdown).doesNotContain("a|", "<b>", ">`c");
    assertThat(Run.withInput(input, "summary", "-", "--by", "file", "--format", "json").ok())
        .containsPattern("\"/a\\|<b>`c\\\\(n|u000a)\\\\\"d.c\"");
  }

  @Test
  void whatWasExcludedIsShown() throws IOException {
    Files.writeString(folder.resolve("a.c"), "a();\nb(); // LCOV_EXCL_LINE\n");

    assertThat(
            Run.withInput(
                    "SF:a.c\nDA:1,1\nDA:2,0\nend_of_record\n",
                    "summary",
                    "-",
                    "--source-root",
                    folder)
                .ok())
        .containsPattern("Total +100.0% 1/1\nExcluded +1\n");
  }

  @ParameterizedTest
  @CsvSource({
    "line,66.66,0,''",
    "line,66.7,1,'line coverage is 66.7% (4 of 6), below 66.7%'",
    "function,100,0,''",
    "branch,0,1,no branch data",
    "region,1,1,no region data",
    "mcdc,1,1,no MC/DC data"
  })
  void gatesCompareExactRatiosAndNeedData(String metric, String percent, int exit, String message) {
    Run run = Run.withInput(REPORT, "summary", "-", "--fail-under-" + metric, percent);

    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).containsPattern("Total +66.7% 4/6 +100.0% 1/1\n");
  }

  @Test
  void markdownEndsInABlankLineAndSaysWhenItIsTooLargeForGitHub() {
    String section = "SF:" + "folder/".repeat(150) + "%d.c\nDA:1,1\nend_of_record\n";
    Run small =
        Run.withInput(
            section.formatted(0),
            "summary",
            "-",
            "--no-markers",
            "--by",
            "file",
            "--format",
            "markdown");
    Run large =
        Run.withInput(
            IntStream.range(0, 1000).mapToObj(section::formatted).collect(joining()),
            "summary",
            "-",
            "--no-markers",
            "--by",
            "file",
            "--format",
            "markdown",
            "--strict");

    assertThat(small.ok()).endsWith("|\n\n");
    assertThat(small.err()).isEmpty();
    assertThat(large.err()).startsWith("covbridge: note: the Markdown is over 1 MiB");
    assertThat(large.exit()).isZero();
  }
}
