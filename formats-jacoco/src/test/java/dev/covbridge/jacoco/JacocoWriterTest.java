package dev.covbridge.jacoco;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Feature;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.RandomReports;
import dev.covbridge.testdata.Written;
import edu.hm.hafner.coverage.Coverage;
import edu.hm.hafner.coverage.CoverageParser.ProcessingMode;
import edu.hm.hafner.coverage.Node;
import edu.hm.hafner.coverage.parser.JacocoParser;
import edu.hm.hafner.util.FilteredLog;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JacocoWriterTest {
  /** Returns the lines, branches and methods that Jenkins's Coverage plug-in sees. */
  private static List<Ratio> seenByJenkins(Written written) {
    Node root =
        new JacocoParser(ProcessingMode.FAIL_FAST)
            .parse(new StringReader(written.text()), "jacoco.xml", new FilteredLog("errors"));
    return Stream.of("LINE", "BRANCH", "METHOD")
        .map(
            metric ->
                root.getValue(edu.hm.hafner.coverage.Metric.valueOf(metric))
                    .map(Coverage.class::cast)
                    .map(seen -> new Ratio(seen.getCovered(), seen.getTotal()))
                    .orElse(Ratio.NONE))
        .toList();
  }

  private static List<Ratio> totalsOf(Report report) {
    return List.of(
        report.totals().lines(), report.totals().branches(), report.totals().functions());
  }

  @Test
  void aFileIsAClassAndASourceFileInThePackageOfItsFolder() throws IOException {
    Written written =
        Written.as(
            "jacoco",
            FileCoverage.builder("/project/src/a.c")
                .addLine(3, 40)
                .addLine(4, 0)
                .addBranches(3, 40, 0, 0)
                .addFunction("f<int>", 3, 40)
                .build());

    assertThat(written.text())
        .startsWith(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <report name="covbridge">
            <package name="src">
            <class name="src/a_c" sourcefilename="a.c">
            <method name="f&lt;int>" desc="" line="3">
            <counter type="INSTRUCTION" missed="0" covered="1"/>
            <counter type="LINE" missed="0" covered="1"/>
            <counter type="METHOD" missed="0" covered="1"/></method>
            """)
        .contains(
            """
            <sourcefile name="a.c">
            <line nr="3" mi="0" ci="1" mb="2" cb="1"/>
            <line nr="4" mi="1" ci="0" mb="0" cb="0"/>
            """)
        .endsWith(
            """
            </package>
            <counter type="INSTRUCTION" missed="1" covered="1"/>
            <counter type="BRANCH" missed="2" covered="1"/>
            <counter type="LINE" missed="1" covered="1"/>
            <counter type="METHOD" missed="0" covered="1"/></report>
            """);
    assertThat(written.lost(Feature.HIT_COUNTS)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "reports/c/gcc12/lcov.info",
        "reports/cpp/gcc12/lcov.info",
        "reports/cpp/llvm22/export.info",
        "reports/rust/llvm22/export.info",
        "java-reports/aggregate.xml"
      })
  void jenkinsSeesTheTotalsOfRealReports(String name) throws IOException {
    Report report = Covbridge.read(Fixtures.checkout().resolve("testdata").resolve(name));

    assertThat(seenByJenkins(Written.as("jacoco", report))).isEqualTo(totalsOf(report));
  }

  @Property(tries = 100, seed = "1")
  void jenkinsSeesTheTotalsOfWhateverWeWrite(@ForAll long seed) throws IOException {
    Report report =
        Merger.merge(
            RandomReports.any(seed), Report.of(FileCoverage.builder("x.c").addLine(1, 1).build()));
    Written written = Written.as("jacoco", report);

    int firstUnchanged = written.kinds().contains(Kind.ADAPTED_DATA) ? 1 : 0;
    assertThat(seenByJenkins(written).subList(firstUnchanged, 3))
        .isEqualTo(totalsOf(report).subList(firstUnchanged, 3));
  }

  @Test
  void namesThatCollideStayApartAndComeBack() throws IOException {
    Report report =
        Report.of(
            Stream.of("a.b.c", "a_b.c", "/a.b.c", "x.y/a.c", "x/y/a.c")
                .map(
                    path ->
                        FileCoverage.builder(path)
                            .ranOrNot(true)
                            .addLine(1, 1)
                            .addFunction("f", 1, 1)
                            .addFunction("f", 7, 0)
                            .addFunction(FunctionCoverage.of("g", 1, 1).withUnknownStart())
                            .build())
                .toList());

    Written written = Written.as("jacoco", report);

    assertThat(written.text()).contains("name=\"f@7\"", "<method name=\"g\" desc=\"\">");
    assertThat(seenByJenkins(written)).isEqualTo(totalsOf(report));
    assertThat(written.readBack().report()).isEqualTo(report);
  }

  @Test
  void aLineWithOnlyBranchesIsAddedWithAWarning() throws IOException {
    Written written =
        Written.as("jacoco", FileCoverage.builder("a.c").addBranches(2, 1, 0).build());

    assertThat(written.text()).contains("<line nr=\"2\" mi=\"0\" ci=\"1\" mb=\"1\" cb=\"1\"/>");
    assertThat(written.kinds()).contains(Kind.ADAPTED_DATA);
  }

  @Test
  void theFunctionsOfAFileWithoutLinesAreInTheLossNote() throws IOException {
    Written written =
        Written.as("jacoco", FileCoverage.builder("a.c").addFunction("f", 1, 1).build());

    assertThat(written.lossNote()).contains("1 function");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "//", "C:/"})
  void aPathThatIsOnlyARootIsReadBack(String path) throws IOException {
    Written written = Written.as("jacoco", FileCoverage.builder(path).addLine(1, 1).build());

    assertThat(written.readBack().paths()).containsExactly(path);
  }
}
