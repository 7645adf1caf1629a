package dev.covbridge.html;

import dev.covbridge.demangle.Demangling;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Feature;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.summary.Thresholds;
import java.io.IOException;
import java.util.Collections;
import java.util.List;

/** Writes the folder: the assets, the file pages in parallel, and the index. */
final class HtmlWriter implements FormatWriter {
  @Override
  public void write(Report measured, WriteContext context) throws IOException {
    // If the demangler fails the pages show the symbols: no data changes, so nothing is reported.
    Report report = Demangling.addReadableNames(measured, context.demangler(), ignored -> {});
    PageLayout layout =
        new PageLayout(
            context.option(HtmlFormat.TITLE).orElse("Coverage report"),
            context
                .option(HtmlFormat.THRESHOLDS)
                .map(Thresholds::parse)
                .orElse(Thresholds.defaults()));
    List<FileEntry> entries = FileEntry.listOf(report);
    FileTree tree = FileTree.of(entries);
    RegionIndex regions = RegionIndex.of(report);

    Assets.write(context);
    List<Boolean> shown =
        context
            .parallelism()
            .map(
                entries,
                entry -> {
                  FileCoverage file = entry.file();
                  SourceListing listing = SourceListing.read(file.path(), context.sources());
                  if (listing.lines().isEmpty()) {
                    context.lose(Feature.REGIONS, Feature.REGIONS.countIn(file));
                  }
                  try (Markup html = new Markup(context.openFile(entry.page()))) {
                    new FilePage(html, layout, entry, listing)
                        .write(tree.prefix(), regions.shading(file.path()));
                  }
                  return listing.problem().isEmpty();
                });
    noteMissingSources(Collections.frequency(shown, false), shown.size(), context);
    try (Markup html = new Markup(context.openFile(PageLayout.INDEX))) {
      new IndexPage(html, layout, tree).write(report.excluded());
    }
  }

  private static void noteMissingSources(int missing, int files, WriteContext context) {
    if (missing > 0) {
      String message =
          "the pages show no source for "
              + missing
              + " of "
              + files
              + (files == 1 ? " file" : " files");
      context.report(Diagnostic.of(Kind.SOURCES_NOT_SHOWN, message));
    }
  }
}
