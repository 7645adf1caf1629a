package dev.covbridge.internal.helper.log;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.internal.helper.link.RequiredLibrary;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Optional;

/** Turns the unchecked exception of a format into an error that names the file and the format. */
public final class FormatFailure {
  private FormatFailure() {}

  /**
   * Returns the error to throw. Where the format only wrapped one of covbridge's errors or an
   * interrupt, as a lambda must, it is that.
   *
   * @param file the name of the input or output
   * @param format the ID of the format
   * @param task what the format was asked to do, such as {@code read}
   */
  public static IOException of(String file, String format, String task, Throwable failure) {
    Optional<ReportException> ofLibrary =
        failure instanceof LinkageError link
            ? RequiredLibrary.explain(file, link)
            : Optional.empty();
    if (ofLibrary.isPresent()) {
      return ofLibrary.get();
    }
    if (failure.getCause() instanceof IOException cause
        && (cause instanceof ReportException || cause instanceof InterruptedIOException)) {
      return cause;
    }
    String message = "the format " + format + " failed to " + task + " this: " + failure;
    return error(Diagnostic.of(Kind.FORMAT_FAILED, Position.of(file), message), failure);
  }

  /** Returns the error for a method of a format that has to do with no file. */
  public static ReportException inMethod(String format, String method, Throwable failure) {
    String message = "the format " + format + " failed in " + method + "(): " + failure;
    return error(Diagnostic.of(Kind.FORMAT_FAILED, message), failure);
  }

  private static ReportException error(Diagnostic what, Throwable failure) {
    return new ReportException(
        what.withAdvice(
            "tell the authors of that format; %s shows where it failed", SettingName.DEBUG),
        failure);
  }
}
