package dev.covbridge;

import static dev.covbridge.ToyFormat.toy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.covbridge.compare.Comparison;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.io.Input;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.Loaded;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which folder the relative paths of a report start from. */
class ReportBasesTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource({"Cargo.toml, lib/main.c", "CMakeLists.txt, main.c"})
  void aNearerFileWinsOverTheRootsOnlyInAProject(String marker, String path) throws IOException {
    create("main.c", "lib/main.c", "lib/" + marker);

    assertThat(load(report("lib/build/a.toy", "main.c,1,1")).paths()).containsExactly(path);
  }

  @Test
  void aReportThatNamesItsOwnFolderStartsFromTheRoot() throws IOException {
    create("src/a.js", "cart/src/a.js", "cart/package.json");
    Input report = report("cart/coverage/a.toy", "/ci/src/a.js,1,0", "/ci/cart/src/a.js,1,1");

    assertThat(Loaded.from(loader().mapPath("/ci", ""), List.of(report)).paths())
        .containsExactly("cart/src/a.js", "src/a.js");
  }

  @Test
  void aBaselineThatIsKeptElsewhereTakesTheBaseOfTheReport() throws IOException {
    create("cart/src/a.js", "shop/src/a.js");
    Input report = report("cart/coverage/a.toy", "src/a.js,1,0");
    Input baseline = report("main.toy", "src/a.js,1,1");

    Comparison change =
        loader()
            .loadChange(List.of(report), Optional.empty(), List.of(baseline))
            .comparison()
            .orElseThrow();

    assertThat(change.paths()).containsExactly("cart/src/a.js");
    assertThat(change.lost("cart/src/a.js").size()).isEqualTo(1);
  }

  @Test
  void aReportThatWasCopiedOutIsOfThePackageThatHasItsFiles() throws IOException {
    create("cart/src/a.js", "cart/src/cart.js", "shop/src/a.js", "shop/src/shop.js");

    Loaded loaded =
        load(
            report("cart/coverage/a.toy", "src/a.js,1,1"),
            report("of-cart.toy", "src/a.js,1,2", "src/cart.js,1,1"),
            report("of-shop.toy", "src/a.js,1,4", "src/shop.js,1,1"));

    assertThat(loaded.paths())
        .containsExactly("cart/src/a.js", "cart/src/cart.js", "shop/src/a.js", "shop/src/shop.js");
    assertThat(loaded.report().files().get(0).lines()).hasToString("{1=3}");
    assertThat(loaded.diagnostics()).isEmpty();
  }

  @Test
  void aTieGoesToThePackageWhoseReportListsTheSameLinesAlsoOnAStream() throws IOException {
    create("cart/src/a.js", "shop/src/a.js");

    Loaded loaded =
        load(
            Input.of(new ByteArrayInputStream(toy("src/a.js,1,2")), "pipe"),
            report("cart/a.toy", "src/a.js,1,1"));

    assertThat(Facts.lines(loaded.report())).containsExactly("cart/src/a.js:1=3");
    assertThat(loaded.diagnostics()).isEmpty();
  }

  @Test
  void tiedReportsStayAsSpelledWithOneWarningThatNamesTheFoldersAndTheCure() throws IOException {
    create("cart/src/a.js", "shop/src/a.js");

    Loaded loaded = load(report("1.toy", "src/a.js,1,1"), report("2.toy", "src/a.js,1,1"));

    assertThat(Facts.lines(loaded.report())).containsExactly("src/a.js:1=2");
    assertThat(loaded.diagnostics())
        .singleElement()
        .satisfies(
            tie -> {
              assertThat(tie.message()).contains("1 more report", "cart and shop");
              assertThat(tie.settings()).containsExactly(SettingName.INPUT_ROOT);
            });
  }

  @Test
  void aFileThatIsGoneFollowsTheOthersOfItsReport() throws IOException {
    create("src/gone.js", "cart/src/a.js", "cart/package.json");

    assertThat(load(report("cart/a.toy", "src/a.js,1,1", "src/gone.js,1,1")).paths())
        .containsExactly("cart/src/a.js", "cart/src/gone.js");
  }

  @Test
  void anotherMachinesPathStaysAndKnowsItsSource() throws IOException {
    create("src/a.js", "src/b.js");
    Input report = report("out/a.toy", "/ci/src/a.js,1,1", "/usr/lib/c.js,1,1");

    assertThat(load(report).report().files())
        .extracting(FileCoverage::path, FileCoverage::sourcePath)
        .containsExactly(
            tuple("/ci/src/a.js", "src/a.js"), tuple("/usr/lib/c.js", "/usr/lib/c.js"));
    assertThat(
            FileIdentity.of(Sources.under(root)).unify(load(report).report(), said -> {}).files())
        .extracting(FileCoverage::path)
        .containsExactly("/usr/lib/c.js", "src/a.js");
  }

  @Test
  void theSpellingsOfTwoMachinesGiveWayToThePathsHere() throws IOException {
    create("src/a.js", "src/b.js");

    Loaded loaded =
        load(
            report("linux.toy", "/ci/src/a.js,1,1", "/ci/src/b.js,1,1"),
            report("windows.toy", "D:\\a\\src\\a.js,1,2"));

    assertThat(Facts.lines(loaded.report())).containsExactly("src/a.js:1=3", "src/b.js:1=1");
  }

  @Test
  void twoPathsOfOneReportAreTwoFiles() throws IOException {
    create("src/a.js");

    assertThat(load(report("a.toy", "src/a.js,1,1", "/opt/copy/src/a.js,1,1")).report().files())
        .extracting(FileCoverage::sourcePath)
        .containsExactly("/opt/copy/src/a.js", "src/a.js");
  }

  @Test
  void oneSpellingOfTwoContainersIsTwoFiles() throws IOException {
    create("cart/src/a.js", "shop/src/a.js");

    assertThat(
            load(
                    report("cart-1.toy", "/app/src/a.js,1,1"),
                    report("shop-1.toy", "/app/src/a.js,1,1"))
                .paths())
        .containsExactly("cart/src/a.js", "shop/src/a.js");
  }

  @ParameterizedTest
  @CsvSource({"/app=, cart", "/app=cart, cart", "/app=cart, ''", "src=src, cart"})
  void aStatedFolderAppliesOnceAfterAnyRule(String rule, String stated) throws IOException {
    create("cart/src/a.js", "shop/src/a.js", "src/a.js");
    String[] sides = rule.split("=", -1);
    PathRules rules =
        PathRules.builder()
            .mapPath(sides[0], sides[1])
            .inputRoot("*", stated)
            .relativePaths()
            .build();

    assertThat(
            Loaded.from(loader().paths(rules), List.of(report("a.toy", "/app/src/a.js,1,1")))
                .paths())
        .containsExactly("cart/src/a.js");
  }

  @Test
  void aFileBehindALinkIsOneWithItsTarget() throws IOException {
    create("money/tax.js", "cart/a.js");
    Files.createSymbolicLink(root.resolve("cart/money"), root.resolve("money"));
    Files.createSymbolicLink(root.resolve("tax.js"), root.resolve("money/tax.js"));

    Loaded loaded = load(report("a.toy", "cart/money/tax.js,1,1", "tax.js,1,2"));

    assertThat(Facts.lines(loaded.report())).containsExactly("money/tax.js:1=3");
  }

  @Test
  void aBaselineInTheSearchedFolderIsReadOnlyAsTheBaseline() throws IOException {
    create("a.js");
    report("now.toy", "a.js,1,0");
    List<Input> baseline = List.of(report("main.toy", "a.js,1,1"));

    Report now = loader().loadChange(List.of(Input.of(root)), Optional.empty(), baseline).report();

    assertThat(Facts.lines(now)).containsExactly("a.js:1=0");
  }

  @Test
  void aGlobDoesNotChangeWhereAReportStarts() throws IOException {
    create("src/a.js", "cart/src/a.js", "cart/src/b.js", "cart/package.json");
    Input report = report("cart/a.toy", "src/a.js,1,0", "cart/src/b.js,1,1");

    assertThat(Loaded.from(loader().exclude("*/b.js"), List.of(report)).paths())
        .containsExactly("src/a.js");
  }

  @Test
  void aGlobForTheRootsFileLeavesThePackagesAlone() throws IOException {
    create("src/a.js", "cart/src/a.js", "cart/package.json");
    Input report = report("cart/a.toy", "src/a.js,1,0", "cart/src/a.js,1,1");

    assertThat(Loaded.from(loader().exclude("src/*"), List.of(report)).paths())
        .containsExactly("cart/src/a.js");
  }

  private ReportLoader loader() {
    return ToyFormat.loader().sources(Sources.under(root));
  }

  private Loaded load(Input... inputs) throws IOException {
    return Loaded.from(loader(), List.of(inputs));
  }

  private void create(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(root.resolve(name).getParent());
      Files.createFile(root.resolve(name));
    }
  }

  private Input report(String name, String... records) throws IOException {
    create(name);
    return Input.of(Files.write(root.resolve(name), toy(records)));
  }
}
