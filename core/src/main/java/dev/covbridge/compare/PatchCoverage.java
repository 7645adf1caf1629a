package dev.covbridge.compare;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.internal.items.LineSet;
import dev.covbridge.internal.items.Removal;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import dev.covbridge.source.Sources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The coverage of the lines that a patch adds or changes. Immutable. */
public final class PatchCoverage {
  private final Report changed;
  private final SortedMap<String, Totals> byFile;
  private final Totals whole;

  private PatchCoverage(Report changed, SortedMap<String, Totals> byFile, Totals whole) {
    this.changed = changed;
    this.byFile = Collections.unmodifiableSortedMap(byFile);
    this.whole = whole;
  }

  /**
   * Measures a patch against the report of the code after it. A path of the patch must equal one of
   * the report, as it is or relative to a root of {@code sources}.
   *
   * @param listener told if the patch has paths and none of them is in the report
   */
  public static PatchCoverage of(
      Report report, Patch patch, Sources sources, Consumer<Diagnostic> listener) {
    FileIndex index = new FileIndex(sources, report);
    Map<String, FileCoverage> files = index.files(report);
    List<FileEdits> edits =
        patch.files().stream().filter(edit -> !edit.newPath().isEmpty()).toList();
    List<FileCoverage> changed = new ArrayList<>();
    SortedMap<String, Totals> byFile = new TreeMap<>();
    boolean matched = false;
    for (FileEdits edit : edits) {
      String path = index.shorten(edit.newPath());
      FileCoverage file = files.get(index.ofPatch(edit.newPath()));
      if (file != null) {
        matched = true;
        LineSet added = edit.added();
        FileCoverage part = onLines(file, added).path(path).build();
        Totals totals = totalsOn(file, added, part);
        if (!totals.isEmpty() && byFile.putIfAbsent(path, totals) == null) {
          changed.add(part);
        }
      }
    }
    if (!matched && !edits.isEmpty()) {
      listener.accept(mismatch(edits.get(0).newPath(), report));
    }
    return new PatchCoverage(Report.of(changed), byFile, report.totals());
  }

  private static FileCoverage.Builder onLines(FileCoverage file, LineSet lines) {
    List<Exclusion> exclusions =
        file.exclusions().stream().filter(exclusion -> lines.overlaps(exclusion.lines())).toList();
    return Removal.ofLines(file, line -> !lines.contains(line)).toBuilder()
        .exclusions(exclusions, Totals.NONE);
  }

  /** A changed region or decision counts even where its function's first line did not change. */
  private static Totals totalsOn(FileCoverage file, LineSet lines, FileCoverage part) {
    return part.totals()
        .with(
            Metric.REGIONS,
            Removal.ofRegions(file, region -> !lines.contains(region.span().startLine()))
                .total(Metric.REGIONS))
        .with(
            Metric.MCDC,
            Removal.ofBranches(file, line -> !lines.contains(line)).total(Metric.MCDC));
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

  private static Diagnostic mismatch(String patchPath, Report report) {
    String name = patchPath.substring(patchPath.lastIndexOf('/') + 1);
    List<String> paths = report.files().stream().map(FileCoverage::path).toList();
    String sample =
        paths.stream()
            .filter(path -> path.endsWith("/" + name))
            .findFirst()
            .orElse(paths.isEmpty() ? "no file" : paths.get(0));
    return Diagnostic.of(
        Kind.PATCH_MISMATCH,
        "no path of the patch is in the report: the patch has "
            + patchPath
            + ", the report has "
            + sample);
  }
}
