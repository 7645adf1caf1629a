package dev.covbridge.support.json;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limits;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.source.Sources;

/** A context that runs an action in place of each warning. */
record SilencedContext(ReadContext context, Runnable onWarning) implements ReadContext {
  @Override
  public void report(Diagnostic diagnostic) {
    onWarning.run();
  }

  @Override
  public void add(FileCoverage file) {
    context.add(file);
  }

  @Override
  public Position position(long line, long column) {
    return context.position(line, column);
  }

  @Override
  public void skipOrThrow(ReportException error) throws ReportException {
    context.skipOrThrow(error);
  }

  @Override
  public Limits limits() {
    return context.limits();
  }

  @Override
  public Sources sources() {
    return context.sources();
  }
}
