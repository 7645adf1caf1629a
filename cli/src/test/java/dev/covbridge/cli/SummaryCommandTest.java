package dev.covbridge.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.FileCoverage;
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
      "SF:src/a.c\nFN:1,f\nFNDA:1,f\nDA:1,1\nDA:2,0\nDA:3,0\nend_of_record\nSF:src/lib/b.c\nDA:1,1\nDA:2,1\nDA:9,1\nend_of_record\n";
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
        .containsPattern("src/a.c +33.3%.* 2-3\n")
        .contains("Functions")
        .doesNotContain("Branches", "\u001b");
    assertThat(Run.withInput(REPORT, "summary", "-", "--by", "directory").ok())
        .containsPattern("src/lib/? +100.0%");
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
  void jsonHasEveryTotal() {
    assertThat(Run.withInput(REPORT, "summary", "-", "--format", "json").ok().replaceAll("\\s", ""))
        .contains(
            "\"totals\":{\"lines\":{\"covered\":4,\"total\":6}",
            "\"mcdc\":{\"covered\":0,\"total\":0}");
  }

  @Test
  void aPathStaysTextInMarkdownAndJson() throws IOException {
    String input =
        Written.as("gcov-json", FileCoverage.builder("/a|<b>`c\n\"d.c").addLine(1, 0).build())
            .text();
    String markdown =
        Run.withInput(input, "summary", "-", "--by", "file", "--format", "markdown").ok();

    assertThat(markdown.lines()).hasSize(5).allMatch(row -> row.startsWith("|"));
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
        .containsPattern("(?s)Total +100.0%.*Excluded");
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
    assertThat(run.out()).contains("Total");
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
