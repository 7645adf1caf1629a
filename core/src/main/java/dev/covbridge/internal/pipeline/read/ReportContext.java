package dev.covbridge.internal.pipeline.read;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Format;
import dev.covbridge.format.ReadContext;
import dev.covbridge.internal.pipeline.open.InputFile;
import dev.covbridge.internal.place.Anchor;
import dev.covbridge.internal.place.Checkout;
import dev.covbridge.internal.place.Folders;
import dev.covbridge.internal.place.Listing;
import dev.covbridge.internal.place.Lookup;
import dev.covbridge.internal.place.Placement;
import dev.covbridge.internal.place.Placer;
import dev.covbridge.internal.place.Site;
import dev.covbridge.io.Limits;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the reader of one input is given. It collects the records, and decides nothing. */
final class ReportContext implements ReadContext, Placer {
  private final Reading reading;
  private final InputFile input;
  private final ReportRecords records;
  private final long linesAbove;
  private final boolean maySkipRecords;
  private final String unnamedTest;
  private @Nullable FileIdentity files;
  private volatile @Nullable Diagnostic emptiness;
  private boolean hasFiles;
  private String statedTest = "";

  /**
   * Creates the context of an input.
   *
   * @param linesAbove how many lines of the input lie above the reader's stream
   * @param maySkipRecords false if the report counts whole or not at all
   */
  ReportContext(
      Reading reading,
      InputFile input,
      ReportRecords records,
      long linesAbove,
      boolean maySkipRecords) {
    this.reading = reading;
    this.input = input;
    this.records = records;
    this.linesAbove = linesAbove;
    this.maySkipRecords = maySkipRecords;
    this.unnamedTest = input.testName();
  }

  ReadReport report(Format format) {
    return new ReadReport(input, format, records);
  }

  /** Returns the reader's word for it, if the report is empty. */
  Optional<Diagnostic> emptiness() {
    return Optional.ofNullable(hasFiles ? null : emptiness);
  }

  @Override
  public void add(FileCoverage file) {
    hasFiles = true;
    records.spelled.add(withTests(file));
  }

  @Override
  public void add(FileCoverage file, String spelledInInput) {
    records.addSpelling(file.path(), spelledInInput);
    add(file);
  }

  @Override
  public void addLookedUp(FileCoverage file, String spelled, Optional<String> source) {
    String path = afterRules(spelled, source, file.path());
    hasFiles = true;
    if (source.isEmpty()) {
      records.withoutSource.add(path);
    }
    records.addSpelling(path, spelled);
    records.addSpelling(path, source.orElse(file.path()));
    records.lookedUp.add(withTests(file.toBuilder().path(path).build()));
  }

  private FileCoverage withTests(FileCoverage record) {
    return reading.settings().tests().of(record, statedTest, unnamedTest);
  }

  /**
   * A user's rule may be written for the name in the report, such as {@code example.com/shop}, or
   * for the path that it leads to. The first wins if it gives a file, or if no rule fits the
   * second.
   */
  private String afterRules(String spelled, Optional<String> source, String withoutSource) {
    String byName = rewrite(spelled);
    boolean nameHasRule = !byName.equals(SourcePaths.normalize(spelled));
    if (nameHasRule && checkout().exists(byName)) {
      return byName;
    }
    if (source.isEmpty()) {
      return SourcePaths.resolve(site().stated().orElse(""), rewrite(withoutSource));
    }
    String path = source.get();
    String byPath = rewrite(path);
    if (byPath.equals(path)) {
      return nameHasRule ? byName : path;
    }
    // A rule that puts a folder before every path has nothing to add to one that lies there.
    Anchor move = Anchor.between(path, byPath);
    return move.prefix().isEmpty() && Folders.holds(move.folder(), path) ? path : byPath;
  }

  @Override
  public Placement place(List<Listing> listings, Lookup lookup) {
    Placement placement = Placement.of(listings, lookup, site(), checkout());
    records.placements.add(placement);
    return placement;
  }

  @Override
  public String rewrite(String path) {
    return reading.settings().paths().rewrite(path);
  }

  @Override
  public Checkout checkout() {
    return reading.checkout();
  }

  @Override
  public Site site() {
    return records.site;
  }

  @Override
  public void testName(String name) {
    statedTest = name.isEmpty() ? name : records.testNames.computeIfAbsent(name, same -> same);
  }

  @Override
  public boolean keepsTests() {
    return reading.settings().tests() != KeptTests.NONE;
  }

  @Override
  public Position position(long line, long column) {
    return Position.of(input.name(), line > 0 ? line + linesAbove : 0, column);
  }

  @Override
  public void report(Diagnostic diagnostic) {
    if (diagnostic.kind() == Kind.EMPTY_INPUT) {
      emptiness = diagnostic;
    }
    records.log.accept(diagnostic);
  }

  @Override
  public void skipOrThrow(ReportException error) throws ReportException {
    if (!maySkipRecords) {
      throw error;
    }
    reading.errors().skipOrThrow(error);
  }

  @Override
  public Limits limits() {
    return reading.settings().limits();
  }

  @Override
  public Sources sources() {
    return checkout().sources();
  }

  @Override
  public synchronized FileIdentity files() {
    if (files == null) {
      files =
          reading
              .identity()
              .inReport(input.name(), reading.locationOf(input.name(), input.location()));
    }
    return files;
  }

  @Override
  public Parallelism parallelism() {
    return reading.idleThreads();
  }
}
