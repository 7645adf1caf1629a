package dev.covbridge.summary;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.compare.Comparison;
import dev.covbridge.compare.CoverageChange;
import dev.covbridge.compare.Patch;
import dev.covbridge.compare.PatchCoverage;
import dev.covbridge.io.Input;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;

/** Small changes for the tests of verdicts. */
final class Changes {
  /** Line 4 of b.py lost its test; a.js gained two lines that do not run, b.py one that does. */
  static final Report BEFORE =
      Report.of(file("web/a.js", 1, 1, 1, 0), file("api/b.py", 1, 1, 1, 1));

  static final Report NOW =
      Report.of(file("web/a.js", 1, 1, 1, 0, 0, 0), file("api/b.py", 1, 1, 1, 0, 1));
  static final String PATCH = adding("web/a.js", 5, 2) + adding("api/b.py", 5, 1);

  private Changes() {}

  /** Returns a file with these counts for the lines from 1 on; a negative one is no line. */
  static FileCoverage file(String path, int... counts) {
    FileCoverage.Builder file = FileCoverage.builder(path);
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] >= 0) {
        file.addLine(i + 1, counts[i]);
      }
    }
    return file.build();
  }

  static String adding(String path, int first, int lines) {
    return "--- a/%1$s\n+++ b/%1$s\n@@ -%2$d,0 +%3$d,%4$d @@\n"
            .formatted(path, first - 1, first, lines)
        + "+code\n".repeat(lines);
  }

  /** Judges a report. The patch and the baseline may be null. */
  static Verdict judge(Policy.Builder policy, Report now, String patch, Report before)
      throws IOException {
    return judge(policy, now, patch, before, Sources.none());
  }

  static Verdict judge(
      Policy.Builder policy, Report now, String text, Report before, Sources sources)
      throws IOException {
    Patch patch =
        text == null
            ? Patch.empty()
            : Patch.read(Input.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "patch"));
    CoverageChange change =
        CoverageChange.of(
            now,
            Optional.ofNullable(text).map(any -> PatchCoverage.of(now, patch, sources, said -> {})),
            Optional.ofNullable(before).map(old -> Comparison.of(old, now, patch, sources)));
    return Verdict.of(change, policy.build(), sources);
  }

  /** Returns a policy with each kind of gate, and a component for each of the two files. */
  static Policy.Builder everyGate() {
    return Policy.builder()
        .gate("file.line", "55")
        .gate("line", "60")
        .gate("max-drop", "5")
        .gate("patch.line", "30")
        .include("web", "web/*")
        .gate("web", "patch.line", "50")
        .include("api", "api/*")
        .gate("api", "line", "80");
  }
}
