package dev.covbridge.html;

import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The sources of a report's files. Thread-safe. */
final class ReportSources {
  private final Report report;
  private final Sources sources;
  private final Map<String, SourceListing> quoted = new ConcurrentHashMap<>();

  ReportSources(Report report, Sources sources) {
    this.report = report;
    this.sources = sources;
  }

  /** Reads a file for its own page. */
  SourceListing read(String path) {
    return SourceListing.read(path, sources);
  }

  /**
   * Returns a file whose macros other pages quote, and keeps it for them. A file that was left out
   * of the report has no text.
   */
  SourceListing quoted(String path) {
    return quoted.computeIfAbsent(
        path, key -> report.file(key).isPresent() ? read(key) : SourceListing.NONE);
  }
}
