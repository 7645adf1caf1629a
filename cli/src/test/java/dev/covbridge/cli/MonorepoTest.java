package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.testdata.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A repository of three packages as Jest, c8 and coverage.py left it. figures.txt has their totals.
 */
class MonorepoTest {
  private static final Path REPORTS = Fixtures.checkout().resolve("testdata/monorepo-reports");
  private static final Path PATCH = REPORTS.resolve("change.diff");

  @TempDir Path root;

  @BeforeEach
  void checkOut() throws IOException {
    for (Path tree :
        List.of(Fixtures.programs().resolve("monorepo/packages"), REPORTS.resolve("packages"))) {
      try (Stream<Path> files = Files.walk(tree)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          write(
              "packages/" + tree.relativize(file),
              Files.readString(file).replace("/project/monorepo", root.toString()));
        }
      }
    }
    write(".git/HEAD", "ref: refs/heads/feature");
  }

  private Path write(String name, String text) throws IOException {
    return new TinyRepository(root).write(name, text);
  }

  private Run run(String command, Object... options) {
    return Run.of(
        Stream.concat(Stream.of(command, root, "--source-root", root), Stream.of(options))
            .toArray());
  }

  @Test
  void theReadmeShowsTheCommentOnThisChange() throws IOException {
    String options =
        "--format markdown --exclude */test/* --gate line=70 --gate patch.line=80 --component cart=packages/cart/*"
            + " --component money=packages/money/* --component tax=packages/tax/* --patch";

    Run run =
        run("check", Stream.concat(Stream.of(options.split(" ")), Stream.of(PATCH)).toArray());

    String unquoted =
        Files.readString(Fixtures.checkout().resolve("README.md")).replaceAll("(?m)^> ?", "");
    assertThat(run.out()).contains("53.3% (8/15)");
    assertThat(unquoted).contains(run.out().replace("<!-- covbridge -->\n", ""));
  }

  @Test
  void theTotalIsTheSumOfTheToolsOwn() {
    Run run = run("summary", "--by", "file");

    assertThat(run.ok())
        .containsPattern("packages/cart/src/index.js +72.7% +8/11")
        .containsPattern("packages/money/src/index.js +76.5% 13/17")
        .containsPattern("Total +74.4% 29/39 +58.3% 7/12 +57.1% 4/7");
    assertThat(run.err())
        .contains("holds the same run")
        .hasLineCount(1)
        .doesNotContain("not scanned");
  }

  @Test
  void coberturaHasTheSameTotalsAndPathsFromTheTop() {
    assertThat(run("convert", "--to", "cobertura").ok())
        .contains(
            "lines-covered=\"29\" lines-valid=\"39\"",
            "filename=\"packages/money/src/index.js\"",
            "filename=\"packages/tax/tax/__init__.py\"");
  }

  @Test
  void eachRunCountsOnce() throws IOException {
    Report all = run("convert").report();
    Report cart = Covbridge.read(REPORTS.resolve("packages/cart/coverage/lcov.info"));

    assertThat(all.files())
        .filteredOn(file -> file.path().endsWith("cart/src/index.js"))
        .singleElement()
        .extracting(FileCoverage::lines)
        .isEqualTo(cart.files().get(0).lines());
  }

  @Test
  void thePatchGateSeesEveryPackageAndNamesTheFileThatNoTestLoads() {
    Run run =
        run(
            "diff",
            "--patch",
            PATCH,
            "--exclude",
            "*/test/*",
            "--exclude",
            "*/tests/*",
            "--fail-on-unmeasured");

    assertThat(run.out())
        .containsPattern("Total +53.3% 8/15")
        .endsWith("Changed, but not measured\npackages/cart/src/shipping.js\n");
    assertThat(run.err())
        .contains("gate failed: changed files were not measured: packages/cart/src/shipping.js\n");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run("diff", "--patch", PATCH, "--format", "json").ok())
        .containsPattern("\"unmeasured\": \\[\\s+\"packages/cart/src/shipping.js\"");
  }

  @Test
  void insideAPackageThePatchStartsFromTheTopOfTheWorkTree() {
    Path money = root.resolve("packages/money");
    Run found = Run.of("diff", money, "--source-root", money, "--patch", PATCH, "--strict");

    assertThat(found.ok()).containsPattern("\nsrc/index.js +40.0% 2/5").doesNotContain("cart");
    assertThat(
            Run.of("diff", money, "--source-root", money, "--patch", PATCH, "--patch-root", root)
                .ok())
        .isEqualTo(found.out());
  }

  @Test
  void mappingTheEmptyPrefixStillPlacesAReport() {
    assertThat(
            Run.of(
                    "convert",
                    root.resolve("packages/money"),
                    "--source-root",
                    root,
                    "--map-path",
                    "=packages/money")
                .ok())
        .contains("SF:packages/money/src/index.js\n");
  }

  @Test
  void withoutSourcesTheBasesMustBeStated() {
    Path cart = REPORTS.resolve("packages/cart/coverage/lcov.info");
    Path money = REPORTS.resolve("packages/money/coverage/lcov.info");
    Run stated =
        Run.of(
            "convert",
            cart,
            money,
            "--input-root",
            "*/cart/*=a",
            "--input-root",
            "*/money/*=b",
            "--input-root",
            "none=c",
            "--strict");

    assertThat(Run.of("summary", cart, money).err())
        .contains("warning: src/index.js: inputs share none of the functions", "--input-root");
    assertThat(stated.ok()).contains("SF:a/src/index.js\n", "SF:b/src/index.js\n");
    assertThat(stated.err()).contains("the pattern \"none\" matched nothing");
  }

  @ParameterizedTest
  @CsvSource({
    "total, round, true",
    "on_Read, on_Resize, true",
    "total, total, false",
    "_Z3maxIiE, _Z3maxIlE, false"
  })
  void equalLinesUnderOnePathWarnUnlessTheFunctionsMayBeOfOneFile(
      String first, String second, boolean warns) throws IOException {
    String report = "SF:gone/a.x\nFN:1,NAME\nFNDA:1,NAME\nDA:1,1\nend_of_record\n";

    Run run =
        Run.of(
            "summary",
            write("a.info", report.replace("NAME", first)),
            write("b.info", report.replace("NAME", second)));

    assertThat(run.err().contains("may mean different files")).isEqualTo(warns);
  }

  @Test
  void aSearchSaysWhenItAlsoReadsAnEarlierOutput() {
    Path output = root.resolve("out/coverage.xml");
    assertThat(output.getParent().toFile().mkdir()).isTrue();
    assertThat(run("convert", "-o", output).exit()).isZero();

    assertThat(run("summary").err()).contains("also read " + output + ", which covbridge wrote");
    assertThat(run("convert", "-o", output).err()).doesNotContain("which covbridge wrote");
    assertThat(Run.of("summary", output.getParent()).err()).doesNotContain("which covbridge wrote");
  }

  @Test
  void aSampleInASourceFileIsNoReportButOneInALogIs() throws IOException {
    String text = "sample = \"\"\"\nSF:a.c\nDA:1,1\nend_of_record\n";

    write("tools/test_parser.py", text);
    assertThat(run("summary", "--strict").ok()).contains("29/39");
    write("tools/test.log", text);
    assertThat(run("summary").ok()).contains("30/40");
  }

  @Test
  void aSearchLeavesOutDependenciesAndWhatIsSkippedAndListsWhy() throws IOException {
    String foreign = "SF:src/index.js\nDA:99,1\nend_of_record\n";
    Path dependency = write("node_modules/left/coverage/lcov.info", foreign);
    write("env/pyvenv.cfg", "home = /usr/bin");
    write("env/lcov.info", foreign);
    write("old/lcov.info", foreign);

    Run run = run("summary", "--skip-input", "old", "--list-inputs");

    assertThat(run.ok()).contains("29/39");
    assertThat(run.err().replace(root + "/", ""))
        .contains(
            "input: env: left out: it holds dependencies",
            "input: node_modules: left out",
            "input: old: left out: it matches \"old\"",
            "input: packages/money/coverage/lcov.info: lcov, base packages/money, read: it was found by a search; paths start from packages/money, since ",
            "input: packages/cart/coverage/cobertura-coverage.xml: cobertura, left out: it is the same run as");
    assertThat(Run.of("summary", dependency.getParent()).ok()).contains("1/1");
  }

  @Test
  void anArchiveIsSearchedAsIfItWereUnpackedInPlace() throws IOException {
    Path zip = root.resolve("reports.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name :
          List.of(
              "cart/coverage/lcov.info",
              "cart/coverage/cobertura-coverage.xml",
              "money/coverage/lcov.info")) {
        for (String top : List.of("packages/", "node_modules/")) {
          out.putNextEntry(new ZipEntry(top + name));
          Files.copy(root.resolve("packages/" + name), out);
        }
      }
    }

    assertThat(Run.of("convert", zip, "--source-root", root, "--relative-paths").ok())
        .isEqualTo(
            run("convert", "--relative-paths", "--skip-input", "*.zip", "--skip-input", "*/tax")
                .ok());
  }

  @Test
  void jestsFolderGivesWhatItsTracefileDoes() {
    Path folder = root.resolve("packages/cart/coverage");

    for (String rule : List.of("none=none", "src=web/src")) {
      assertThat(
              Run.of(
                      "convert",
                      folder,
                      "--source-root",
                      folder.getParent(),
                      "--map-path",
                      rule,
                      "--lossless")
                  .ok())
          .isEqualTo(Run.of("convert", folder.resolve("lcov.info"), "--map-path", rule).ok());
    }
  }
}
