package dev.covbridge.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.io.Input;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import dev.covbridge.summary.Gate;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.Loaded;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PatchTest {
  private static final Sources ROOT = Sources.under(Path.of("/project"));

  private final List<Diagnostic> said = new ArrayList<>();

  private static Patch patch(String text) throws IOException {
    return Patch.read(Input.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "patch"));
  }

  /** Returns a file with a count for each line, where -1 is not instrumented. */
  private static FileCoverage file(String path, long... counts) {
    FileCoverage.Builder file = FileCoverage.builder(path);
    IntStream.range(0, counts.length)
        .filter(i -> counts[i] >= 0)
        .forEach(i -> file.addLine(i + 1, counts[i]));
    return file.build();
  }

  private List<String> changed(String path, String patch) throws IOException {
    return Facts.lines(
        PatchCoverage.of(
                Report.of(file("/project/" + path, 1, 0, 3, 4)), patch(patch), ROOT, said::add)
            .changed());
  }

  @Test
  void codeThatLooksLikeAHeaderStaysCode() throws IOException {
    String patch =
        """
        From: a

        diff --git a/a.c b/a.c
        --- a/a.c
        +++ b/a.c
        @@ -1,3 +1,4 @@ f()

        --- old
        +++ new
         x
        \\ No newline at end of file
        +y
        --\s
        2.39
        """;

    assertThat(changed("a.c", patch)).containsExactly("a.c:2=0", "a.c:4=4");
    assertThat(
            changed(
                "a.c",
                "\uFEFF" + patch.replace("\n", "\r\n").replace("+y", "\u001b[32m+y\u001b[m")))
        .containsExactly("a.c:2=0", "a.c:4=4");
  }

  /** Asserts that a header, above a hunk that adds line 1, names the file at {@code path}. */
  private void assertNames(String path, String header) throws IOException {
    assertThat(changed(path, header + "@@ -0,0 +1 @@\n+a\n")).containsExactly(path + ":1=1");
  }

  @Test
  void gitsPrefixIsDroppedFromANewFile() throws IOException {
    assertNames(
        "x.c",
        """
        diff --git a/x.c b/x.c
        --- /dev/null
        +++ b/x.c
        """);
  }

  @Test
  void aFolderNamedBStaysWhereGitWroteNoPrefix() throws IOException {
    assertNames(
        "b/x.c",
        """
        diff --git b/x.c b/x.c
        --- /dev/null
        +++ b/x.c
        """);
  }

  @Test
  void thePrefixIsDroppedWithoutAGitHeaderToo() throws IOException {
    assertNames(
        "x.c",
        """
        --- /dev/null
        +++ b/x.c
        """);
  }

  @Test
  void aPathWithoutAPrefixStays() throws IOException {
    assertNames(
        "x.c",
        """
        --- /dev/null
        +++ x.c
        """);
  }

  @Test
  void gitsMnemonicPrefixesAreDropped() throws IOException {
    assertNames(
        "x.c",
        """
        diff --git i/x.c w/x.c
        --- i/x.c
        +++ w/x.c
        """);
  }

  @Test
  void theTopFoldersAndDatesOfARecursiveDiffAreDropped() throws IOException {
    assertNames(
        "s/x.c",
        """
        diff -ru old/s/x.c new/s/x.c
        --- old/s/x.c\t2026-01-01
        +++ new/s/x.c\t2026-01-02
        """);
  }

  @Test
  void aBackupIsTheOldVersionOfItsFile() throws IOException {
    assertNames(
        "s/x.c",
        """
        --- s/x.c.orig
        +++ s/x.c
        """);
  }

  @Test
  void aRenamedFileMayHaveASpaceInItsName() throws IOException {
    assertNames(
        "a b.c",
        """
        diff --git a/old.c b/a b.c
        rename from old.c
        rename to a b.c
        --- a/old.c
        +++ b/a b.c\t
        """);
  }

  @Test
  void gitsQuotingIsUndone() throws IOException {
    assertNames(
        "ü\"\t.c",
        """
        --- "a/\\303\\274\\"\\t.c"
        +++ "b/\\303\\274\\"\\t.c"
        """);
  }

  private static void assertRefused(String message, String text) {
    assertThat(Loaded.errorOf(() -> patch(text)).toString()).startsWith("patch").contains(message);
  }

  @Test
  void plainTextIsAnError() {
    assertRefused(
        "not a unified diff",
        """
        hello
        """);
  }

  @Test
  void aDiffInTheNormalStyleIsAnError() {
    assertRefused(
        "another style",
        """
        diff a b
        1c1
        < a
        > b
        """);
  }

  @Test
  void aHunkWithoutAFileIsAnError() {
    assertRefused(
        "before any file",
        """
        @@ -1 +1 @@
        """);
  }

  @Test
  void aHunkWithTooFewLinesIsAnError() {
    assertRefused(
        "cut off",
        """
        --- a
        +++ a
        @@ -1,2 +1,2 @@
         a
        """);
  }

  @Test
  void aHunkHeaderWithoutNumbersIsAnError() {
    assertRefused(
        "not a hunk's header",
        """
        --- a
        +++ a
        @@ x @@
        """);
  }

  @Test
  void aCombinedDiffIsAnError() {
    assertRefused(
        "combined diff",
        """
        --- a
        +++ a
        @@@ -1 -1 +1 @@@
        """);
  }

  @Test
  void aFileThatIsChangedTwiceIsAnError() {
    assertRefused(
        "changed twice",
        """
        --- a
        +++ a
        --- a
        +++ a
        """);
  }

  @Test
  void anEmptyPatchIsNoted() throws IOException {
    assertThat(changed("src/a.c", "")).isEmpty();
    assertThat(said).singleElement().asString().endsWith("the patch changes no file");
  }

  @Test
  void aPatchThatMatchesNoPathShowsOneOfEach() throws IOException {
    assertThat(changed("src/a.c", "--- a/a.c\n+++ b/a.c\n@@ -0,0 +1 @@\n+a\n")).isEmpty();
    assertThat(said)
        .first()
        .asString()
        .endsWith("the patch has a.c, the report has /project/src/a.c");
    assertThat(Loaded.errorOf(() -> Patch.read(Input.of(Path.of("no.patch")))).kind())
        .isEqualTo(Kind.UNREADABLE_INPUT);
  }

  @Test
  void everyCategoryIsFoundInARenamedFileWhoseLinesMoved() throws IOException {
    // The patch replaces old lines 1-2 with new lines 1-3, so the rest move down by one.
    Report before =
        Report.of(
            FileCoverage.builder("/project/old.c")
                .addLine(1, 1) // DCB: deleted
                .addLine(2, 0) // DUB: deleted
                .addLine(3, 1) // now line 4
                .addLine(4, 1) // now line 5
                .addLine(5, 0) // now line 6
                .addLine(6, 0) // now line 7
                .addLine(9, 1) // ECB: now line 10, which has no count
                .addLine(10, 0) // EUB: now line 11, which has no count
                .build(),
            file("gone.c", 1));
    Report after =
        Report.of(
            FileCoverage.builder("new.c")
                .addLine(1, 1) // GNC: new
                .addLine(2, 0) // UNC: new
                .addLine(4, 1) // CBC: was 1
                .addLine(5, 0) // LBC: was 1
                .addLine(6, 1) // GBC: was 0
                .addLine(7, 0) // UBC: was 0
                .addLine(8, 1) // GIC: had no count
                .addLine(9, 0) // UIC: had no count
                .build());
    Patch patch =
        patch(
            """
        diff --git a/old.c b/new.c
        rename from old.c
        rename to new.c
        --- a/old.c
        +++ b/new.c
        @@ -1,2 +1,3 @@
        -a
        -b
        +c
        +d
        +e
        diff --git a/gone.c b/gone.c
        --- a/gone.c
        +++ /dev/null
        @@ -1 +0,0 @@
        -a
        """);

    Comparison comparison = Comparison.of(before, after, patch, ROOT);

    assertThat(
            Arrays.stream(Category.values())
                .map(category -> category + "" + comparison.lines("new.c", category).ranges()))
        .containsExactly(
            "UNC[2]", "LBC[5]", "UIC[9]", "UBC[7]", "GBC[6]", "GIC[8]", "GNC[1]", "CBC[4]",
            "EUB[11]", "ECB[10]", "DUB[2]", "DCB[1]");
    assertThat(comparison.count(Category.DCB)).isEqualTo(2);
    assertThat(comparison.paths()).containsExactly("gone.c", "new.c");
  }

  @Test
  void aCopyLeavesItsOriginalInPlace() throws IOException {
    Patch patch =
        patch(
            """
        diff --git a/a.c b/b.c
        copy from a.c
        copy to b.c
        --- a/a.c
        +++ b/b.c
        @@ -1 +0,0 @@
        -a
        """);

    Comparison comparison =
        Comparison.of(
            Report.of(file("a.c", 1, 1)),
            Report.of(file("a.c", 1, 1), file("b.c", 1)),
            patch,
            ROOT);

    assertThat(List.of(comparison.count(Category.CBC), comparison.count(Category.DCB)))
        .containsExactly(3L, 0L);
  }

  @Test
  void withoutAPatchLinesStayWhereTheyAre() {
    Comparison comparison =
        Comparison.of(
            Report.of(file("a.c", 1, 0), file("old.c", 1)),
            Report.of(file("a.c", 0, 1, 1), file("new.c", 0)));

    assertThat(comparison.gained("a.c").ranges()).hasToString("[2-3]");
    assertThat(comparison.lost("a.c").ranges()).hasToString("[1]");
    assertThat(List.of(comparison.before().lines(), comparison.after().lines()))
        .containsExactly(new Ratio(2, 3), new Ratio(2, 4));
  }

  @Test
  void aGateOnAPatchPassesWhereThereIsNothingToCover() throws IOException {
    Report report = Report.of(file("a.c", 0, -1, 1).toBuilder().addBranches(3, 0, 0).build());
    PatchCoverage code =
        PatchCoverage.of(report, patch("--- a.c\n+++ a.c\n@@ -0,0 +1 @@\n+a\n"), ROOT, said::add);
    PatchCoverage comment =
        PatchCoverage.of(report, patch("--- a.c\n+++ a.c\n@@ -1,0 +2 @@\n+a\n"), ROOT, said::add);

    assertThat(
            Stream.of(Metric.LINES, Metric.BRANCHES, Metric.MCDC)
                .map(metric -> Gate.of(metric, BigDecimal.TEN).check(code)))
        .containsExactly(Gate.Outcome.BELOW, Gate.Outcome.PASSED, Gate.Outcome.NO_DATA);
    assertThat(Gate.of(Metric.MCDC, BigDecimal.TEN).check(comment)).isEqualTo(Gate.Outcome.PASSED);
  }
}
