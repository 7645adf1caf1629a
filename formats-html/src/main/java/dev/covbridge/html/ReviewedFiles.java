package dev.covbridge.html;

import dev.covbridge.compare.ChangedFile;
import dev.covbridge.compare.Comparison;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Report;
import dev.covbridge.summary.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The files that the page of a change speaks of. Paths are from the top of the work tree.
 *
 * @param changed the files of the patch, those with the most missed lines first
 * @param lost the files with lines that ran in the baseline and no longer do
 * @param pages the files of the report among both
 */
record ReviewedFiles(List<Changed> changed, List<Lost> lost, List<FileEntry> pages) {
  /**
   * A file of the patch.
   *
   * @param id that of its section, to which its page links back
   * @param entry null if the report lacks it
   * @param showsHunks false for a file that coverage has nothing to say of, such as a README
   */
  record Changed(
      String path, String id, ChangedFile file, @Nullable FileEntry entry, boolean showsHunks) {
    long missed() {
      return file.totals().lines().missed();
    }
  }

  /** A file with lines that lost their coverage. */
  record Lost(String path, Lines lines, @Nullable FileEntry entry) {}

  /** Takes the verdict's report with the names that the pages show. */
  static ReviewedFiles of(Verdict verdict, Report report) {
    Map<String, Lines> lostLines = new TreeMap<>();
    Comparison comparison = verdict.change().comparison().orElse(null);
    if (comparison != null) {
      for (String path : comparison.paths()) {
        if (comparison.lost(path).size() > 0) {
          lostLines.put(verdict.repositoryPath(path), comparison.lost(path));
        }
      }
    }
    Set<String> touched = new HashSet<>();
    verdict
        .files()
        .forEach(file -> file.coverage().map(FileCoverage::path).ifPresent(touched::add));
    List<FileEntry> pages =
        FileEntry.listOf(
            report.select(
                file ->
                    touched.contains(file.path())
                        || lostLines.containsKey(verdict.repositoryPath(file.path()))));
    Map<String, FileEntry> byReportPath = new HashMap<>();
    Map<String, FileEntry> byShownPath = new HashMap<>();
    for (FileEntry page : pages) {
      byReportPath.put(page.file().path(), page);
      byShownPath.put(verdict.repositoryPath(page.file().path()), page);
    }

    List<Changed> changed = new ArrayList<>();
    for (ChangedFile file : verdict.files()) {
      FileEntry entry = file.coverage().map(whole -> byReportPath.get(whole.path())).orElse(null);
      String id = entry == null ? "file" + changed.size() : entry.id();
      boolean shown = entry != null || file.isUnmeasured() || hasCategories(file, verdict);
      changed.add(
          new Changed(
              verdict.repositoryPath(file.path()),
              id,
              file,
              entry,
              shown && !file.hunks().isEmpty()));
    }
    changed.sort(
        Comparator.comparingLong((Changed file) -> -file.missed())
            .thenComparing(file -> !file.file().isUnmeasured())
            .thenComparing(file -> file.entry() == null));
    List<Lost> lost = new ArrayList<>();
    lostLines.forEach((path, lines) -> lost.add(new Lost(path, lines, byShownPath.get(path))));
    return new ReviewedFiles(changed, lost, pages);
  }

  /**
   * Tells whether a line has a category, as those of a deleted file do if the baseline lists it.
   */
  private static boolean hasCategories(ChangedFile file, Verdict verdict) {
    return file.hunks().stream()
        .flatMap(hunk -> hunk.lines().stream())
        .anyMatch(line -> verdict.change().category(file, line).isPresent());
  }
}
