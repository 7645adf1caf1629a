package dev.covbridge.testdata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.io.Input;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.testkit.internal.TestIo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A report, and what was said while it was read.
 *
 * @param report the report
 * @param diagnostics the warnings and notes
 */
public record Loaded(Report report, List<Diagnostic> diagnostics) {
  /** Reads text as an input named {@code input}. */
  public static Loaded from(String text) throws IOException {
    return from(Covbridge.loader(), text.getBytes(UTF_8));
  }

  /** Reads bytes as an input named {@code input}. */
  public static Loaded from(ReportLoader loader, byte[] bytes) throws IOException {
    return from(loader, TestIo.input(bytes));
  }

  /** Reads any inputs. */
  public static Loaded from(ReportLoader loader, List<Input> inputs) throws IOException {
    List<Diagnostic> diagnostics = new ArrayList<>();
    return new Loaded(loader.onDiagnostic(diagnostics::add).loadInputs(inputs), diagnostics);
  }

  /** Returns the error that reading text ends in, and fails if there is none. */
  public static Diagnostic errorOf(String text) {
    return errorOf(() -> from(text));
  }

  /** Returns the error that some work ends in, and fails if there is none. */
  public static Diagnostic errorOf(org.assertj.core.api.ThrowableAssert.ThrowingCallable work) {
    ReportException error = catchThrowableOfType(ReportException.class, work);
    assertThat(error).as("the expected error").isNotNull();
    return error.diagnostic();
  }

  /** Returns the report's only file. */
  public FileCoverage file() {
    assertThat(report.files()).hasSize(1);
    return report.files().get(0);
  }

  /** Returns the paths of the report's files. */
  public List<String> paths() {
    return report.files().stream().map(FileCoverage::path).toList();
  }

  /** Returns the kind of each diagnostic. */
  public List<Kind> kinds() {
    return diagnostics.stream().map(Diagnostic::kind).toList();
  }

  /** Returns the diagnostics, one a line. */
  public String said() {
    return diagnostics.stream().map(Diagnostic::toString).collect(joining("\n"));
  }
}
