package dev.covbridge.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.compare.Comparison;
import dev.covbridge.compare.CoverageChange;
import dev.covbridge.compare.Patch;
import dev.covbridge.compare.PatchCoverage;
import dev.covbridge.io.Input;
import dev.covbridge.io.Output;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import dev.covbridge.summary.Policy;
import dev.covbridge.summary.Verdict;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A small change, and the way from a change to its pages. */
final class Changes {
  static final Report BEFORE =
      Report.of(
          file("web/a.js", 1, 0, 1, 1, 0),
          file("web/old.js", 1),
          file("api/b.py", 1),
          file("api/c.py", 1, 1));
  static final Report NOW =
      Report.of(
          file("web/a.js", 1, 0, 0, -1, 0, 0, 1), file("api/b.py", 1, 1), file("api/c.py", 0, 0));
  static final String PATCH =
      """
      --- a/README.md
      +++ b/README.md
      @@ -0,0 +1 @@
      +Hello
      --- a/api/b.py
      +++ b/api/b.py
      @@ -1 +1,2 @@
       one()
      +two()
      --- a/web/a.js
      +++ b/web/a.js
      @@ -1,5 +1,7 @@ start()
       one()
       two()
      -three()
      +<b>()
      +// why
      +c()
       four()
       five()
      --- /dev/null
      +++ b/web/new.js
      @@ -0,0 +1 @@
      +fresh()
      --- a/web/old.js
      +++ /dev/null
      @@ -1 +0,0 @@
      -gone()
      """;

  private Changes() {}

  /** Returns a file with these counts for the lines from 1 on; a negative one is no line. */
  private static FileCoverage file(String path, int... counts) {
    FileCoverage.Builder file = FileCoverage.builder(path);
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] >= 0) {
        file.addLine(i + 1, counts[i]);
      }
    }
    return file.build();
  }

  /** Returns the verdict on the change, which passes one gate and fails another. */
  static Verdict example() throws IOException {
    Policy.Builder policy =
        Policy.builder().gate("line", "30").include("web", "web/*").gate("web", "patch.line", "50");
    return judge(policy, NOW, PATCH, BEFORE);
  }

  /** Judges a report. The patch and the baseline may be null. */
  static Verdict judge(Policy.Builder policy, Report now, String diff, Report before)
      throws IOException {
    Sources none = Sources.none();
    Patch patch =
        diff == null
            ? Patch.empty()
            : Patch.read(Input.of(new ByteArrayInputStream(diff.getBytes(UTF_8)), "patch"));
    CoverageChange change =
        CoverageChange.of(
            now,
            Optional.ofNullable(diff).map(any -> PatchCoverage.of(now, patch, none, said -> {})),
            Optional.ofNullable(before).map(old -> Comparison.of(old, now, patch, none)));
    return Verdict.of(change, policy.build(), none);
  }

  static Pages write(Path folder, Verdict verdict) throws IOException {
    Pages.withSource("x\n".repeat(9)).write(verdict, List.of(Output.of("html", folder)));
    return new Pages(folder);
  }
}
