package dev.covbridge.cobertura;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportWriter;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.summary.Summary;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.Loaded;
import dev.covbridge.testdata.RandomReports;
import dev.covbridge.testdata.Written;
import edu.hm.hafner.coverage.Coverage;
import edu.hm.hafner.coverage.CoverageParser.ProcessingMode;
import edu.hm.hafner.coverage.Node;
import edu.hm.hafner.coverage.parser.CoberturaParser;
import edu.hm.hafner.util.FilteredLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gives our output to the parser of Jenkins's Coverage plug-in. */
class JenkinsTest {
  @TempDir Path folder;

  private static Node parse(String xml) {
    return new CoberturaParser(ProcessingMode.FAIL_FAST)
        .parse(new StringReader(xml), "coverage.xml", new FilteredLog("errors"));
  }

  private static Ratio seen(Node root, String metric) {
    return root.getValue(edu.hm.hafner.coverage.Metric.valueOf(metric))
        .map(Coverage.class::cast)
        .map(c -> new Ratio(c.getCovered(), c.getTotal()))
        .orElse(Ratio.NONE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c/gcc12/lcov.info",
        "cpp/gcc12/lcov.info",
        "c/llvm19/export.info",
        "cpp/llvm14/export.info",
        "cpp/llvm22/export.info",
        "rust/llvm22/export.info",
        "rust/llvm22/grcov.info"
      })
  void seesTheTracefilesTotals(String name) throws IOException {
    Report report = Covbridge.read(Fixtures.report(name));

    Node root = parse(Written.as("cobertura", report).text());

    assertThat(seen(root, "LINE").total()).isEqualTo(report.totals().lines().total());
    assertThat(seen(root, "BRANCH")).isEqualTo(report.totals().branches());
    assertThat(seen(root, "METHOD")).isEqualTo(report.totals().functions());
  }

  @Property(tries = 20, seed = "1")
  void seesEachMethodsOwnLinesAndTheSameTotals(@ForAll long seed) throws IOException {
    Report report = RandomReports.ofTemplates(seed);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Written.writer().option("method-lines", "all").write(report, "cobertura", out);

    Node root = parse(out.toString(UTF_8));
    Node plain = parse(Written.as("cobertura", report).text());

    for (String metric : List.of("LINE", "BRANCH")) {
      assertThat(seen(root, metric)).isEqualTo(seen(plain, metric));
    }
    assertThat(root.getAllMethodNodes().stream().map(method -> seen(method, "LINE").total()))
        .containsExactlyInAnyOrderElementsOf(
            Summary.byFunction(report).stream()
                .map(function -> function.totals().orElseThrow().lines().total())
                .toList());
  }

  @Property(tries = 100, seed = "1")
  void acceptsWhateverWeWrite(@ForAll long seed) throws IOException {
    Report report =
        Merger.merge(
            RandomReports.any(seed), Report.of(FileCoverage.builder("x.c").addLine(1, 1).build()));

    assertThat(seen(parse(Written.as("cobertura", report).text()), "BRANCH"))
        .isEqualTo(report.totals().branches());
  }

  @Test
  void eachPartOfASplitReportIsAcceptedAndTheyMergeBackToTheWhole() throws IOException {
    Report report =
        Report.of(
            IntStream.range(0, 60)
                .mapToObj(
                    i ->
                        FileCoverage.builder("/project/\u00fc" + i % 7 + "/f" + i + ".c")
                            .addLine(1, i)
                            .addFunction("f", 1, i)
                            .build())
                .toList());
    ReportWriter writer = Written.writer();
    writer.option("split-size", "1500").write(report, "cobertura", folder.resolve("c.xml"));
    Path foreign = Files.writeString(folder.resolve("c-99.xml"), "<other/>");

    writer.option("split-size", "4000").write(report, "cobertura", folder.resolve("c.xml"));

    long lines = 0;
    for (int i = 1; Files.exists(folder.resolve("c-" + i + ".xml")); i++) {
      Path part = folder.resolve("c-" + i + ".xml");
      assertThat(Files.size(part)).isLessThan(4000);
      lines += seen(parse(Files.readString(part)), "LINE").total();
    }
    assertThat(lines).isEqualTo(60);
    assertThat(Covbridge.read(folder)).isEqualTo(report);
    assertThat(foreign).exists();
  }

  @Test
  void aSizeThatNoClassFitsInIsAnErrorAndWritesNothing() {
    Report report = Report.of(FileCoverage.builder("a.c").addLine(1, 1).build());

    assertThat(
            Loaded.errorOf(
                    () ->
                        Written.writer()
                            .option("split-size", "300")
                            .write(report, "cobertura", folder.resolve("c.xml")))
                .message())
        .contains("a.c alone needs");
    assertThat(folder).isEmptyDirectory();
  }
}
