package dev.covbridge.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Level;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.io.Input;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnseenChangesTest {
  private final List<Diagnostic> said = new ArrayList<>();

  private Sources sources = Sources.none();

  private PatchCoverage measure(String patch, String... measured) throws IOException {
    Report report =
        Report.of(
            Stream.of(measured)
                .map(path -> FileCoverage.builder(path).addLine(1, 1).build())
                .toList());
    return PatchCoverage.of(
        report,
        Patch.read(Input.of(new ByteArrayInputStream(patch.getBytes(UTF_8)), "patch")),
        sources,
        said::add);
  }

  private static String editOf(String... paths) {
    return Stream.of(paths)
        .map(path -> "--- a/" + path + "\n+++ b/" + path + "\n@@ -1 +1 @@\n-a\n+b\n")
        .collect(joining());
  }

  @Test
  void aChangedFileOfAMeasuredKindThatNoReportListsIsANote() throws IOException {
    assertThat(measure(editOf("a.py", "new.py", "README.md"), "a.py").unmeasured())
        .containsExactly("new.py");
    assertThat(said).extracting(Diagnostic::level).containsExactly(Level.NOTE);
  }

  @Test
  void aFileInAFolderOfTestsIsNotUnmeasuredAndCountsIfAReportListsIt() throws IOException {
    byte[] edits = editOf("test/new.py", "test/a.py", "testing/b.py").getBytes(UTF_8);
    Patch patch =
        Patch.read(Input.of(new ByteArrayInputStream(edits), "patch"))
            .withTestFolders(List.of("app/test"))
            .from("app");
    Report report = Report.of(List.of(FileCoverage.builder("app/test/a.py").addLine(1, 1).build()));

    PatchCoverage coverage = PatchCoverage.of(report, patch, sources, said::add);

    assertThat(coverage.unmeasured()).containsExactly("app/testing/b.py");
    assertThat(coverage.changed().totals().lines().total()).isEqualTo(1);
  }

  @Test
  void pathsThatDoNotLineUpWarnThoughAnotherMatches() throws IOException {
    measure(editOf("a.js", "cart/src/index.js", "b.js"), "a.js", "src/index.js", "/ci/b.js");

    assertThat(said)
        .filteredOn(each -> each.level() == Level.WARNING)
        .extracting(Diagnostic::message)
        .containsExactly(
            "the paths do not line up: the patch has b.js, the report has /ci/b.js",
            "the paths do not line up: the patch has cart/src/index.js, the report has src/index.js");
  }

  @ParameterizedTest
  @CsvSource({
    "a.js, b.ts, true",
    "a.vue, b.MJS, true",
    "a.cpp, b.h, true",
    "a.java, b.kt, true",
    "a.nix, b.nix, true",
    "a.js, b.py, false",
    "a.js, b.d.ts, false",
    "a.java, shop/package-info.java, false",
    "script, Makefile, false"
  })
  void aLanguageIsAFamilyOfExtensions(String measured, String changed, boolean listed)
      throws IOException {
    assertThat(measure(editOf(changed), measured).unmeasured().contains(changed)).isEqualTo(listed);
  }

  @Test
  void aPatchOfNoSourceSaysNothing() throws IOException {
    assertThat(measure(editOf("README.md"), "a.c").unmeasured()).isEmpty();
    assertThat(said).isEmpty();
  }

  @Test
  void aNewFileIsNoSignOfWrongPathsWhereTheReportFitsTheCheckout() throws IOException {
    sources = path -> Optional.of(new byte[0]);

    assertThat(measure(editOf("new.c"), "a.c").unmeasured()).containsExactly("new.c");
    assertThat(said).extracting(Diagnostic::level).containsExactly(Level.NOTE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "src/Menu.vue?vue&type=script",
        "loader/index.js?x=a/b!./src/Menu.vue",
        "SRC/menu.vue"
      })
  void aPathThatDiffersOnlyByLetterCaseOrABundlersMarksIsShown(String reported) throws IOException {
    assertThat(measure(editOf("src/Menu.vue"), reported).unmeasured())
        .containsExactly("src/Menu.vue");
    assertThat(said.get(0).message())
        .startsWith("the paths do not line up: the patch has src/Menu.vue, the report has ");
  }

  @Test
  void bitbucketsPrefixesAreNoPartOfAPath() throws IOException {
    String patch =
        """
        diff --git src://src/my a.js dst://src/my a.js
        --- src://src/my a.js\t
        +++ dst://src/my a.js\t
        @@ -1 +1 @@
        -a
        +b
        diff --git src://src/new.js dst://src/new.js
        new file mode 100644
        --- /dev/null
        +++ dst://src/new.js
        @@ -0,0 +1 @@
        +b
        """;

    assertThat(measure(patch, "src/my a.js", "src/new.js").byFile())
        .containsOnlyKeys("src/my a.js", "src/new.js");
  }

  @ParameterizedTest
  @CsvSource({
    "'b;x', 'b;x', false",
    "'b;x', 'b \r;x\r', false",
    "'b;x', 'from main;b;x', true",
    "'b;x', 'edited;since', false",
    "'};', 'x;};', false"
  })
  void addedLinesThatStandElsewhereInTheCheckoutWarn(String added, String checkout, boolean warns)
      throws IOException {
    sources = path -> Optional.of((checkout.replace(';', '\n') + "\n").getBytes(UTF_8));

    measure("--- a/a.c\n+++ b/a.c\n@@ -0,0 +1,2 @@\n+" + added.replace(";", "\n+") + "\n", "a.c");

    assertThat(said)
        .hasSize(warns ? 1 : 0)
        .allMatch(warning -> warning.message().contains("at line 1 stands at line 2"))
        .allMatch(warning -> warning.settings().contains(SettingName.SINCE));
  }

  @Test
  void aMeasuredFileShownAsBinaryWarns() throws IOException {
    assertThat(
            measure("diff --git a/u.c b/u.c\nBinary files a/u.c and b/u.c differ\n", "u.c")
                .unmeasured())
        .containsExactly("u.c");
    assertThat(said).extracting(Diagnostic::kind).contains(Kind.UNKNOWN_CHANGES);
  }
}
