package dev.covbridge.path;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Facts;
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

class FileIdentityTest {
  @TempDir Path root;
  private final List<Diagnostic> said = new ArrayList<>();

  private void create(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(root.resolve(name).getParent());
      Files.writeString(root.resolve(name), "");
    }
  }

  private FileIdentity inReport(String report) {
    return FileIdentity.of(Sources.under(root)).inReport(report, root.resolve(report).toString());
  }

  private List<String> apply(PathRules.Builder rules, Sources sources, String... paths) {
    Report report =
        Report.of(
            Stream.of(paths)
                .map(path -> FileCoverage.builder(path).addLine(1, 1).build())
                .toList());
    return Facts.lines(rules.build().apply(report, sources, said::add));
  }

  @Test
  void theNearestFolderThatHasTheFileIsTheBase() throws IOException {
    create("a/src/x.js", "a/b/src/x.js", "a/src/y.js", "z.js");
    FileIdentity identity = inReport("a/b/coverage/lcov.info");

    assertThat(
            Stream.of("src/x.js", "src/y.js", "z.js", "src/missing.js", "../../../z.js")
                .map(identity::locate))
        .containsExactly("a/b/src/x.js", "a/src/y.js", "z.js", "src/missing.js", "z.js");
    assertThat(identity.basesUsed()).containsExactly("a", "a/b", "a/b/coverage");
    assertThat(identity.reportFolder()).contains(root + "/a/b/coverage");
  }

  @Test
  void aCopyOfTheRootsFileWinsOnlyInAProjectOfItsOwn() throws IOException {
    create("src/x.js", "build/src/x.js", "app/src/x.js", "app/package.json");

    assertThat(inReport("build/lcov.info").locate("src/x.js")).isEqualTo("src/x.js");
    assertThat(inReport("app/coverage/lcov.info").locate("src/x.js")).isEqualTo("app/src/x.js");
  }

  @Test
  void aReportUnderTheSecondRootMeansThatRootsFile() throws IOException {
    create("a/x.js", "b/x.js");
    FileIdentity identity = FileIdentity.of(Sources.under(root.resolve("a"), root.resolve("b")));

    assertThat(identity.inReport("", root + "/a/lcov.info").locate("x.js")).isEqualTo("x.js");
    assertThat(identity.inReport("", root + "/b/lcov.info").locate("x.js"))
        .isEqualTo(root + "/b/x.js");
  }

  @Test
  void aStatedBaseNeedsNoSources() {
    FileIdentity identity =
        FileIdentity.of(
            Sources.none(), PathRules.builder().inputRoot("cart/*", "packages/cart").build());

    assertThat(identity.inReport("all.zip!cart/lcov.info", "").locate("src/x.js"))
        .isEqualTo("packages/cart/src/x.js");
    assertThat(identity.inReport("all.zip!money/lcov.info", "").locate("src/x.js"))
        .isEqualTo("src/x.js");
  }

  @Test
  void sourcesWithoutADiskAreAskedOnceForEachFile() {
    List<String> asked = new ArrayList<>();
    FileIdentity identity =
        FileIdentity.of(
            path ->
                asked.add(path) && path.equals("a/x.js")
                    ? Optional.of(new byte[0])
                    : Optional.empty());

    for (int shard = 0; shard < 3; shard++) {
      assertThat(identity.inReport("", "a/out/" + shard + ".info").locate("x.js"))
          .isEqualTo("a/x.js");
    }
    assertThat(asked).containsExactly("a/out/x.js", "a/x.js", "x.js");
  }

  @Test
  void aSearchByNameStaysOutOfHiddenFoldersAndDependencies() throws IOException {
    create(
        "a/Cart.java",
        "b/c/Cart.java",
        ".cache/Cart.java",
        "node_modules/Cart.java",
        "a/Other.java");

    assertThat(FileIdentity.of(Sources.under(root)).search("Cart.java"))
        .containsExactly("a/Cart.java", "b/c/Cart.java");
  }

  @Test
  void windowsSpellingsAreOneFile() {
    assertThat(
            apply(
                PathRules.builder(),
                Sources.none(),
                "c:\\w\\a.rs",
                "C:\\w\\a.rs",
                "\\\\?\\C:\\w\\a.rs",
                "\\\\?\\UNC\\host\\b.rs",
                "d:/c.rs"))
        .containsExactly("//host/b.rs:1=1", "C:/w/a.rs:1=3", "d:/c.rs:1=1");
  }

  @Test
  void pathsThatDifferInLetterCaseStayApartWithANote() {
    assertThat(apply(PathRules.builder(), Sources.none(), "src/A.c", "src/a.c")).hasSize(2);
    assertThat(said).extracting(Diagnostic::kind).containsExactly(Kind.SIMILAR_PATHS);
  }

  @Test
  void aGlobGivesAllSpellingsOfAFileOneVerdict() {
    Sources sources = Sources.under(Path.of("/home/test/app"));

    assertThat(
            apply(
                PathRules.builder().include("*/src/*"),
                sources,
                "/home/test/app/src/a.c",
                "src/a.c"))
        .containsExactly("src/a.c:1=2");
    assertThat(
            apply(
                PathRules.builder().exclude("*/src/*"),
                sources,
                "/home/test/app/src/a.c",
                "src/a.c"))
        .isEmpty();
    assertThat(apply(PathRules.builder().exclude("*/test/*"), sources, "src/a.c"))
        .containsExactly("src/a.c:1=1");
  }

  @ParameterizedTest
  @CsvSource({
    "src/**/*.js,src/a.js,true",
    "src/**/*.js,src/x/y/a.js,true",
    "src/**/a.js,src/ba.js,false",
    "src**/a.js,srca.js,false",
    "a/**/**/b,a/b,true",
    "*/**/b,a/b,true"
  })
  void twoStarsBetweenSlashesMayMatchNoFolder(String glob, String path, boolean matches) {
    assertThat(PathRules.builder().include(glob).build().selects(path, Sources.none()))
        .isEqualTo(matches);
  }

  @Test
  void aFileThatAGlobDropsOutsideTheRootsIsRefusedAtOnce() {
    FileSelection selection =
        new FileSelection(
            PathRules.builder().include("*/src/*").include("unused").build(),
            Sources.under(Path.of("/app")));

    assertThat(selection.admits("/usr/include/a.h", "/usr/include/a.h")).isFalse();
    assertThat(selection.admits("/app/src/a.c", "/app/src/a.c")).isTrue();
    assertThat(Stream.of("src/new.c", "tools/new.c").filter(selection::wouldKeep))
        .containsExactly("src/new.c");
    selection.noteUnusedPatterns(List.of(), said::add);
    assertThat(said).singleElement().hasToString("the pattern \"unused\" matched nothing");
  }
}
