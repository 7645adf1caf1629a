package dev.covbridge.html;

import dev.covbridge.demangle.Demangling;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Feature;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.Report;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** Writes the pages of files, in parallel. */
record FilePages(WriteContext context, PageLayout layout, Annotator annotator) {
  /** If the demangler fails the pages show the symbols: no data changes, so nothing is reported. */
  static Report withReadableNames(Report report, WriteContext context) {
    return Demangling.addReadableNames(report, context.demangler().thorough(), ignored -> {});
  }

  /** Writes a page for each entry, headed by what {@code shownPath} makes of its path. */
  void write(List<FileEntry> entries, UnaryOperator<String> shownPath) throws IOException {
    if (entries.stream().anyMatch(entry -> !entry.file().tests().isEmpty())) {
      Assets.writeForTests(context);
    }
    List<Boolean> shown =
        context
            .parallelism()
            .map(entries, entry -> write(entry, shownPath.apply(entry.file().path())));
    int missing = Collections.frequency(shown, false);
    if (missing > 0) {
      String files = shown.size() + (shown.size() == 1 ? " file" : " files");
      context.report(
          Diagnostic.of(
              Kind.SOURCES_NOT_SHOWN, "the pages show no source for " + missing + " of " + files));
    }
  }

  /** Writes one page, and tells whether its source was found. */
  private boolean write(FileEntry entry, String path) throws IOException {
    SourceListing listing = annotator.listing(entry.file());
    if (listing.lines().isEmpty()) {
      context.lose(Feature.REGIONS, Feature.REGIONS.countIn(entry.file()));
    }
    try (Markup html = new Markup(context.openFile(entry.page()))) {
      new FilePage(html, layout, entry, listing).write(path, annotator);
    }
    return listing.problem().isEmpty();
  }
}
