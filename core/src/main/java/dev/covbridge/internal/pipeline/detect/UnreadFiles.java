package dev.covbridge.internal.pipeline.detect;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.format.Formats;
import dev.covbridge.format.Lookalike;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says what a file is that no format reads. Thread-safe. */
public final class UnreadFiles {
  private final Formats formats;
  private @Nullable List<Lookalike> declared;

  /** Holds the patterns, so that a run with nothing but reports does not compile them. */
  private static final class NoCoverage {
    static final List<Lookalike> KINDS =
        List.of(
            Lookalike.of("JUnit XML with test results", "<testsuites?[\\s>/]", ""),
            Lookalike.of(
                "an HTML page",
                "(?i)(<\\?xml[^>]*+>\\s*+)?<(!doctype html|html|head|body)",
                "use the data file that the page was made from; if it was downloaded, check the download"),
            Lookalike.of("a Git LFS pointer", "version https://git-lfs", "run git lfs pull"));
  }

  /** Creates one that knows the lookalikes of these formats. */
  public UnreadFiles(Formats formats) {
    this.formats = formats;
  }

  /** Explains a file that holds coverage, which a total without it may lack. */
  public Optional<Diagnostic> withCoverage(String name, String head) {
    return explain(declared(), name, head);
  }

  /** Explains a file that holds no coverage, but is often mistaken for a report. */
  public static Optional<Diagnostic> withoutCoverage(String name, String head) {
    return explain(NoCoverage.KINDS, name, head);
  }

  private synchronized List<Lookalike> declared() {
    if (declared == null) {
      declared = formats.all().stream().flatMap(format -> format.lookalikes().stream()).toList();
    }
    return declared;
  }

  private static Optional<Diagnostic> explain(List<Lookalike> kinds, String name, String head) {
    return kinds.stream().flatMap(kind -> kind.explain(name, head).stream()).findFirst();
  }
}
