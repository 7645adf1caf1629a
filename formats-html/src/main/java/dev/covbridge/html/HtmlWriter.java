package dev.covbridge.html;

import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.Report;
import dev.covbridge.path.FileIdentity;
import java.io.IOException;
import java.util.List;

/**
 * Writes the folder of a report: the assets, the file pages, the index, the tests and what was
 * excluded.
 */
final class HtmlWriter implements FormatWriter {
  @Override
  public void write(Report measured, WriteContext context) throws IOException {
    Report here = FileIdentity.of(context.sources()).unify(measured, said -> {});
    Report report = FilePages.withReadableNames(here, context);
    PageLayout layout = PageLayout.of(context, "Coverage report");
    List<FileEntry> entries = FileEntry.listOf(report);
    FileTree tree = FileTree.of(entries);
    TestsPage tests = new TestsPage(entries);

    Assets.write(context);
    new FilePages(context, layout, new Annotator(report, context.sources()))
        .write(entries, path -> path.substring(tree.prefix().length()));
    try (Markup html = new Markup(context.openFile(PageLayout.INDEX))) {
      new IndexPage(html, layout, tree).write(report.excluded(), tests.tests());
    }
    if (tests.tests() > 0) {
      try (Markup html = new Markup(context.openFile(TestsPage.NAME))) {
        tests.write(html, layout, tree.prefix());
      }
    }
    if (!report.excluded().isEmpty()) {
      try (Markup html = new Markup(context.openFile(ExclusionsPage.NAME))) {
        new ExclusionsPage(html, layout).write(entries, tree.prefix());
      }
    }
  }
}
