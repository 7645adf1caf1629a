package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A Maven build of two modules that both have a shop/Limits.java, as JaCoCo left it. */
class JavaModulesTest {
  private static final Path REPORTS = Fixtures.checkout().resolve("testdata/java-reports");
  private static final Map<String, String> PLACES =
      Map.of(
          "cart.xml", "cart/target/site/jacoco/jacoco.xml",
          "tax.xml", "tax/target/site/jacoco/jacoco.xml",
          "aggregate.xml", "report/target/site/jacoco-aggregate/jacoco.xml");

  @TempDir Path root;

  @BeforeEach
  void checkOut() throws IOException {
    Path program = Fixtures.programs().resolve("java");
    try (Stream<Path> files = Files.walk(program)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        copy(file, program.relativize(file).toString());
      }
    }
  }

  private void copy(Path file, String place) throws IOException {
    Files.createDirectories(root.resolve(place).getParent());
    Files.copy(file, root.resolve(place));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cart.xml tax.xml", "aggregate.xml", "cart.xml tax.xml aggregate.xml"})
  void theFolderHasJacocosTotalsAndEverySourceIsFound(String reports) throws IOException {
    for (String report : reports.split(" ", -1)) {
      copy(REPORTS.resolve(report), PLACES.get(report));
    }

    Run summary = Run.of("summary", root, "--source-root", root, "--no-markers", "--strict");
    Report report = Run.of("convert", root, "--source-root", root, "--to", "lcov").report();

    // The counters at the end of aggregate.xml: lines, branches and methods.
    assertThat(summary.ok()).contains("15/21", "7/13", "9/11");
    assertThat(summary.err()).doesNotContain("found no source");
    assertThat(report.files())
        .extracting(FileCoverage::path)
        .containsExactly(
            "cart/src/main/java/shop/Cart.java",
            "cart/src/main/java/shop/Limits.java",
            "tax/src/main/java/shop/Limits.java",
            "tax/src/main/java/shop/Tax.java");
    assertThat(report.totals().lines()).as("without the marked line").isEqualTo(new Ratio(15, 20));
  }

  @Test
  void withoutTheSourcesANoteSaysHowToNameThem() {
    Run run =
        Run.of("summary", REPORTS.resolve("aggregate.xml"), "--source-root", root.resolve("no"));

    assertThat(run.err()).contains("found no source for 4 files", "--source-root");
  }
}
