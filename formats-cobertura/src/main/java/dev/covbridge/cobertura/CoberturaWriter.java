package dev.covbridge.cobertura;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.support.write.ParallelRenderer;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes one class for each file, as one report or as several that each stay under a size. */
final class CoberturaWriter implements FormatWriter {
  private static final long GITLAB_LIMIT = 10 << 20;

  @Override
  public void write(Report report, WriteContext context) throws IOException {
    ClassLayout layout = new ClassLayout(report, context);
    noteLostClasses(report, context);
    ClassRenderer renderer = new ClassRenderer(context);
    write(layout, renderer, context);
    renderer.noteUnknownSpans();
  }

  private static void write(ClassLayout layout, ClassRenderer renderer, WriteContext context)
      throws IOException {
    Optional<String> splitSize = context.option(CoberturaFormat.SPLIT_SIZE);
    if (splitSize.isPresent()) {
      DocumentSplitter splitter =
          new DocumentSplitter(layout.root(), Long.parseLong(splitSize.get()), context);
      render(layout.classes(), renderer, context, splitter::add);
      splitter.finish();
      return;
    }
    try (OutputStream out = context.open()) {
      DocumentWriter document =
          new DocumentWriter(out, layout.root(), layout.classes(), context, false);
      render(layout.classes(), renderer, context, document::add);
      long size = document.finish();
      if (size > GITLAB_LIMIT) {
        context.report(
            Diagnostic.of(
                Kind.LARGE_OUTPUT,
                "the Cobertura report has " + size + " bytes, and GitLab ignores one over 10 MiB"));
      }
    }
  }

  /** A later merge needs the classes to tell methods of one name apart. */
  private static void noteLostClasses(Report report, WriteContext context) {
    long lost = 0;
    Set<String> classes = new HashSet<>();
    for (FileCoverage file : report.files()) {
      for (FunctionCoverage function : file.functionsInAnyOrder()) {
        lost +=
            function.statedClassName().isPresent() && classes.add(function.statedClassName().get())
                ? 1
                : 0;
      }
      classes.clear();
    }
    if (lost > 0) {
      context.report(
          Diagnostic.of(
                  Kind.LOSS,
                  "cobertura is written with one class for each file, and so loses "
                      + (lost == 1 ? "1 class name" : lost + " class names"))
              .withAdvice("to merge exactly, give the tools' own reports to one command"));
    }
  }

  private static void render(
      List<PlannedClass> classes,
      ClassRenderer renderer,
      WriteContext context,
      ParallelRenderer.Step<PlannedClass> sink)
      throws IOException {
    ParallelRenderer.inOrder(
        classes, ClassRenderer::sizeGuess, context.parallelism(), renderer::render, sink);
  }
}
