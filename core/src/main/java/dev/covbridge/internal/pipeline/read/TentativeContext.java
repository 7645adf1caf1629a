package dev.covbridge.internal.pipeline.read;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Format;
import dev.covbridge.format.ReadContext;
import dev.covbridge.internal.pipeline.open.InputFile;
import dev.covbridge.io.Limits;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.Sources;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Holds back what a reader hands over until it has read all of a report, so that a report that
 * fails leaves nothing behind.
 */
final class TentativeContext implements ReadContext {
  private final ReadContext real;
  private final Queue<Runnable> heldBack = new ConcurrentLinkedQueue<>();

  private volatile @Nullable Diagnostic emptiness;
  private boolean hasFiles;

  TentativeContext(ReadContext real) {
    this.real = real;
  }

  /** Tells whether a search goes on if this file cannot be read. */
  static boolean isOptional(InputFile file, Format format) {
    return !file.named() && format.givesWay();
  }

  /**
   * Passes on all that was held back.
   *
   * @throws ReportException if the report is empty, so that it is skipped as a broken one is
   */
  void confirm() throws ReportException {
    Diagnostic empty = emptiness;
    if (empty != null && !hasFiles) {
      throw new ReportException(Diagnostic.of(Kind.NOT_A_REPORT, position(0, 0), empty.message()));
    }
    for (Runnable next = heldBack.poll(); next != null; next = heldBack.poll()) {
      next.run();
    }
  }

  @Override
  public void add(FileCoverage file) {
    hasFiles = true;
    heldBack.add(() -> real.add(file));
  }

  @Override
  public void add(FileCoverage file, String spelledInInput) {
    hasFiles = true;
    heldBack.add(() -> real.add(file, spelledInInput));
  }

  @Override
  public void report(Diagnostic diagnostic) {
    if (diagnostic.kind() == Kind.EMPTY_INPUT) {
      emptiness = diagnostic;
    }
    heldBack.add(() -> real.report(diagnostic));
  }

  @Override
  public void testName(String name) {
    heldBack.add(() -> real.testName(name));
  }

  @Override
  public void skipOrThrow(ReportException error) throws ReportException {
    throw error;
  }

  @Override
  public Position position(long line, long column) {
    return real.position(line, column);
  }

  @Override
  public Limits limits() {
    return real.limits();
  }

  @Override
  public Sources sources() {
    return real.sources();
  }

  @Override
  public FileIdentity files() {
    return real.files();
  }

  @Override
  public Parallelism parallelism() {
    return real.parallelism();
  }
}
