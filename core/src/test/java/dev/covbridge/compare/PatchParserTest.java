package dev.covbridge.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.io.Input;
import dev.covbridge.testdata.Loaded;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatchParserTest {
  private static final String HASH = "4fd3d6997b75396a6f0a973c6efef375f1eb2b2b";
  private static final String MAIL_HEAD =
      "From " + HASH + " Mon Sep 17 00:00:00 2001\nFrom: A <a@example.org>\nSubject: Fix\n\n";
  private static final String STATISTICS =
      "---\n a.c | 2 +-\n 1 file changed, 1 insertion(+), 1 deletion(-)\n\n";
  private static final String SIGNATURE = "-- \n2.39.5\n\n";
  private static final String BINARY_PATCH =
      """
      diff --git a/my logo.png b/my logo.png
      new file mode 100644
      index 0000000..f9e371f
      GIT binary patch
      literal 4
      LcmZR`ODzWg0*?Vp

      literal 0
      HcmV?d00001

      """;

  private static String edit(String path) {
    return "diff --git a/%1$s b/%1$s\nindex 1a..2b 100644\n--- a/%1$s\n+++ b/%1$s\n".formatted(path)
        + "@@ -2 +2 @@\n-old\n+new\n";
  }

  private static String add(String path) {
    return "diff --git a/%1$s b/%1$s\nnew file mode 100644\n--- /dev/null\n+++ b/%1$s\n"
            .formatted(path)
        + "@@ -0,0 +1 @@\n+new\n";
  }

  private static String delete(String path) {
    return "diff --git a/%1$s b/%1$s\ndeleted file mode 100644\n--- a/%1$s\n+++ /dev/null\n"
            .formatted(path)
        + "@@ -1 +0,0 @@\n-old\n";
  }

  private static String move(String verb, String from, String to) {
    return "diff --git a/%2$s b/%3$s\nsimilarity index 100%%\n%1$s from %2$s\n%1$s to %3$s\n"
        .formatted(verb, from, to);
  }

  private static String mail(String diff) {
    return MAIL_HEAD + STATISTICS + diff + SIGNATURE;
  }

  private static String commit(String message, String diff) {
    return "commit " + HASH + "\nAuthor: A <a@example.org>\n\n" + message.indent(4) + "\n" + diff;
  }

  private static List<FileEdits> parse(String text) throws IOException {
    return Patch.read(Input.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "patch")).files();
  }

  /** Describes each file as "old > new [added lines]". */
  private static List<String> files(String text) throws IOException {
    return parse(text).stream()
        .map(
            file ->
                file.oldPath()
                    + " > "
                    + file.newPath()
                    + " "
                    + (file.isBinary()
                        ? "binary"
                        : IntStream.range(1, 10).filter(file.added()::contains).boxed().toList()))
        .toList();
  }

  private static Diagnostic error(String text) {
    return Loaded.errorOf(() -> parse(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "> as asked in review\n*** important\n",
        "@@ is a hunk's mark\n",
        "--- a/quoted.c\n+++ b/quoted.c\n@@ -1,7 +1,7 @@\n-cut\n",
        "---\nBinary files a/x and b/x differ\ndiff --git a/x b/x\n1c1\n"
      })
  void aCommitMessageIsNoDiff(String message) throws IOException {
    for (String patch :
        List.of(
            MAIL_HEAD + message + STATISTICS + edit("a.c") + SIGNATURE,
            MAIL_HEAD + message + "\n" + edit("a.c"),
            MAIL_HEAD + message.replace("---\n", "") + SIGNATURE + mail(edit("a.c")),
            commit(message, edit("a.c")),
            "Fix\n\n" + message + "\n" + edit("a.c"))) {
      assertThat(files(patch)).as(patch).containsExactly("a.c > a.c [2]");
    }
  }

  @Test
  void aMailMayQuoteAWholeDiffOfGit() throws IOException {
    String message = MAIL_HEAD + "I tried this first:\n\n" + edit("a.c") + edit("quoted.c");

    assertThat(files(message + STATISTICS + edit("a.c"))).containsExactly("a.c > a.c [2]");
    assertThat(files(message + "\n" + edit("a.c"))).containsExactly("a.c > a.c [2]");
  }

  @Test
  void emptyLinesAndDashesInsideTheDiffOfAMailEndNothing() throws IOException {
    String trimmed =
        "diff --git a/a.md b/a.md\n--- a/a.md\n+++ b/a.md\n@@ -1,3 +1,2 @@\n---\n-- \n+x\n\n";

    assertThat(files(MAIL_HEAD + trimmed + BINARY_PATCH + edit("b.c") + SIGNATURE))
        .containsExactly("a.md > a.md [1]", " > my logo.png binary", "b.c > b.c [2]");
  }

  @Test
  void diffsOfOtherToolsMayStandBesideThoseOfGit() throws IOException {
    String plain = "--- a/p.c\n+++ b/p.c\n@@ -1 +1 @@\n-a\n+b\n";

    assertThat(files(mail(plain))).containsExactly("p.c > p.c [1]");
    assertThat(files(MAIL_HEAD + plain)).containsExactly("p.c > p.c [1]");
    assertThat(files(plain + "\n" + edit("a.c"))).containsExactly("p.c > p.c [1]", "a.c > a.c [2]");
    assertThat(files(mail(edit("a.c")) + plain + edit("b.c")))
        .containsExactly("a.c > a.c [2]", "p.c > p.c [1]", "b.c > b.c [2]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Submodule lib 46f8b96..0f2cc2f:\n  > Add a thing\n",
        "Submodule lib 0f2cc2f..46f8b96 (rewind):\n  < Add a thing\n",
        "Submodule lib 0000000...46f8b96 (new submodule)\n",
        "Submodule my lib contains modified content\n",
        """
        diff --git a/lib b/lib
        index 46f8b96..0f2cc2f 160000
        --- a/lib
        +++ b/lib
        @@ -1 +1 @@
        -Subproject commit 46f8b96e4b5e082fb71ccd95488204ed1bfad3ef
        +Subproject commit 0f2cc2fd0f04537302d667f9ac9fdb29d2fede8d
        """
      })
  void aSubmoduleIsNoChangedFile(String lines) throws IOException {
    assertThat(files(lines)).isEmpty();
    assertThat(files(commit("Two", lines) + "\n" + commit("One", lines + edit("a.c"))))
        .containsExactly("a.c > a.c [2]");
  }

  @Test
  void aRenameInsideASubmoduleKeepsTheSubmodulesFolder() throws IOException {
    assertThat(
            files(
                """
                Submodule lib 46f8b96..0f2cc2f:
                diff --git a/lib/old.c b/lib/new.c
                similarity index 100%
                rename from old.c
                rename to new.c
                """))
        .containsExactly("lib/old.c > lib/new.c []");
  }

  @Test
  void binaryFilesAreNamed() throws IOException {
    assertThat(
            files(
                """
                diff --git a/x and y.c b/x and y.c
                index daa8f61..10f50c4 100644
                Binary files a/x and y.c and b/x and y.c differ
                diff --git a/gone.c b/gone.c
                deleted file mode 100644
                Binary files a/gone.c and /dev/null differ
                diff --git src/no prefix.c src/no prefix.c
                new file mode 100644
                Binary files /dev/null and src/no prefix.c differ
                diff --git "a/old \\303\\251.c" b/new.c
                rename from "old \\303\\251.c"
                rename to new.c
                Binary files "a/old \\303\\251.c" and b/new.c differ
                Binary files before/p and q.c and after/p and q.c differ
                Binary files /dev/null and b/r and s.c differ
                """))
        .containsExactly(
            "x and y.c > x and y.c binary",
            "gone.c >  binary",
            " > src/no prefix.c binary",
            "old \u00e9.c > new.c binary",
            "p and q.c > p and q.c binary",
            " > r and s.c binary");
  }

  @Test
  void aBinaryChangeCannotBeUndoneButMayRepeat() throws IOException {
    assertThat(parse(BINARY_PATCH).get(0).undo(new byte[] {1})).isEmpty();
    assertThat(files(mail(BINARY_PATCH) + mail(BINARY_PATCH)))
        .containsExactly(" > my logo.png binary");
  }

  static Stream<String> series() {
    return Stream.of(
        edit("a.c") + edit("a.c"),
        edit("a.c") + move("rename", "a.c", "b.c"),
        edit("a.c") + delete("a.c"),
        add("a.c") + edit("a.c"),
        add("a.c") + delete("a.c"),
        add("a.c") + move("copy", "a.c", "b.c"),
        move("rename", "z.c", "a.c") + move("rename", "a.c", "b.c"),
        mail(edit("a.c")) + mail(move("copy", "a.c", "b.c")),
        mail(delete("a.c")) + mail(add("a.c")),
        mail(move("rename", "b.c", "a.c")) + mail(move("rename", "a.c", "b.c")),
        commit("Newer", move("copy", "a.c", "b.c")) + "\n" + commit("Older", edit("a.c")),
        "4fd3d69 Newer\n" + delete("a.c") + "3c72c94 Older\n" + add("a.c"));
  }

  @ParameterizedTest
  @MethodSource("series")
  void aSeriesThatChangesAFileTwiceIsRefused(String patch) {
    assertThat(error(patch).toString()).contains("a.c is changed twice", "series");
    assertThat(error(patch).advice().orElseThrow()).contains("git diff BASE...HEAD");
  }

  @Test
  void oneDiffMayNameAFileTwice() throws IOException {
    assertThat(files(mail(move("rename", "b.c", "a.c") + move("rename", "a.c", "b.c"))))
        .containsExactly("b.c > a.c []", "a.c > b.c []");
    assertThat(files(edit("a.c") + move("copy", "a.c", "b.c")))
        .containsExactly("a.c > a.c [2]", "a.c > b.c []");
    // So git shows a file that became a symbolic link.
    assertThat(files(delete("a.c") + add("a.c"))).containsExactly("a.c >  []", " > a.c [1]");
  }

  @Test
  void aSeriesOfChangesToDifferentFilesIsOneDiff() throws IOException {
    assertThat(files(mail(edit("a.c")) + mail(add("b.c"))))
        .containsExactly("a.c > a.c [2]", " > b.c [1]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hello\n",
        "diff -r old/a.c new/a.c\n1d0\n< gone\n",
        "Only in new: b.c\nFiles old/a.c and new/a.c differ\n",
        "diff --cc a.c\nindex 1a,2b..3c\n",
        "@@ -1 +1 @@\n",
        "--- a.c\n+++ a.c\n",
        "--- a.c\n+++ a.c\n@@ x @@\n",
        "--- a.c\n+++ a.c\n@@ -1 +1 @@\n-a\n",
        "--- a.c\n+++ a.c\n@@ -1 +1 @@\n-a\n+b\n+c\n",
        "--- a.c\n+++ a.c\n@@ -1 +1 @@\n  return [-1-]{+2+};\n"
      })
  void everyErrorSaysHowToMakeAUsablePatch(String patch) {
    assertThat(error(patch).advice().orElseThrow()).contains("diff");
  }
}
