package dev.covbridge.lcov;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.io.Limits;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.source.Sources;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Collects what one piece of a tracefile holds, on any thread. It drops warnings and only records
 * that there was one, since a piece does not know its first line number. Such a piece is read again
 * in order.
 */
final class PieceContext implements ReadContext {
  final List<FileCoverage> files = new ArrayList<>();
  final Set<String> testNames = new HashSet<>();
  long lines;
  boolean clean = true;

  /**
   * What an input may imply beyond its listed items is one allowance, so a piece gets none of it.
   */
  private final Limits limits;

  PieceContext(Limits ofInput) {
    limits = ofInput.with(Limit.IMPLIED_ITEMS, 1);
  }

  @Override
  public void add(FileCoverage file) {
    files.add(file);
  }

  @Override
  public void testName(String name) {
    testNames.add(name);
  }

  @Override
  public Position position(long line, long column) {
    return Position.of("");
  }

  @Override
  public void report(Diagnostic diagnostic) {
    clean = false;
  }

  @Override
  public void skipOrThrow(ReportException error) throws ReportException {
    throw error;
  }

  @Override
  public Limits limits() {
    return limits;
  }

  @Override
  public Sources sources() {
    return Sources.none();
  }
}
