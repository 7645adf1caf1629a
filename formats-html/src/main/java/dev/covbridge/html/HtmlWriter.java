package dev.covbridge.html;

import dev.covbridge.demangle.Demangler;
import dev.covbridge.demangle.Demangling;
import dev.covbridge.format.Feature;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.summary.Thresholds;
import java.io.IOException;
import java.util.List;

/** Writes the folder: the assets, the file pages in parallel, and the index. */
final class HtmlWriter implements FormatWriter {
  @Override
  public void write(Report measured, WriteContext context) throws IOException {
    // Without a demangler the pages show the symbols: no data changes, so nothing is reported.
    Report report = Demangling.addReadableNames(measured, Demangler.installed(), ignored -> {});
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
    var unused =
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
                  return entry;
                });
    try (Markup html = new Markup(context.openFile(PageLayout.INDEX))) {
      new IndexPage(html, layout, tree).write(report.excluded());
    }
  }
}
