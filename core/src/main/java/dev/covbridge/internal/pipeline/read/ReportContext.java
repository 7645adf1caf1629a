package dev.covbridge.internal.pipeline.read;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Format;
import dev.covbridge.format.ReadContext;
import dev.covbridge.internal.pipeline.open.InputFile;
import dev.covbridge.io.Limits;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;

/** What the reader of one report is given. It locates each record and passes it on. */
final class ReportContext implements ReadContext {
  private final ReadPass pass;
  private final InputFile input;
  private final Format format;
  private final long linesAbove;
  private final FileIdentity files;
  private final RunFingerprint fingerprint = new RunFingerprint();
  private final RelativePaths relativePaths;
  private final AmbiguousPaths.OfReport sharedPaths;
  private boolean anyRewritten;

  /** Creates the context of an input, of which so many lines lie above its reader's stream. */
  ReportContext(ReadPass pass, InputFile input, Format format, long linesAbove) {
    this.pass = pass;
    this.input = input;
    this.format = format;
    this.linesAbove = linesAbove;
    // Sources without a root know only relative paths.
    String location =
        pass.sources.roots().isEmpty() && !input.location().isEmpty()
            ? input.name()
            : input.location();
    this.files =
        pass.identity.inReport(input.name(), pass.locations.getOrDefault(input.name(), location));
    this.relativePaths = new RelativePaths(files, pass.sources, pass.settings.placed());
    this.sharedPaths = pass.paths.ambiguous().newReport();
  }

  @Override
  public void add(FileCoverage file, String spelledInInput) {
    FileCoverage located = files.locate(file);
    // This only tells the globs of the spelling. The file's verdict is asked for below.
    var unused = pass.paths.selection().admits(spelledInInput, located.path());
    addLocated(file.path(), located);
  }

  @Override
  public void add(FileCoverage file) {
    addLocated(file.path(), files.locate(file));
  }

  private void addLocated(String given, FileCoverage located) {
    boolean kept = pass.add(given, located, input.labels());
    fingerprint.add(located, kept);
    String rewritten = given.equals(located.path()) ? given : pass.settings.paths().rewrite(given);
    anyRewritten |= !rewritten.equals(given) && !rewritten.equals(SourcePaths.normalize(given));
    relativePaths.add(rewritten, located);
    if (kept
        && !located.functionsInAnyOrder().isEmpty()
        && !SourcePaths.isAbsolute(located.path())
        && !files.exists(located.path())) {
      sharedPaths.add(located);
    }
  }

  void finish() {
    relativePaths.missingFromPackage().forEach(pass.paths.ambiguous()::addLikelyFile);
    pass.reports.add(
        new SeenReport(
            input.name(),
            input.reach(),
            format,
            files.basesUsed(),
            fingerprint.result(files),
            anyRewritten,
            relativePaths.startFromRoot(),
            relativePaths.sampleIfMoved()));
  }

  @Override
  public void testName(String name) {
    if (!name.isEmpty()) {
      pass.testNames.add(name);
    }
  }

  @Override
  public Position position(long line, long column) {
    return Position.of(input.name(), line > 0 ? line + linesAbove : 0, column);
  }

  @Override
  public void report(Diagnostic diagnostic) {
    pass.log.accept(diagnostic);
  }

  @Override
  public void skipOrThrow(ReportException error) throws ReportException {
    pass.errors.skipOrThrow(error);
  }

  @Override
  public Limits limits() {
    return pass.settings.limits();
  }

  @Override
  public Sources sources() {
    return pass.sources;
  }

  @Override
  public FileIdentity files() {
    return files;
  }

  @Override
  public Parallelism parallelism() {
    return Parallelism.of(pass.settings.parallelism().threads(), pass.spare());
  }
}
