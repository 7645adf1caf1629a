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
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects what one piece of a tracefile holds, on any thread. It drops warnings and only records
 * that there was one, since a piece does not know its first line number. Such a piece is read again
 * in order.
 */
final class PieceContext implements ReadContext {
  final List<FileCoverage> files = new ArrayList<>();

  /** Each test name, by the number of files before it. */
  private final Map<Integer, String> testNames = new HashMap<>();

  long lines;
  boolean clean = true;

  /**
   * What an input may imply beyond its listed items is one allowance, so a piece gets none of it.
   */
  private final Limits limits;

  PieceContext(Limits ofInput) {
    limits = ofInput.with(Limit.IMPLIED_ITEMS, 1);
  }

  /** Hands over the files and test names, in their order. */
  void passTo(ReadContext context) {
    for (int i = 0; i <= files.size(); i++) {
      String name = testNames.get(i);
      if (name != null) {
        context.testName(name);
      }
      if (i < files.size()) {
        context.add(files.get(i));
      }
    }
  }

  @Override
  public void add(FileCoverage file) {
    files.add(file);
  }

  @Override
  public void testName(String name) {
    testNames.put(files.size(), name);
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
