package dev.covbridge.compare;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import dev.covbridge.path.FileSelection;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.SourceText;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The coverage of the lines that a patch adds or changes. Immutable. */
public final class PatchCoverage {
  private final List<ChangedFile> files;
  private final Report changed;
  private final SortedMap<String, Totals> byFile = new TreeMap<>();
  private final Totals whole;

  private PatchCoverage(List<ChangedFile> files, Totals whole) {
    this.files = files.stream().sorted(Comparator.comparing(ChangedFile::path)).toList();
    this.whole = whole;
    List<FileCoverage> parts = new ArrayList<>();
    for (ChangedFile file : this.files) {
      if (!file.totals().isEmpty() && byFile.putIfAbsent(file.path(), file.totals()) == null) {
        file.changedPart().ifPresent(parts::add);
      }
    }
    this.changed = Report.of(parts);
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
    Totals whole = report.totals();
    // A report that only names files has measured none of them.
    Report measured = whole.isEmpty() && report.excluded().isEmpty() ? Report.empty() : report;
    ChangesWithoutCoverage unseen =
        new ChangesWithoutCoverage(measured, selection.extensionsSeen(), sources);
    CommonFileNames index = new CommonFileNames(sources, report);
    Map<String, FileCoverage> files = index.files(measured);
    List<ChangedFile> changed = new ArrayList<>();
    for (FileEdits edits : patch.files()) {
      String path = index.shown(edits.path());
      FileCoverage file = files.get(index.ofPatch(edits.newPath()));
      if (file == null && edits.isUntracked()) {
        continue;
      }
      if (file == null) {
        boolean unmeasured =
            edits.addsLines()
                && sources.relativize(path).isPresent()
                && selection.wouldKeep(path)
                && !patch.isTest(path, sources)
                && unseen.missing(path);
        changed.add(new ChangedFile(path, edits, null, null, unmeasured));
      } else if (edits.isBinary()) {
        unseen.binary(path);
        changed.add(new ChangedFile(path, edits, file, null, true));
      } else {
        changed.add(measure(path, edits, file, sources, unseen));
      }
    }
    PatchCoverage coverage = new PatchCoverage(changed, whole);
    unseen.conclude(coverage, listener);
    return coverage;
  }

  private static ChangedFile measure(
      String path,
      FileEdits given,
      FileCoverage file,
      Sources sources,
      ChangesWithoutCoverage unseen) {
    Optional<byte[]> content = given.addsLines() ? read(file, sources) : Optional.empty();
    FileEdits edits = given.isUntracked() ? content.map(given::showing).orElse(given) : given;
    AddedText text =
        new AddedText(edits, content.map(bytes -> SourceText.lines(path, bytes)).orElse(List.of()));
    text.shift().ifPresent(shift -> unseen.shifted(path, shift));
    return new ChangedFile(path, edits, file, ChangedItems.of(file, edits.added(), text), false);
  }

  private static Optional<byte[]> read(FileCoverage file, Sources sources) {
    try {
      return sources.read(file.path());
    } catch (IOException e) {
      // The counts come from the report alone; a source only adds to what can be said of them.
      return Optional.empty();
    }
  }

  /** Returns every file of the patch, by path, whether or not a report lists it. */
  public List<ChangedFile> files() {
    return files;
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
    return Collections.unmodifiableSortedMap(byFile);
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
   * report lacks though it measures their language, and those shown as binary.
   */
  public List<String> unmeasured() {
    return files.stream()
        .filter(ChangedFile::isUnmeasured)
        .map(ChangedFile::path)
        .distinct()
        .toList();
  }
}
