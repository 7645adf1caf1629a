package dev.covbridge.diagnostics;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An input that cannot be read or an output that cannot be written: where, why, and what next. */
public final class ReportException extends IOException {
  private static final long serialVersionUID = 2L;

  // Held as serializable parts: build servers send exceptions from one process to another.
  private final Kind kind;
  private final @Nullable String name;
  private final long line;
  private final long column;
  private final String reason;
  private final AdviceText advice;

  /** Creates the exception for a diagnostic. */
  public ReportException(Diagnostic diagnostic) {
    this(diagnostic, null);
  }

  /** Creates the exception for a diagnostic, with what caused it. */
  public ReportException(Diagnostic diagnostic, @Nullable Throwable cause) {
    super(diagnostic.toString(), cause);
    Position position = diagnostic.position().orElse(null);
    kind = diagnostic.kind();
    name = position == null ? null : position.name();
    line = position == null ? 0 : position.line().orElse(0);
    column = position == null ? 0 : position.column().orElse(0);
    reason = diagnostic.message();
    advice = diagnostic.adviceText();
  }

  /** Returns the error as a value. */
  public Diagnostic diagnostic() {
    return new Diagnostic(
        kind, name == null ? null : Position.of(name, line, column), reason, advice);
  }
}
