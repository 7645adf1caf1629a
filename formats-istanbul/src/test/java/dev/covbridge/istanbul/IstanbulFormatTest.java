package dev.covbridge.istanbul;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.Support;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testkit.ReaderContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IstanbulFormatTest extends ReaderContract {
  private final Format istanbul = new IstanbulFormat();

  IstanbulFormatTest() {
    super("istanbul");
  }

  @Override
  protected List<Path> samples() throws IOException {
    return Fixtures.endingIn("coverage-final.json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"js/nyc17/", "js/c8-10/"})
  void givesTheToolsOwnTracefileAndTotals(String folder) throws IOException {
    Report json =
        Covbridge.loader()
            .mapPath("/project/js", "")
            .load(Fixtures.report(folder + "coverage-final.json"));
    Report lcov = Covbridge.loader().load(Fixtures.report(folder + "lcov.info"));

    assertThat(Facts.lines(json)).isEqualTo(Facts.lines(lcov));
    assertThat(Facts.of(Feature.FUNCTIONS, json)).isEqualTo(Facts.of(Feature.FUNCTIONS, lcov));
    assertThat(json.files().get(0).branches())
        .hasToString(lcov.files().get(0).branches().toString());
    Totals totals = json.totals();
    assertThat(Files.readString(Fixtures.report(folder + "summary.txt")))
        .containsSubsequence(
            Stream.of(totals.regions(), totals.branches(), totals.functions(), totals.lines())
                .map(ratio -> "( " + ratio.covered() + "/" + ratio.total() + " )")
                .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'a.js': {'path': 'a\\'{.js', 'statementMap': {",
        "{'a.js': {'b': {'0': [1]}, 'branchMap': {",
        "{'a.js': {'data': {'fnMap': {",
        "{'a.js': {'path': 'a.js', 's': {'1': 0, '2': ",
        "{'a.js': {'path': 'a.js', 's': {'1': 0}, 'b': {'1': [0, ",
        "{'success': true, 'coverageMap': {'a.js': {'statementMap': {",
        "{'coverageMap': {'a.js': {'data': {'statementMap': {"
      })
  void aFilesMapsAreAFirmSign(String head) {
    assertThat(istanbul.recognizes(head.replace('\'', '"'))).isTrue();
    assertThat(istanbul.specificity(head.replace('\'', '"'))).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "[{'a.js': {'statementMap': {",
        "{'statementMap': {",
        "{'a.js': {'s': {'1': 0, '2': ",
        "{'a.js': {'path': 'a.js', 's': {'1': 0}}}",
        "{'files': [{'statementMap': {",
        "{'cache': {'a.js': {'statementMap': {",
        "{'a': {'b': {'c': {'d': {'statementMap': {",
        "{'data': [{'files': [{'filename': 'statementMap', 'summary': {",
        "{'gcovr/format_version': '0.14', 'files': [{'file': 'statementMap', 'lines': [",
        "{'log': {'text': '\\'statementMap\\': {",
        "{'run': {'numTotalTestSuites': 1, ",
        "{'numTotalTestSuites': 1, 'testResults': []}"
      })
  void otherJsonIsNotClaimed(String head) {
    assertThat(istanbul.recognizes(head.replace('\'', '"'))).isFalse();
  }

  @Test
  void aLongTestResultMayEndInCoverage() {
    String head = "{\"numTotalTestSuites\": 1, \"testResults\": [{\"name\": \"a";

    assertThat(istanbul.recognizes(head)).isTrue();
    assertThat(istanbul.specificity(head)).isNegative();
  }

  @Test
  void holdsStatementsAndBranchCounts() {
    assertThat(Feature.STATEMENTS.supportIn(istanbul)).isEqualTo(Support.FULL);
    assertThat(Feature.BRANCH_COUNTS.supportIn(istanbul)).isEqualTo(Support.FULL);
    assertThat(Feature.NOT_EVALUATED.supportIn(istanbul)).isEqualTo(Support.NONE);
  }
}
