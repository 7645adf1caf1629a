package dev.covbridge.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Level;
import dev.covbridge.io.Input;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UnseenChangesTest {
  private final List<Diagnostic> said = new ArrayList<>();

  private PatchCoverage measure(String patch, String... measured) throws IOException {
    Report report =
        Report.of(
            Stream.of(measured)
                .map(path -> FileCoverage.builder(path).addLine(1, 1).build())
                .toList());
    return PatchCoverage.of(
        report,
        Patch.read(Input.of(new ByteArrayInputStream(patch.getBytes(UTF_8)), "patch")),
        Sources.none(),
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
  void pathsThatDoNotLineUpWarnThoughAnotherMatches() throws IOException {
    measure(editOf("a.js", "cart/src/index.js", "b.js"), "a.js", "src/index.js", "/ci/b.js");

    assertThat(said)
        .filteredOn(each -> each.level() == Level.WARNING)
        .extracting(Diagnostic::message)
        .containsExactly(
            "the paths do not line up: the patch has b.js, the report has /ci/b.js",
            "the paths do not line up: the patch has cart/src/index.js, the report has src/index.js");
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
