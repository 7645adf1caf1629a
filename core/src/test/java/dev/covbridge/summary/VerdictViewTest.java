package dev.covbridge.summary;

import static dev.covbridge.summary.Changes.BEFORE;
import static dev.covbridge.summary.Changes.NOW;
import static dev.covbridge.summary.Changes.PATCH;
import static dev.covbridge.summary.Changes.adding;
import static dev.covbridge.summary.Changes.file;
import static dev.covbridge.summary.Changes.judge;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportWriter;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Formats;
import dev.covbridge.format.Support;
import dev.covbridge.format.WriteContext;
import dev.covbridge.io.Output;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictViewTest {
  private static String render(String format, Policy.Builder policy, Report now, String patch)
      throws IOException {
    return VerdictView.of(judge(policy, now, patch, null)).render(format);
  }

  private static String everyGate(String format) throws IOException {
    String patch = PATCH + adding("web/new.ts", 1, 1);
    return VerdictView.of(judge(Changes.everyGate(), NOW, patch, BEFORE)).render(format);
  }

  @Test
  void theTextHasTheVerdictFirstAndThenWhatToLookAt() throws IOException {
    assertThat(everyGate("text"))
        .isEqualTo(
            """
            Coverage check failed: 3 gates failed, 3 passed

                         Lines   Change        Patch
            Total   63.6% 7/11    -23.9    33.3% 1/3
            web     50.0%  3/6    -25.0     0.0% 0/2
            api     80.0%  4/5    -20.0   100.0% 1/1

            Gate                Result   Why
            max-drop            failed   line coverage fell by 23.9 points, more than 5
            file.line           failed   1 file is below 55% line coverage: web/a.js
            patch.line of web   failed   line coverage of the changed lines is 0.0% (0 of 2), below 50%
            line                passed   line coverage is 63.6% (7 of 11), at least 60%
            patch.line          passed   line coverage of the changed lines is 33.3% (1 of 3), at least 30%
            line of api         passed   line coverage is 80.0% (4 of 5), at least 80%

            2 changed lines did not run
            File          Patch   Missed lines
            web/a.js   0.0% 0/2   5-6

            1 line lost coverage
            File       Lost lines
            api/b.py   4

            1 changed file was not measured
            File
            web/new.ts
            """);
  }

  @Test
  void theJsonHasEachGateAndTheKeysOfDiff() throws IOException {
    assertThat(everyGate("json").replaceAll("\\s+", "").replace('"', '\''))
        .startsWith("{'passed':false,'totals':{'lines':{'covered':7,'total':11}")
        .contains(
            "'components':[{'name':'web','lines':{'covered':3,'total':6}",
            "{'gate':'patch.line','component':'web','threshold':50,'status':'failed','covered':0,'total':2,",
            "{'gate':'file.line','threshold':55,'status':'failed','paths':['web/a.js'],",
            "'patch':{'totals':{'lines':{'covered':1,'total':3}",
            "'unmeasured':['web/new.ts']},'baseline':{'before':",
            "'categories':{'UNC':2,'LBC':1");
  }

  @Test
  void aSmallCommentFoldsNothing() throws IOException {
    assertThat(everyGate("markdown"))
        .startsWith("<!-- covbridge -->\n### ❌ Coverage check failed")
        .contains(
            "| Total | 63.6% (7/11) | -23.9 | 33.3% (1/3) |", "| web/a.js | 0.0% (0/2) | 5-6 |")
        .doesNotContain("<details>");
  }

  @Test
  void aCommentOnThousandsOfFilesKeepsTheWorstAndCountsTheRest() throws IOException {
    List<FileCoverage> files = new ArrayList<>();
    StringBuilder patch = new StringBuilder();
    for (int i = 0; i < 3000; i++) {
      String path = "src/größe/file" + i + ".c";
      files.add(file(path, i == 2999 ? 0 : 1, 0));
      patch.append(adding(path, 1, 2)).append(adding("src/new" + i + ".c", 1, 1));
    }

    String comment = render("markdown", Policy.builder(), Report.of(files), patch.toString());

    long shown = comment.lines().filter(line -> line.contains("größe")).count();
    assertThat(comment.getBytes(StandardCharsets.UTF_8).length).isBetween(65_000, 65_535);
    assertThat(comment)
        .contains("<details>", "file2999.c", "\n" + (3000 - shown) + " more rows are left out")
        .endsWith("</details>\n\n");
  }

  @Test
  void onlyTheCommentShortensAFilesRuns() throws IOException {
    Report report = Report.of(file("a.c", IntStream.range(0, 44).map(i -> i % 2).toArray()));
    String patch = adding("a.c", 1, 44);

    assertThat(render("markdown", Policy.builder(), report, patch)).contains("37, 39 and 2 more |");
    assertThat(render("text", Policy.builder(), report, patch)).contains("39, 41, 43\n");
  }

  @Test
  void aPathMentionsNobodyAndMakesNoMarkup() throws IOException {
    String path = "@shop/#12/:tada:/<b>|*a*.c";

    assertThat(render("markdown", Policy.builder(), Report.of(file(path, 0)), adding(path, 1, 1)))
        .contains(
            "| <code>@shop</code>/<code>#12</code>/<code>:tada:</code>/&lt;b&gt;\\|\\*a\\*.c |");
  }

  @Test
  void aRunOfMissedLinesEndsAtALineThatRanOrDidNotChange() throws IOException {
    Report report = Report.of(file("a.c", 0, -1, 0, 1, 0, -1, 0));
    String patch = adding("a.c", 1, 5) + "@@ -1,0 +7 @@\n+code\n";

    assertThat(render("github", Policy.builder(), report, patch))
        .startsWith(
            """
            ::warning file=a.c,line=1,endLine=3,title=Not covered::Lines 1-3 did not run
            ::warning file=a.c,line=5,endLine=5,title=Not covered::Line 5 did not run
            ::warning file=a.c,line=7,endLine=7,title=Not covered::Line 7 did not run
            Coverage check passed: no gate is set
            """);
  }

  @Test
  void githubGetsTheTenLongestRunsAndTenErrors() throws IOException {
    int[] counts = IntStream.range(0, 32).map(i -> i < 28 ? i % 2 : 0).toArray();
    Policy.Builder policy = Policy.builder();
    IntStream.range(0, 11).forEach(i -> policy.include("part" + i, "none/*"));

    List<String> lines =
        render("github", policy, Report.of(file("a.c", counts)), adding("a.c", 1, 32))
            .lines()
            .toList();

    assertThat(lines).filteredOn(line -> line.startsWith("::error ")).hasSize(10);
    assertThat(lines)
        .filteredOn(line -> line.startsWith("::warning "))
        .hasSize(10)
        .first()
        .asString()
        .endsWith("Lines 29-32 did not run");
    assertThat(lines)
        .filteredOn(line -> line.startsWith("::notice "))
        .singleElement()
        .asString()
        .contains("5 more runs", "1 more failed gate");
  }

  @Test
  void githubsSeparatorsAreEscaped() throws IOException {
    String path = "50%,x:y.js";

    assertThat(
            render(
                "github",
                Policy.builder().gate("line", "1"),
                Report.of(file(path, 0)),
                adding(path, 1, 1)))
        .contains(
            "::error title=Gate failed%3A line::line coverage is 0.0%25 (0 of 1), below 1%25\n",
            "::warning file=50%25%2Cx%3Ay.js,line=1,");
  }

  @Test
  void gitlabGetsEachFindingUnderItsOwnFingerprint() throws IOException {
    String report = everyGate("gitlab");

    assertThat(
            Pattern.compile("\"[0-9a-f]{32}\"")
                .matcher(report)
                .results()
                .map(found -> found.group()))
        .hasSize(4)
        .doesNotHaveDuplicates();
    assertThat(report.replaceAll("\\s+", "").replace('"', '\''))
        .contains(
            "{'description':'Lines5-6didnotrun','check_name':'uncovered-lines','severity':'minor'",
            "'location':{'path':'web/a.js','lines':{'begin':5,'end':6}}");
    assertThat(render("gitlab", Policy.builder(), NOW, null)).isEqualTo("[]\n");
  }

  @Test
  void theBadgeSaysLineCoverageAlsoAsText() throws IOException {
    assertThat(everyGate("badge")).contains("aria-label=\"coverage: 63.6%\"", ">63.6%</text>");
    assertThat(render("badge", Policy.builder(), Report.empty(), null)).contains(">no data<");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"::error::x.c", " ::error::x.c", "##vso[task.complete]x.c", "a/##[error]x.c"})
  void noPathOrNameFormsACommandOfARunner(String path) throws IOException {
    Policy.Builder policy = Policy.builder().include(path, "*").gate(path, "file.line", "50");

    for (String format : List.of("text", "markdown", "json", "github", "gitlab")) {
      String shown = render(format, policy, Report.of(file(path, 0)), adding(path, 1, 1));

      assertThat(shown.replaceAll("(?m)^::(error title|warning file)=", ""))
          .contains("x.c")
          .doesNotContainPattern("(?m)^\\s*::|##(vso)?\\[");
    }
  }

  @Test
  void oneCallWritesCoresFormatsAndThoseOfPlugIns(@TempDir Path folder) throws IOException {
    ReportWriter writer = Covbridge.writer().formats(Formats.installed().with(new Headline()));
    Verdict verdict = judge(Changes.everyGate(), NOW, PATCH, BEFORE);
    Path badge = folder.resolve("badge.svg");
    Path headline = folder.resolve("headline.txt");

    writer.write(verdict, List.of(Output.of("badge", badge), Output.of("headline", headline)));

    assertThat(badge).hasContent(everyGate("badge"));
    assertThat(headline).hasContent(verdict.headline());
    assertThat(writer.verdictFormats()).contains("markdown", "headline");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> writer.write(verdict, List.of(Output.of("toy", badge))))
        .withMessageContaining("choose from text, markdown, json, github, gitlab, badge, headline");
    assertThatIllegalArgumentException().isThrownBy(() -> everyGate("headline"));
  }

  private static final class Headline implements VerdictFormat {
    @Override
    public String id() {
      return "headline";
    }

    @Override
    public String description() {
      return "The verdict in a sentence";
    }

    @Override
    public Support support(Feature feature) {
      return Support.NONE;
    }

    @Override
    public void write(Verdict verdict, WriteContext context) throws IOException {
      context.open().write(verdict.headline().getBytes(StandardCharsets.UTF_8));
    }
  }
}
