package dev.covbridge.html;

import dev.covbridge.format.WriteContext;
import dev.covbridge.model.Report;
import dev.covbridge.summary.Verdict;
import java.io.IOException;

/** Writes the folder of a verdict: the page of the change, and the files that it leads to. */
final class ChangeWriter {
  private ChangeWriter() {}

  static void write(Verdict verdict, WriteContext context) throws IOException {
    Report report = FilePages.withReadableNames(verdict.change().report(), context);
    PageLayout layout = PageLayout.of(context, "Coverage of the change");
    Annotator annotator = new Annotator(report, context.sources());
    ReviewedFiles files = ReviewedFiles.of(verdict, report);

    Assets.write(context);
    new FilePages(context, layout, annotator).write(files.pages(), verdict::repositoryPath);
    try (Markup html = new Markup(context.openFile(PageLayout.INDEX))) {
      new ChangePage(html, layout, verdict, files).write(annotator);
    }
  }
}
