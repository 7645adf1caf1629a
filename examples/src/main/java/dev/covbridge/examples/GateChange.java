package dev.covbridge.examples;

import dev.covbridge.Covbridge;
import dev.covbridge.compare.CoverageChange;
import dev.covbridge.compare.Patch;
import dev.covbridge.exclude.Markers;
import dev.covbridge.io.Input;
import dev.covbridge.io.Output;
import dev.covbridge.source.Sources;
import dev.covbridge.summary.Policy;
import dev.covbridge.summary.Style;
import dev.covbridge.summary.Verdict;
import dev.covbridge.summary.VerdictView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A gate for pull requests: prints the verdict, writes a comment, and exits with 1 on a failure.
 */
public final class GateChange {
  private GateChange() {}

  /** Takes a report or a folder of them, and the branch to compare with. Run it in the checkout. */
  public static void main(String[] args) throws IOException {
    Path reports = Path.of(args[0]);
    String branch = args[1];
    Path checkout = Path.of(".");

    Policy policy =
        Policy.builder()
            .gate("line", "60")
            .gate("patch.line", "80")
            .include("web", "web/*")
            .gate("web", "file.line", "50")
            .build();
    Sources sources = Sources.under(checkout);
    Patch patch = Patch.since(branch, checkout);
    CoverageChange change =
        Covbridge.loader()
            .exclusions(Markers.defaults(), sources)
            .onDiagnostic(System.err::println)
            .loadChange(List.of(Input.of(reports)), Optional.of(patch), List.of());

    Verdict verdict = Verdict.of(change, policy, sources);
    System.out.print(VerdictView.of(verdict).render(Style.TEXT));
    Covbridge.writer().write(verdict, List.of(Output.of("markdown", Path.of("comment.md"))));
    System.exit(verdict.passed() ? 0 : 1);
  }
}
