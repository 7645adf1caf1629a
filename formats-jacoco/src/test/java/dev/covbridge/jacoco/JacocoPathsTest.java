package dev.covbridge.jacoco;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JacocoPathsTest {
  @TempDir Path root;
  private ReportLoader loader = Covbridge.loader();

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(root.resolve(path).getParent());
    return Files.writeString(root.resolve(path), text);
  }

  private void sources(String... paths) throws IOException {
    for (String path : paths) {
      write(path, "package shop;\n\n");
    }
  }

  private static String entry(String packageName, String name, int line) {
    return "<package name='%s'><sourcefile name='%s'><line nr='%s' ci='1'/></sourcefile></package>"
        .formatted(packageName, name, line);
  }

  private static String cart() {
    return entry("shop", "Cart.java", 1);
  }

  private static String group(String name, String content) {
    return "<group name='" + name + "'>" + content + "</group>";
  }

  private Loaded read(String location, String content) throws IOException {
    Path report = write(location, "<report name='r'>" + content + "</report>");
    List<Diagnostic> said = new ArrayList<>();
    return new Loaded(
        loader.sources(Sources.under(root)).onDiagnostic(said::add).load(report), said);
  }

  @Test
  void aFileEndsInItsPackageByWholeSegments() throws IOException {
    sources("app/src/shop/Cart.java", "app/src/workshop/Cart.java", ".cache/shop/Cart.java");

    Loaded loaded = read("r.xml", cart());

    assertThat(loaded.paths()).containsExactly("app/src/shop/Cart.java");
    assertThat(loaded.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"web-api, web-api", "shop-web-api, web/api", "shop-api, api", "shop, shop"})
  void theInnermostGroupNamesTheModule(String name, String folder) throws IOException {
    for (String module : List.of(folder, "api", "shop", "report")) {
      sources(module + "/src/shop/Cart.java");
    }

    assertThat(read("report/r.xml", group("all", group(name, cart()))).paths())
        .containsExactly(folder + "/src/shop/Cart.java");
  }

  @Test
  void aGlobMatchesThePathThatTheReportSpellsToo() throws IOException {
    sources("app/src/shop/Cart.java", "app/src/gen/Dto.java");
    String both = cart() + entry("gen", "Dto.java", 1);

    loader = Covbridge.loader().paths(PathRules.builder().exclude("gen/*").build());
    assertThat(read("r.xml", both).paths()).containsExactly("app/src/shop/Cart.java");
    loader = Covbridge.loader().paths(PathRules.builder().include("gen/*").build());
    assertThat(read("r.xml", both).paths()).containsExactly("app/src/gen/Dto.java");
  }

  @Test
  void belowOneFolderAnExactPathWins() throws IOException {
    sources("shop/Cart.java", "a/src/main/shop/Cart.java");

    assertThat(read("r.xml", cart()).paths()).containsExactly("shop/Cart.java");
  }

  @Test
  void theReportsOwnModuleWinsAndThenItsMainCode() throws IOException {
    sources(
        "src/main/java/shop/Cart.java",
        "a/src/main/java/shop/Cart.java",
        "ab/src/main/java/shop/Cart.java",
        "ab/src/test/java/shop/Cart.java");

    assertThat(read("ab/target/r.xml", cart()).paths())
        .containsExactly("ab/src/main/java/shop/Cart.java");
  }

  @ParameterizedTest
  @CsvSource({
    "app/build/r.xml, 3, lib/src/shop/Tax.java",
    "app/build/r.xml, 2, shop/Tax.java",
    "app/build/r.xml, 4, shop/Tax.java",
    "app/target/site/jacoco/r.xml, 3, shop/Tax.java"
  })
  void anAggregateInOneModuleFindsTheRestOfASplitPackageByItsCode(
      String location, int line, String path) throws IOException {
    sources("app/src/shop/Cart.java");
    write("lib/src/shop/Tax.java", "package shop;\n// Rates.\nclass Tax {}\n");

    Loaded loaded = read(location, cart() + entry("shop", "Tax.java", line));

    assertThat(loaded.paths()).containsExactly("app/src/shop/Cart.java", path);
  }

  @ParameterizedTest
  @CsvSource({"a/target/2.xml, false", "b/target/2.xml, true"})
  void aClassThatTwoModulesGenerateIsAWarning(String second, boolean warns) throws IOException {
    sources("a/src/shop/Cart.java", "b/src/shop/Cart.java");
    String report = "<report name='r'>" + cart() + entry("shop", "Info.java", 1) + "</report>";
    write("a/target/1.xml", report);
    write(second, report);
    List<Diagnostic> said = new ArrayList<>();

    loader.sources(Sources.under(root)).onDiagnostic(said::add).load(root);

    assertThat(said.stream().filter(each -> each.kind() == Kind.SHARED_PATH))
        .hasSize(warns ? 1 : 0)
        .allMatch(each -> each.message().startsWith("the reports of a and b have no source"));
  }

  @Test
  void thePackageLineDecidesWhatFoldersLeaveOpen() throws IOException {
    sources("src/shop/Main.java");
    write("src/Main.java", "class Main {}");

    assertThat(read("r.xml", entry("", "Main.java", 1)).paths()).containsExactly("src/Main.java");
  }

  @Test
  void aKotlinFileIsFoundByItsPackageLine() throws IOException {
    write("src/Prices.kt", "@file:JvmName(\"P\")\npackage shop.`in` // Prices.\n");
    write("other/Prices.kt", "package shop\n");

    assertThat(read("r.xml", entry("shop/in", "Prices.kt", 1)).paths())
        .containsExactly("src/Prices.kt");
  }

  @Test
  void filesThatAreNotFoundKeepTheirGroupsWithOneNote() throws IOException {
    Loaded loaded = read("r.xml", group("all", group("a", cart()) + group("b", cart())));

    assertThat(loaded.paths()).containsExactly("all/a/shop/Cart.java", "all/b/shop/Cart.java");
    assertThat(loaded.kinds()).containsExactly(Kind.SOURCES_NOT_FOUND);
    assertThat(loaded.said()).contains("2 files, such as all/a/shop/Cart.java");
  }

  @Test
  void anOpenChoiceIsAWarning() throws IOException {
    sources("a/shop/Cart.java", "b/shop/Cart.java");

    Loaded loaded = read("r.xml", cart());

    assertThat(loaded.paths()).containsExactly("shop/Cart.java");
    assertThat(loaded.said()).contains("fit a and b equally");
  }

  @Test
  void twoSourcesInTheReportsModuleAreAWarning() throws IOException {
    sources("a/src/x/shop/Cart.java", "a/src/y/shop/Cart.java", "a/src/x/shop/Tax.java");

    assertThat(read("a/r.xml", cart() + entry("shop", "Tax.java", 1)).said())
        .contains("may be a/src/x/shop/Cart.java or a/src/y/shop/Cart.java");
  }

  @Test
  void aGeneratedFileIsNotTakenFromAnotherModule() throws IOException {
    sources("a/src/shop/Cart.java", "b/src/shop/Info.java");

    assertThat(read("a/target/r.xml", cart() + entry("shop", "Info.java", 1)).paths())
        .containsExactly("a/src/shop/Cart.java", "shop/Info.java");
  }

  @Test
  void aReportWithAnotherModulesPackagesIsOfBoth() throws IOException {
    sources("app/src/shop/Cart.java", "lib/src/tax/Rate.java");

    assertThat(read("app/build/r.xml", cart() + entry("tax", "Rate.java", 1)).paths())
        .containsExactly("app/src/shop/Cart.java", "lib/src/tax/Rate.java");
  }

  @Test
  void aReportInItsModuleIsNotMovedByItsName() throws IOException {
    sources("a/src/shop/Cart.java", "r/src/shop/Cart.java");

    assertThat(read("a/target/x.xml", cart()).paths()).containsExactly("a/src/shop/Cart.java");
    assertThat(read("jobs/x.xml", cart()).paths()).containsExactly("r/src/shop/Cart.java");
  }

  @Test
  void theRootsReportIsNotOfAModuleOfItsName() throws IOException {
    sources("r/src/shop/Cart.java", "lib/src/shop/Tax.java");

    assertThat(read("build/x.xml", cart() + entry("shop", "Tax.java", 1)).paths())
        .containsExactly("lib/src/shop/Tax.java", "r/src/shop/Cart.java");
  }

  @ParameterizedTest
  @CsvSource({
    "'', a, src/shop/Cart.java",
    "/src, a, shop/Cart.java",
    "/src, b, b/src/shop/Cart.java"
  })
  void aGroupNamesOneOfSeveralRoots(String below, String name, String path) throws IOException {
    sources("a/src/shop/Cart.java", "b/src/shop/Cart.java");
    Path report = write("r.xml", "<report name='r'>" + group(name, cart()) + "</report>");
    Sources roots = Sources.under(root.resolve("a" + below), root.resolve("b" + below));

    assertThat(loader.sources(roots).load(report).files().get(0).path())
        .isEqualTo(name.equals("a") ? path : root.resolve(path).toString());
  }

  @Test
  void aJavaFileIsFoundByItsPackageLine() throws IOException {
    write("src/org.shop/Till.java", "package org.shop;");

    assertThat(read("r.xml", entry("org/shop", "Till.java", 1)).paths())
        .containsExactly("src/org.shop/Till.java");
  }

  @Test
  void twoPathsThatEndAlikeStayTwoFiles() throws IOException {
    sources("b/src/shop/Cart.java");
    String both = entry("src/shop", "Cart.java", 1) + entry("b/src/shop", "Cart.java", 1);

    assertThat(read("r.xml", both).paths())
        .containsExactly("b/src/shop/Cart.java", "src/shop/Cart.java");
  }

  @Test
  void aFolderInBothThePackageAndTheNameCountsOnce() throws IOException {
    assertThat(read("r.xml", entry("src/Public", "Public/Get-Cart.ps1", 1)).paths())
        .containsExactly("src/Public/Get-Cart.ps1");
  }

  @Test
  void twoGroupsShareASourceOnlyIfTheyHaveTheSameLines() throws IOException {
    sources("a/src/shop/Cart.java");

    Loaded loaded =
        read(
            "r.xml",
            group("a", cart()) + group("b", cart()) + group("c", entry("shop", "Cart.java", 2)));

    assertThat(loaded.paths()).containsExactly("a/src/shop/Cart.java", "c/shop/Cart.java");
    assertThat(loaded.kinds()).containsExactly(Kind.AMBIGUOUS_PATH);
  }

  @Test
  void aStatedBaseChoosesTheModule() throws IOException {
    sources("a/src/shop/Cart.java", "b/src/shop/Cart.java");
    loader = loader.paths(PathRules.builder().inputRoot("*r.xml", "b").build());

    assertThat(read("r.xml", cart()).paths()).containsExactly("b/src/shop/Cart.java");
  }

  @Test
  void aRuleThatLeadsToTheSourceAppliesOnce() throws IOException {
    sources("a/shop/Cart.java", "b/code/Cart.java");
    loader = loader.paths(PathRules.builder().mapPath("shop", "b/code").build());

    assertThat(read("r.xml", cart()).paths()).containsExactly("b/code/Cart.java");
  }

  @Test
  void otherRulesApplyToThePathThatWasFound() throws IOException {
    sources("a/src/shop/Cart.java");
    loader = loader.paths(PathRules.builder().mapPath("a/src", "lib").build());

    assertThat(read("r.xml", cart()).paths()).containsExactly("lib/shop/Cart.java");
  }

  @Test
  void aKotlinFileOutsideItsPackageFolderIsNotTakenForAnotherModules() throws IOException {
    sources("a/src/main/kotlin/Utils.kt", "b/src/main/kotlin/shop/Utils.kt");
    String utils = entry("shop", "Utils.kt", 1);

    assertThat(read("a/build/r.xml", utils).paths()).containsExactly("a/src/main/kotlin/Utils.kt");
    assertThat(read("b/build/r.xml", utils).paths())
        .containsExactly("b/src/main/kotlin/shop/Utils.kt");
  }

  @Test
  void mainCodeOfAnotherPackageGivesWay() throws IOException {
    sources("src/generated/shop/Cart.java");
    write("src/main/java/old/shop/Cart.java", "package old.shop;");

    assertThat(read("r.xml", cart()).paths()).containsExactly("src/generated/shop/Cart.java");
  }

  @ParameterizedTest
  @CsvSource({"'', target", "a/, target", "build/a/, build"})
  void aCopyInTheBuildFolderGivesWayToItsSource(String module, String build) throws IOException {
    sources(module + "src/main/java/shop/Cart.java", module + build + "/classes/shop/Cart.java");

    assertThat(read(module + build + "/site/r.xml", cart()).paths())
        .containsExactly(module + "src/main/java/shop/Cart.java");
  }

  @Test
  void aGeneratedSourceIsNoCopyOfAnotherModules() throws IOException {
    sources("src/main/java/shop/Cart.java", "a/target/generated/shop/Cart.java");

    assertThat(read("a/target/r.xml", cart()).paths())
        .containsExactly("a/target/generated/shop/Cart.java");
  }

  @Test
  void aSourceOutsideTheStatedBaseIsNotMovedIntoIt() throws IOException {
    sources("a/src/shop/Cart.java");
    loader = loader.paths(PathRules.builder().inputRoot("*r.xml", "b").relativePaths().build());

    assertThat(read("r.xml", cart()).paths()).containsExactly("a/src/shop/Cart.java");
  }
}
