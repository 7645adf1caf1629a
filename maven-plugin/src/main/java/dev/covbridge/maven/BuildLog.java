package dev.covbridge.maven;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Level;
import java.util.function.Consumer;
import org.apache.maven.plugin.logging.Log;

/** Passes diagnostics to Maven's log, each at its level. */
final class BuildLog implements Consumer<Diagnostic> {
  private final Log log;
  private volatile boolean warned;

  BuildLog(Log log) {
    this.log = log;
  }

  static String text(Diagnostic diagnostic) {
    return diagnostic.position().map(position -> position + ": ").orElse("")
        + diagnostic.message()
        + diagnostic.advice().map(advice -> "; " + advice).orElse("");
  }

  @Override
  public void accept(Diagnostic diagnostic) {
    String text = Diagnostic.escape(text(diagnostic));
    if (diagnostic.level() == Level.NOTE) {
      log.info(text);
    } else {
      warn(text);
    }
  }

  void warn(String text) {
    warned = true;
    log.warn(text);
  }

  boolean hasWarned() {
    return warned;
  }
}
