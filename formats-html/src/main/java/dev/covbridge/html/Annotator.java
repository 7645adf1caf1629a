package dev.covbridge.html;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Puts together what the rows of a file show. It knows the whole report, since a macro's regions
 * and decisions come from the functions of other files. Thread-safe.
 */
final class Annotator {
  private final RegionIndex regions;
  private final ReportSources sources;
  private final Map<String, String> readableNames = new HashMap<>();

  Annotator(Report report, Sources sources) {
    regions = RegionIndex.of(report);
    this.sources = new ReportSources(report, sources);
    if (report.files().stream().anyMatch(file -> !file.decisions().isEmpty())) {
      for (FileCoverage file : report.files()) {
        for (FunctionCoverage function : file.functions()) {
          readableNames.put(function.name(), function.readableName());
        }
      }
    }
  }

  SourceListing listing(FileCoverage file) {
    return sources.read(file.path());
  }

  /** Returns the writer of a file's rows. Their notes appear in the order of the list here. */
  SourceRows rows(Markup html, FileCoverage file, SourceListing listing) {
    Map<Integer, List<ConditionSite>> sites = regions.conditions(file.path());
    ConditionText text = new ConditionText(html, file.path(), listing, sources);
    List<LineNotes> notes =
        List.of(
            new BranchNotes(html, file.branches(), sites, text),
            new DecisionNotes(html, file.decisions(), sites, text, readableNames));
    return new SourceRows(html, file, regions.shading(file.path()), notes);
  }
}
