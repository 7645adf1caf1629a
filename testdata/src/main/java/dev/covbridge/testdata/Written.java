package dev.covbridge.testdata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.covbridge.ReportWriter;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Feature;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.testkit.internal.LossNote;
import dev.covbridge.testkit.internal.TestIo;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * An output, and what was said while it was written.
 *
 * @param text the output
 * @param diagnostics the warnings and notes
 */
public record Written(String text, List<Diagnostic> diagnostics) {
  /** Writes files in a format, with {@code /project} as the source root and at a fixed time. */
  public static Written as(String format, FileCoverage... files) throws IOException {
    return as(format, Report.of(files));
  }

  /** Writes a report in a format, with {@code /project} as the source root and at a fixed time. */
  public static Written as(String format, Report report) throws IOException {
    List<Diagnostic> diagnostics = new ArrayList<>();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writer().onDiagnostic(diagnostics::add).write(report, format, out);
    return new Written(out.toString(UTF_8), diagnostics);
  }

  /** Returns a writer with {@code /project} as the source root and a fixed time. */
  public static ReportWriter writer() {
    return TestIo.writer();
  }

  /** Reads the output again. */
  public Loaded readBack() throws IOException {
    return Loaded.from(text);
  }

  /** Returns the kind of each diagnostic. */
  public List<Kind> kinds() {
    return diagnostics.stream().map(Diagnostic::kind).toList();
  }

  /** Returns the diagnostics, one a line. */
  public String said() {
    return diagnostics.stream().map(Diagnostic::toString).collect(joining("\n"));
  }

  /** Returns the loss note, or the empty string. */
  public String lossNote() {
    return LossNote.in(diagnostics).text();
  }

  /** Tells whether the loss note names a feature. */
  public boolean lost(Feature feature) {
    return LossNote.in(diagnostics).names(feature);
  }
}
