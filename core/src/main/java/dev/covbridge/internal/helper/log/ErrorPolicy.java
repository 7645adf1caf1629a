package dev.covbridge.internal.helper.log;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a failed input means. When keeping going it is a warning. Otherwise the failure of
 * the first input by name is kept, so that the error does not depend on timing. Thread-safe.
 */
public final class ErrorPolicy {
  private final boolean keepGoing;
  private final Consumer<Diagnostic> log;
  private @Nullable ReportException first;
  private String firstName = "";

  /** Creates a policy that writes its warnings to {@code log}. */
  public ErrorPolicy(boolean keepGoing, Consumer<Diagnostic> log) {
    this.keepGoing = keepGoing;
    this.log = log;
  }

  /** Throws the error of one record, or warns that the record was skipped. */
  public void skipOrThrow(ReportException error) throws ReportException {
    if (!keepGoing || error.diagnostic().kind() != Kind.MALFORMED_INPUT) {
      throw error;
    }
    log.accept(Causes.skipped(error.diagnostic(), "skipped"));
  }

  /** Records that the input of that name failed. */
  public synchronized void failed(String name, ReportException error) {
    if (keepGoing) {
      log.accept(Causes.skipped(error.diagnostic(), "skipped the rest of this input"));
    }
    if (first == null || name.compareTo(firstName) < 0) {
      first = error;
      firstName = name;
    }
  }

  /** Tells whether reading an input can no longer change the outcome. */
  public synchronized boolean isPointless(String name) {
    return !keepGoing && first != null && name.compareTo(firstName) > 0;
  }

  /** Throws the first failure, unless keeping going and something was read. */
  public synchronized void check(boolean anythingRead) throws ReportException {
    if (first != null && !(keepGoing && anythingRead)) {
      throw first;
    }
  }
}
