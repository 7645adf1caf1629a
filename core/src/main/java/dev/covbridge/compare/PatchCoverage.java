package dev.covbridge.compare;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.internal.helper.items.ItemRemoval;
import dev.covbridge.internal.helper.items.LineSet;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Report;
import dev.covbridge.model.Span;
import dev.covbridge.model.Statements;
import dev.covbridge.model.Totals;
import dev.covbridge.path.FileSelection;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.Sources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The coverage of the lines that a patch adds or changes. Immutable. */
public final class PatchCoverage {
  private final Report changed;
  private final SortedMap<String, Totals> byFile;
  private final Totals whole;
  private final List<String> unmeasured;

  private PatchCoverage(
      Report changed, SortedMap<String, Totals> byFile, Totals whole, List<String> unmeasured) {
    this.unmeasured = unmeasured;
    this.changed = changed;
    this.byFile = Collections.unmodifiableSortedMap(byFile);
    this.whole = whole;
  }

  /**
   * Measures a patch against the report of the code after it. A path of the patch must equal one of
   * the report, as it is or relative to a root of {@code sources}.
   *
   * @param listener told of changed files that were not measured, and of paths that do not line up
   */
  public static PatchCoverage of(
      Report report, Patch patch, Sources sources, Consumer<Diagnostic> listener) {
    return of(
        report, patch, sources, new FileSelection(PathRules.builder().build(), sources), listener);
  }

  /**
   * As {@link #of(Report, Patch, Sources, Consumer)}, for a report from which files were dropped.
   *
   * @param selection what dropped them; a changed file that it would keep is missed if it is not
   *     there
   */
  public static PatchCoverage of(
      Report report,
      Patch given,
      Sources sources,
      FileSelection selection,
      Consumer<Diagnostic> listener) {
    Patch patch = given.placedFor(report, sources);
    ChangesWithoutCoverage unseen =
        new ChangesWithoutCoverage(report, selection.extensionsSeen(), sources);
    CommonFileNames index = new CommonFileNames(sources, report);
    Map<String, FileCoverage> files = index.files(report);
    List<FileEdits> edits =
        patch.files().stream().filter(edit -> !edit.newPath().isEmpty()).toList();
    List<FileCoverage> changed = new ArrayList<>();
    SortedMap<String, Totals> byFile = new TreeMap<>();
    boolean matched = false;
    for (FileEdits edit : edits) {
      String path = index.shorten(edit.newPath());
      FileCoverage file = files.get(index.ofPatch(edit.newPath()));
      matched |= file != null;
      if (file == null) {
        if (edit.isBinary() || !edit.added().isEmpty()) {
          unseen.missing(path, sources.relativize(path).isPresent() && selection.wouldKeep(path));
        }
      } else if (edit.isBinary()) {
        unseen.binary(path);
      } else {
        LineSet added = edit.added();
        FileCoverage part = onLines(file, added).path(path).build();
        Totals totals = totalsOn(file, added, part);
        if (!totals.isEmpty() && byFile.putIfAbsent(path, totals) == null) {
          changed.add(part);
        }
      }
    }
    if (patch.files().isEmpty()) {
      unseen.emptyPatch();
    }
    if (!matched) {
      // A change of images alone is no sign that the paths are off.
      edits.stream()
          .filter(edit -> !edit.isBinary())
          .findFirst()
          .ifPresent(edit -> unseen.nothingMatched(index.shorten(edit.newPath())));
    }
    return new PatchCoverage(
        Report.of(changed), byFile, report.totals(), unseen.conclude(listener));
  }

  private static FileCoverage.Builder onLines(FileCoverage file, LineSet lines) {
    List<Exclusion> exclusions =
        file.exclusions().stream().filter(exclusion -> lines.overlaps(exclusion.lines())).toList();
    return ItemRemoval.ofLines(
            ItemRemoval.ofFunctions(file, f -> !f.hasKnownStart()), line -> !lines.contains(line))
        .toBuilder()
        .statements(changedStatements(file, lines))
        .exclusions(exclusions, Totals.NONE);
  }

  /**
   * Returns the statements that start on a changed line. A block of Go also changes with the
   * counted lines inside it, on which none starts.
   */
  private static Statements changedStatements(FileCoverage file, LineSet changed) {
    Statements statements = file.statements();
    if (statements.size() == 0) {
      return statements;
    }
    Set<Integer> starts =
        IntStream.range(0, statements.size())
            .mapToObj(i -> statements.span(i).startLine())
            .collect(toSet());
    NavigableSet<Integer> inner =
        IntStream.range(0, file.lines().size())
            .map(file.lines()::number)
            .filter(line -> changed.contains(line) && !starts.contains(line))
            .boxed()
            .collect(toCollection(TreeSet::new));
    return statements.select(
        i -> {
          Span span = statements.span(i);
          Integer next = inner.higher(span.startLine());
          return changed.contains(span.startLine()) || (next != null && next <= span.endLine());
        });
  }

  /** A changed region or decision counts even where its function's first line did not change. */
  private static Totals totalsOn(FileCoverage file, LineSet lines, FileCoverage part) {
    return part.totals()
        .with(
            Metric.REGIONS,
            ItemRemoval.ofRegions(file, region -> !lines.contains(region.span().startLine()))
                .toBuilder()
                .statements(part.statements())
                .build()
                .total(Metric.REGIONS))
        .with(
            Metric.MCDC,
            ItemRemoval.ofBranches(file, line -> !lines.contains(line)).total(Metric.MCDC));
  }

  /**
   * Returns what starts on changed lines, under the patch's paths. Other files are left out. A file
   * keeps the exclusions that touch a changed line; its {@link FileCoverage#excluded()} is empty,
   * since a report does not record on which lines the excluded items lay.
   */
  public Report changed() {
    return changed;
  }

  /** Returns the totals of the changed lines of each file in {@link #changed()}. */
  public SortedMap<String, Totals> byFile() {
    return byFile;
  }

  /** Returns the totals of all changed lines. */
  public Totals totals() {
    return byFile.values().stream().reduce(Totals.NONE, Totals::plus);
  }

  /** Returns the totals of the whole report. */
  public Totals wholeTotals() {
    return whole;
  }

  /**
   * Returns the sorted paths of the changed files that the totals say nothing about: those that the
   * report lacks though it measures files with their extension, and those shown as binary.
   */
  public List<String> unmeasured() {
    return unmeasured;
  }
}
