package dev.covbridge.summary;

import static dev.covbridge.summary.Changes.BEFORE;
import static dev.covbridge.summary.Changes.NOW;
import static dev.covbridge.summary.Changes.PATCH;
import static dev.covbridge.summary.Changes.adding;
import static dev.covbridge.summary.Changes.file;
import static dev.covbridge.summary.Changes.judge;
import static dev.covbridge.summary.GateResult.Status.FAILED;
import static dev.covbridge.summary.GateResult.Status.PASSED;
import static dev.covbridge.summary.GateResult.Status.SKIPPED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import dev.covbridge.compare.Category;
import dev.covbridge.compare.ChangedFile;
import dev.covbridge.compare.CoverageChange;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  private static Policy.Builder gate(String key, String value) {
    return Policy.builder().gate(key, value);
  }

  private static Report covering(int covered, int total) {
    return Report.of(
        file("a.c", IntStream.range(0, total).map(i -> i < covered ? 1 : 0).toArray()));
  }

  @Test
  void oneVerdictJudgesEveryGateOfTheWholeAndOfEachComponent() throws IOException {
    Verdict verdict = judge(Changes.everyGate(), NOW, PATCH, BEFORE);

    assertThat(verdict.gates())
        .extracting(GateResult::gate, gate -> gate.component().orElse(""), GateResult::status)
        .containsExactly(
            tuple("line", "", PASSED),
            tuple("max-drop", "", FAILED),
            tuple("patch.line", "", PASSED),
            tuple("file.line", "", FAILED),
            tuple("patch.line", "web", FAILED),
            tuple("line", "api", PASSED));
    assertThat(verdict.passed()).isFalse();
    assertThat(verdict.failures())
        .containsExactly(
            "line coverage fell by 23.9 points, more than 5",
            "1 file is below 55% line coverage: web/a.js",
            "web: line coverage of the changed lines is 0.0% (0 of 2), below 50%");
    assertThat(verdict.toString())
        .startsWith("Coverage check failed: 3 gates failed, 3 passed\nline coverage fell by");
  }

  @Test
  void gatesWithoutTheirPatchOrBaselineAreSkipped() throws IOException {
    Policy.Builder policy =
        gate("patch.line", "100").gate("max-drop", "0").gate("patch.fail-on-unmeasured", "true");

    Verdict verdict = judge(policy, NOW, null, null);

    assertThat(verdict.gates()).extracting(GateResult::status).containsOnly(SKIPPED);
    assertThat(verdict.headline()).isEqualTo("Coverage check passed: 3 gates skipped");
  }

  @Test
  void aPatchOfNoCodePassesAndSaysSo() throws IOException {
    Verdict verdict = judge(gate("patch.line", "100"), NOW, adding("README.md", 1, 1), null);

    assertThat(verdict.gates())
        .extracting(GateResult::status, GateResult::message)
        .containsExactly(tuple(PASSED, "the patch changes no line that can run"));
  }

  @ParameterizedTest
  @CsvSource({"a.go, false", "README.md, true"})
  void aReportThatMeasuresNothingPassesNoPatchOfCode(String changed, boolean passes)
      throws IOException {
    for (Report empty : List.of(Report.empty(), Report.of(file("a.go")))) {
      for (Policy.Builder policy :
          List.of(gate("patch.line", "0"), gate("patch.fail-on-unmeasured", "true"))) {
        assertThat(judge(policy, empty, adding(changed, 1, 1), null).passed()).isEqualTo(passes);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"line, 0", "file.line, 0", "max-drop, 100"})
  void aReportThatMeasuresNothingPassesNoOtherGate(String key, String value) throws IOException {
    assertThat(judge(gate(key, value), Report.empty(), null, BEFORE).passed()).isFalse();
  }

  @Test
  void aBrokenReportFailsEveryGateThatIsNotSkipped() throws IOException {
    Policy.Builder policy = gate("line", "0").gate("patch.line", "0").gate("max-drop", "100");
    CoverageChange change =
        judge(policy, NOW, PATCH, null).change().withBrokenReports(List.of("cut.xml"));
    String why = "the figures are incomplete, since 1 broken report was skipped: cut.xml";

    Verdict verdict = Verdict.of(change, policy.build(), Sources.none());

    assertThat(verdict.gates())
        .extracting(GateResult::status)
        .containsExactly(FAILED, SKIPPED, FAILED);
    assertThat(verdict.failures()).containsExactly(why);
    assertThat(Gates.none().failingOnUnmeasured().failures(change)).containsExactly(why);
    assertThat(Gates.none().failures(change)).isEmpty();
  }

  @Test
  void aComponentWithoutFilesFailsThoughItHasNoGate() throws IOException {
    Verdict verdict = judge(Policy.builder().include("app", "app/*"), NOW, null, null);

    assertThat(verdict.failures())
        .containsExactly("app: no measured file is in it; is a report missing?");
  }

  @ParameterizedTest
  @CsvSource({"branch", "file.branch"})
  void aMetricThatNoFileHasPassesNoGate(String key) throws IOException {
    assertThat(judge(gate(key, "60"), NOW, null, null).failures())
        .containsExactly("the input has no branch data, so it cannot reach 60%");
  }

  @Test
  void aFileWithoutItemsOfTheMetricPassesTheGateOnEachFile() throws IOException {
    FileCoverage branching = file("b.c", 1).toBuilder().addBranches(1, 1, 0).build();

    Verdict verdict =
        judge(gate("file.branch", "60"), Report.of(file("a.c", 0), branching), null, null);

    assertThat(verdict.gates().get(0).paths()).containsExactly("b.c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2   | 3   | 4   | 6    | 0    | true  | line coverage did not fall
          5   | 6   | 1   | 3    | 50   | true  | line coverage fell by 50.0 points, within 50
          1   | 2   | 999 | 1999 | 0    | false | line coverage fell by 0.03 points, more than 0
          2   | 3   | 1   | 3    | 33.3 | false | line coverage fell by 33.33 points, more than 33.3
          0   | 0   | 1   | 3    | 0    | true  | the baseline has no line to compare with
          """)
  void theDropIsOfExactRatios(
      int coveredBefore, int before, int covered, int now, String most, boolean passes, String why)
      throws IOException {
    Verdict verdict =
        judge(
            gate("max-drop", most), covering(covered, now), null, covering(coveredBefore, before));

    assertThat(verdict.passed()).isEqualTo(passes);
    assertThat(verdict.gates().get(0).message()).isEqualTo(why);
  }

  @Test
  void aComponentHasItsFilesInBothReportsHoweverEachSpellsThem(@TempDir Path root)
      throws IOException {
    Report absolute = BEFORE.map(old -> old.toBuilder().path(root + "/" + old.path()).build());
    Policy.Builder policy = Policy.builder().include("web", "*/web/*").exclude("rest", "web/*");

    Verdict verdict = judge(policy, NOW, PATCH, absolute, Sources.under(root));

    assertThat(verdict.components())
        .extracting(
            part -> part.totals().lines(),
            part -> part.patch().orElseThrow().lines(),
            part -> part.change().orElseThrow())
        .containsExactly(
            tuple(new Ratio(3, 6), new Ratio(0, 2), new BigDecimal("-25.0")),
            tuple(new Ratio(4, 5), new Ratio(1, 1), new BigDecimal("-20.0")));
  }

  @Test
  void filesOfOneNameUnderTwoRootsStayTwo(@TempDir Path top) throws IOException {
    Path a = Files.createFile(Files.createDirectory(top.resolve("a")).resolve("i.js"));
    Path b = Files.createFile(Files.createDirectory(top.resolve("b")).resolve("i.js"));
    Files.createDirectory(top.resolve(".git"));
    Report report = Report.of(file(a.toString(), 1), file(b.toString(), 0));
    String patch =
        (adding(a.toString(), 1, 1) + adding(b.toString(), 1, 1)).replaceAll(" [ab]//", " /");
    Policy.Builder policy = Policy.builder().include("b", "*/b/i.js");

    Verdict verdict =
        judge(policy, report, patch, null, Sources.under(a.getParent(), b.getParent()));

    assertThat(verdict.change().patch().orElseThrow().totals().lines()).isEqualTo(new Ratio(1, 2));
    assertThat(verdict.components().get(0).patch().orElseThrow().lines())
        .isEqualTo(new Ratio(0, 1));
    assertThat(verdict.files())
        .map(file -> verdict.repositoryPath(file.path()))
        .containsExactlyInAnyOrder("a/i.js", "b/i.js");
  }

  @Test
  void anUnmeasuredFileFailsOnlyItsOwnComponent() throws IOException {
    Policy.Builder policy = Policy.builder();
    for (String name : List.of("web", "api")) {
      policy.include(name, name + "/*").gate(name, "patch.fail-on-unmeasured", "true");
    }

    assertThat(judge(policy, NOW, adding("web/new.ts", 1, 1), null).failures())
        .containsExactly("web: changed files were not measured: web/new.ts");
  }

  @Test
  void pathsAreFromTheTopOfTheWorkTreeAlsoThroughALink(@TempDir Path folder) throws IOException {
    Path top = Files.createDirectories(folder.resolve("top/.git")).getParent().toRealPath();
    Path web = Files.createDirectory(top.resolve("web"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), web);

    Files.createSymbolicLink(web.resolve("copy.js"), Files.createFile(web.resolve("a.js")));

    for (Path root : List.of(web, link)) {
      Verdict verdict = judge(Policy.builder(), NOW, null, null, Sources.under(root));

      assertThat(List.of("copy.js", web + "/a.js", link + "/a.js", top + "/b.js", "/usr/c.h"))
          .map(verdict::repositoryPath)
          .containsExactly("web/a.js", "web/a.js", "web/a.js", "b.js", "/usr/c.h");
    }
  }

  @Test
  void eachLineOfAHunkHasItsCategory() throws IOException {
    String patch = "--- a/a.c\n+++ b/a.c\n@@ -1,3 +1,4 @@\n one\n-two\n+2\n+// why\n three\n";
    Report now = Report.of(file("a.c", 0, 1, -1, 0));

    Verdict with = judge(Policy.builder(), now, patch, Report.of(file("a.c", 1, 0, 0)));
    Verdict without = judge(Policy.builder(), now, patch, null);

    assertThat(categories(with))
        .containsExactly(Category.LBC, Category.DUB, Category.GNC, null, Category.UBC);
    assertThat(categories(without)).containsExactly(null, null, Category.GNC, null, null);
  }

  private static List<Category> categories(Verdict verdict) {
    ChangedFile file = verdict.files().get(0);
    return file.hunks().get(0).lines().stream()
        .map(line -> verdict.change().category(file, line).orElse(null))
        .toList();
  }

  @Test
  void aLaterValueOfAGateReplacesTheEarlierOne() throws IOException {
    Policy.Builder policy =
        gate("line", "99")
            .gate("line", "1e1")
            .gate("patch.fail-on-unmeasured", "true")
            .gate("patch.fail-on-unmeasured", "false");

    assertThat(judge(policy, NOW, PATCH, null).gates())
        .extracting(GateResult::message)
        .containsExactly("line coverage is 63.6% (7 of 11), at least 10%");
  }

  @ParameterizedTest
  @CsvSource({
    "lines, 80, unknown gate \"lines\"; choose from line",
    "line, 180, from 0 to 100",
    "max-drop, -1, from 0 to 100",
    "line, 80%, from 0 to 100",
    "line, 1e-999999999, from 0 to 100",
    "patch.fail-on-unmeasured, 1, true or false"
  })
  void aMistakeInAGateIsRefusedAtOnce(String key, String value, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> gate(key, value))
        .withMessageContaining(message);
  }

  @Test
  void aComponentNeedsANameAndAGlob() {
    assertThatIllegalArgumentException().isThrownBy(() -> Policy.builder().include("", "a/*"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Policy.builder().gate("wbe", "line", "1").build())
        .withMessageContaining("wbe");
  }
}
