package dev.covbridge.compare;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.internal.helper.link.RequiredLibrary;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Report;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.Sources;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Some of a report's tests, and the questions that narrow them down. Immutable.
 *
 * <pre>{@code
 * Report report = Covbridge.loader().keepTests(true).load(path);
 * List<String> names = TestSelection.of(report, sources).thatRan("src/a.c", 12).names();
 * }</pre>
 */
public final class TestSelection {
  private final Report report;
  private final Sources sources;
  private final TestIndex index;
  private final List<String> names;

  private TestSelection(Report report, Sources sources, TestIndex index, List<String> names) {
    this.report = report;
    this.sources = sources;
    this.index = index;
    this.names = names;
  }

  /**
   * Returns all tests of a report that was loaded {@linkplain dev.covbridge.ReportLoader#keepTests
   * with them}.
   *
   * @param sources whose roots let a relative path mean an absolute one; none of them is read
   * @throws UncheckedIOException around a {@code ReportException} if RoaringBitmap is missing
   */
  public static TestSelection of(Report report, Sources sources) {
    try {
      TestIndex index = new TestIndex(report);
      return new TestSelection(report, sources, index, index.names().stream().sorted().toList());
    } catch (LinkageError e) {
      throw new UncheckedIOException(RequiredLibrary.missing("selecting tests", e));
    }
  }

  /** Returns the names of these tests, sorted. */
  public List<String> names() {
    return names;
  }

  /**
   * Returns how many lines of the report a test ran.
   *
   * @throws IllegalArgumentException if the report has no such test
   */
  public int lines(String test) {
    return index.lines(test);
  }

  /**
   * Returns how many lines a test ran that no other test of the report ran.
   *
   * @throws IllegalArgumentException if the report has no such test
   */
  public int uniqueLines(String test) {
    return index.uniqueLines(test);
  }

  /** Returns those {@link #thatRan(String, LineRange)} one line. */
  public TestSelection thatRan(String path, int line) {
    return thatRan(path, new LineRange(line, line));
  }

  /**
   * Returns those that ran any of some lines of a file. That is none unless the report {@link
   * #lists} the file.
   *
   * @param path as the report has it, or from a source root
   */
  public TestSelection thatRan(String path, LineRange lines) {
    return among(find(path).map(file -> TestsOfLines.in(file, lines::contains)).orElse(Set.of()));
  }

  /** Tells whether the report has a file, given its path there or from a source root. */
  public boolean lists(String path) {
    return find(path).isPresent();
  }

  private Optional<FileCoverage> find(String path) {
    return report
        .file(path)
        .or(
            () -> {
              Report here = withPathsHere();
              CommonFileNames common = new CommonFileNames(sources, here);
              return Optional.ofNullable(common.files(here).get(common.ofPatch(path)));
            });
  }

  /** Returns the report under its paths in the checkout, in place of those of another machine. */
  private Report withPathsHere() {
    Merger here = new Merger();
    report.files().forEach(file -> here.add(file.toBuilder().path(file.sourcePath()).build()));
    return here.result(said -> {});
  }

  /** Returns those that ran a line which a patch adds or edits, measured against their report. */
  public TestSelection thatRan(PatchCoverage patch) {
    Set<String> tests = new HashSet<>();
    patch.changed().files().forEach(file -> tests.addAll(TestsOfLines.in(file, line -> true)));
    return among(tests);
  }

  /**
   * Returns those that may notice a patch, for a report that was made before it. They ran a line
   * that it edits or deletes, or the nearest instrumented line on either side of one that it
   * inserts. Load the report without exclusions: a test notices a change to an excluded line too.
   *
   * @param rules those that the report was loaded with; a file that they drop is not missed
   * @param listener warned of changed sources that the report lacks, whose tests are unknown
   */
  public TestSelection affectedBy(Patch patch, PathRules rules, Consumer<Diagnostic> listener) {
    return among(TestsOfLines.affected(withPathsHere(), patch, rules, sources, listener));
  }

  /**
   * Returns few of these tests that together run every line that all of them run. It takes the test
   * that adds most lines, the first by name among equals, until none adds any. That is a small set,
   * though not always the smallest.
   */
  public TestSelection minimal() {
    return among(new HashSet<>(index.cover(names)));
  }

  private TestSelection among(Collection<String> tests) {
    return new TestSelection(
        report, sources, index, names.stream().filter(tests::contains).toList());
  }
}
