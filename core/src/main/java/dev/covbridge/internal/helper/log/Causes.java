package dev.covbridge.internal.helper.log;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.diagnostics.SettingName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes diagnostics that pass on what their causes say. */
public final class Causes {
  private Causes() {}

  /** Returns the error for a failure to read a file, which is the failure itself if it is one. */
  public static ReportException unreadable(String name, Exception failure) {
    if (failure instanceof ReportException known) {
      return known;
    }
    String message = "cannot be read: " + Words.cause(failure);
    return new ReportException(
        Diagnostic.of(Kind.UNREADABLE_INPUT, Position.of(name), message), failure);
  }

  /** Returns the error for a failure to change a file, as in "cannot be written". */
  public static ReportException cannotBe(String done, Path file, IOException failure) {
    String message = "cannot be " + done + ": " + Words.cause(failure);
    return new ReportException(
        Diagnostic.of(Kind.UNWRITABLE_OUTPUT, Position.of(file.toString()), message), failure);
  }

  /** Returns the warning that takes the place of an error, given what was skipped for it. */
  public static Diagnostic skipped(Diagnostic error, String consequence) {
    return atPlaceOf(error, Kind.SKIPPED_ERROR, error.message() + "; " + consequence);
  }

  /** Returns a diagnostic about the same place as its cause. */
  public static Diagnostic atPlaceOf(Diagnostic cause, Kind kind, String message) {
    return cause
        .position()
        .map(at -> Diagnostic.of(kind, at, message))
        .orElseGet(() -> Diagnostic.of(kind, message));
  }

  /** Returns a diagnostic with the advice of its causes, each piece once, in place of its own. */
  public static Diagnostic withAdviceOf(Diagnostic said, Diagnostic... causes) {
    Set<String> seen = new HashSet<>();
    List<String> texts = new ArrayList<>();
    List<SettingName> settings = new ArrayList<>();
    for (Diagnostic cause : causes) {
      if (cause.advice().filter(seen::add).isPresent()) {
        texts.add(cause.advice(setting -> "%s").orElseThrow());
        settings.addAll(cause.settings());
      }
    }
    return said.withAdvice(String.join("; ", texts), settings.toArray(SettingName[]::new));
  }
}
