package dev.covbridge.go;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportPathsTest {
  @TempDir Path root;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }

  private static String profileOf(String... paths) {
    return Stream.of(paths)
        .map(path -> path + ":1.1,1.9 1 1\n")
        .collect(joining("", "mode: set\n", ""));
  }

  private ReportLoader loader() {
    return Covbridge.loader().sources(Sources.under(root));
  }

  private static Loaded load(ReportLoader loader, String... paths) throws IOException {
    return Loaded.from(loader, profileOf(paths).getBytes(UTF_8));
  }

  @Test
  void ofModulesOfOneNameTheOneWithTheFilesCounts() throws IOException {
    for (String folder : new String[] {"", "cart/", "shop/"}) {
      write(folder + "go.mod", "module app\n");
      write(folder + "main.go", "package main\n");
    }
    write("cart/basket.go", "package main\n");

    Loaded loaded = load(loader(), "app/main.go", "app/basket.go");

    assertThat(loaded.paths()).containsExactly("cart/basket.go", "cart/main.go");
    assertThat(loaded.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "jobs/m3-1/c.out, main.go, m3",
    "m5/c.out, main.go, m5",
    "jobs/m3-1/c.out, own.go, m7"
  })
  void manyModulesOfOneNameRankAsFewDo(String report, String file, String folder)
      throws IOException {
    for (int n = 0; n < 40; n++) {
      write("m" + n + "/go.mod", "module app\n");
      write("m" + n + "/main.go", "package main\n");
    }
    write("m7/own.go", "package main\n");

    assertThat(loader().load(write(report, profileOf("app/" + file))).files())
        .extracting(FileCoverage::path)
        .containsExactly(folder + "/" + file);
  }

  @Test
  void theLongestModulePathGivesTheFolder() throws IOException {
    write(
        "go.mod", "// The service.\nmodule x.org/shop// moved\n\nrequire (\n\tmodule v1.0.0\n)\n");
    write("libs/money/go.mod", "module \"x.org/shop/money/v2\"\r\n");

    Loaded loaded = load(loader(), "x.org/shop/cart/a.go", "x.org/shop/money/v2/b.go");

    assertThat(loaded.paths()).containsExactly("cart/a.go", "libs/money/b.go");
    assertThat(loaded.diagnostics()).isEmpty();
  }

  @Test
  void aGlobMatchesTheImportPathToo() throws IOException {
    write("go.mod", "module x.org/shop");
    ReportLoader loader = loader().paths(PathRules.builder().exclude("x.org/shop/gen/*").build());

    assertThat(load(loader, "x.org/shop/cart/a.go", "x.org/shop/gen/b.go").paths())
        .containsExactly("cart/a.go");
  }

  @Test
  void aWorkspaceChoosesAmongModulesWithOnePathAndHidesNoOther() throws IOException {
    write(
        "go.work",
        """
        use ./a
        use ()
        replace (
          use => ./c
        )
        use (
          `./my b` // the second
          ./gone
        )
        """);
    write("a/go.mod", "module x.org/a");
    write("my b/go.mod", "module (\n x.org/b\n)");
    write("c/go.mod", "module x.org/c");
    write("old/go.mod", "module x.org/a");

    assertThat(load(loader(), "x.org/a/a.go", "x.org/b/b.go", "x.org/c/c.go").paths())
        .containsExactly("a/a.go", "c/c.go", "my b/b.go");
  }

  @ParameterizedTest
  @ValueSource(strings = {"vendor/m", "a/testdata", ".cache"})
  void foldersThatGoIgnoresHoldNoModule(String folder) throws IOException {
    write(folder + "/go.mod", "module x.org/m");

    assertThat(load(loader(), "x.org/m/a.go").paths()).containsExactly("x.org/m/a.go");
  }

  @Test
  void pathsOfNoModuleStayWithOneNote() throws IOException {
    write("go.mod", "module x.org/shop");
    write("bufio/scan.go", "");

    Loaded loaded = load(loader(), "x.org/shopping/a.go", "y.org/b.go", "bufio/scan.go");

    assertThat(loaded.paths())
        .containsExactly("bufio/scan.go", "x.org/shopping/a.go", "y.org/b.go");
    assertThat(loaded.kinds()).containsExactly(Kind.SOURCES_NOT_FOUND);
    assertThat(loaded.said()).contains("x.org/shopping/a.go and 1 more");
  }

  @Test
  void twoModulesWithOnePathAreATie() throws IOException {
    write("new/go.mod", "module x.org/m");
    write("old/go.mod", "module x.org/m");

    Loaded loaded = load(loader(), "x.org/m/a.go", "x.org/m/b.go");

    assertThat(loaded.paths()).containsExactly("x.org/m/a.go", "x.org/m/b.go");
    assertThat(loaded.kinds()).containsExactly(Kind.SHARED_PATH);
    assertThat(loaded.said()).contains("fit new and old equally");
  }

  @Test
  void aModuleUnderALaterRootGetsAbsolutePaths() throws IOException {
    write("second/go.mod", "module x.org/m");
    Sources roots = Sources.under(root.resolve("first"), root.resolve("second"));

    assertThat(load(Covbridge.loader().sources(roots), "x.org/m/a.go").paths())
        .containsExactly(SourcePaths.normalize(root + "/second/a.go"));
  }

  @Test
  void aRuleThatLeadsToTheFileComesBeforeTheModule() throws IOException {
    write("go.mod", "module x.org/m");
    write("generated/a.go", "");

    assertThat(load(loader().mapPath("x.org/m", "generated"), "x.org/m/a.go").paths())
        .containsExactly("generated/a.go");
  }

  @Test
  void aFileOfTheSameNameBesideTheProfileIsAnotherFile() throws IOException {
    write("go.mod", "module x.org/top");
    write("main.go", "");
    write("tool/go.mod", "module x.org/tool");
    write("tool/main.go", "");
    Path profile = write("tool/cover.out", profileOf("x.org/top/main.go", "x.org/tool/main.go"));

    assertThat(loader().load(profile).files())
        .extracting(file -> root.resolve(file.path()))
        .containsExactlyInAnyOrder(root.resolve("main.go"), root.resolve("tool/main.go"));
  }

  @Test
  void sourcesWithoutARootHaveTheirModuleAtTheTop() throws IOException {
    Sources tree =
        path -> Optional.of("module x.org/m".getBytes(UTF_8)).filter(text -> path.equals("go.mod"));

    assertThat(load(Covbridge.loader().sources(tree), "x.org/m/a/b.go").paths())
        .containsExactly("a/b.go");
  }

  @Test
  void anUnreadableModuleFileIsNamed() throws IOException {
    Sources locked =
        path -> {
          throw new IOException("locked");
        };

    assertThat(load(Covbridge.loader().sources(locked), "x.org/m/a.go").said())
        .contains("go.mod: cannot be read, so its import paths are not resolved: locked");
  }

  @Test
  void ofTwoModulesWithOnePathAProfileMeansItsOwn() throws IOException {
    for (String module : List.of("a", "b")) {
      write(module + "/go.mod", "module app");
      write(module + "/main.go", "");
      write(module + "/out/cover.out", profileOf("app/main.go"));
    }
    List<Diagnostic> said = new ArrayList<>();

    Report report =
        loader().onDiagnostic(said::add).load(root.resolve("a/out"), root.resolve("b/out"));

    assertThat(new Loaded(report, said).paths()).containsExactly("a/main.go", "b/main.go");
    assertThat(said).isEmpty();
  }

  @Test
  void aStatedBaseChoosesAmongModulesWithOnePath() throws IOException {
    write("a/go.mod", "module app");
    write("b/go.mod", "module app");
    Path profile = write("cover.out", profileOf("app/main.go"));
    PathRules rules = PathRules.builder().inputRoot("*cover.out", "b").build();

    assertThat(loader().paths(rules).load(profile).files())
        .extracting(file -> root.resolve(file.path()))
        .containsExactly(root.resolve("b/main.go"));
  }

  @Test
  void aRuleForTheImportPathAppliesAlsoWhereItLeadsToNoFile() throws IOException {
    write("go.mod", "module x.org/m");
    write("cart/a.go", "");

    assertThat(load(loader().mapPath("x.org/m", "services/m"), "x.org/m/cart/a.go").paths())
        .containsExactly("services/m/cart/a.go");
    assertThat(load(loader().mapPath("cart", "lib"), "x.org/m/cart/a.go").paths())
        .containsExactly("lib/a.go");
  }
}
