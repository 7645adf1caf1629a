package dev.covbridge.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.diagnostics.ReportException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatchEndingTest {
  private static final String HUNK = "@@ -1 +1 @@\n-old\n+new\n";
  private static final String FIRST = "--- a/a.c\n+++ b/a.c\n" + HUNK;
  private static final String SECOND = "diff --git a/b.c b/b.c\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        SECOND + "index 318e85f..036b76e 100644\n--- a/b.c\n+++ b/b.c\n@@ -1 +1 @@\n",
        SECOND + "new file mode 100644\nindex 0000000..036b76e\n--- /dev/null\n+++ b/b.c\n",
        SECOND + "index 318e85f..036b76e 100644\nBinary files a/b.c and b/b.c diffe",
        SECOND + "old mode 100644\nnew mode 1007",
        "diff --git a/b.c b/c.c\nsimilarity index 90%\nrename from b.c\nrename to c.c\nindex 3",
        "diff -u old/b.c new/b.c\n--- old/b.c\n+++ new/b.c\n",
        "--- b.c.orig\n+++ b.c\n"
      })
  void aCutAnywhereInAHeaderIsAnError(String header) {
    for (int length = 1; length <= header.length(); length++) {
      String cut = FIRST + header.substring(0, length);

      assertThatThrownBy(() -> new PatchParser("p.diff", cut).parse(), "%s", cut)
          .isInstanceOf(ReportException.class)
          .hasMessageStartingWith("p.diff:");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "old mode 100644\nnew mode 100755\n",
        "new file mode 100644\nindex 0000000..e69de29\n",
        "deleted file mode 100644\nindex 318e85f..0000000\n",
        "similarity index 100%\nrename from b.c\nrename to c.c",
        "similarity index 100%\ncopy from b.c\ncopy to c.c\n\n",
        "similarity index 90%\nrename from b.c\nrename to c.c\nindex 318e85f..036b76e 100644\n"
      })
  void aHeaderThatGitWritesWithoutHunksMayComeLast(String fields) throws ReportException {
    assertThat(new PatchParser("p.diff", FIRST + SECOND + fields).parse().get(0).newPath())
        .isEqualTo("a.c");
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "\r", "\\n"})
  void aPatchWithoutItsLineEndsIsAnError(String instead) {
    for (String patch : new String[] {FIRST, SECOND + FIRST}) {
      assertThatThrownBy(
              () -> new PatchParser("p.diff", patch.replace("\n", instead) + "\n").parse())
          .hasMessageContaining("lost its line ends");
    }
  }
}
