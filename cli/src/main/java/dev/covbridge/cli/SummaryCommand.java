package dev.covbridge.cli;

import dev.covbridge.Breakdown;
import dev.covbridge.ReportLoader;
import dev.covbridge.io.Input;
import dev.covbridge.model.Report;
import dev.covbridge.summary.SummaryView;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code covbridge summary}. */
@Command(
    name = "summary",
    description = "Print totals, and gate on them.",
    footer = {
      "  covbridge summary lcov.info --fail-under-line 80",
      "  covbridge summary build/ --missed --format markdown",
      "  covbridge summary linux=a.zip windows=b.zip --by input"
    })
final class SummaryCommand extends ReadingCommand {
  /** What each row stands for. */
  enum Grouping {
    FILE,
    DIRECTORY,
    INPUT
  }

  @Option(
      names = "--format",
      paramLabel = "text|markdown|json",
      description = "How to print. Default: text.")
  StyleOption style = StyleOption.TEXT;

  @Option(
      names = "--by",
      paramLabel = "file|directory|input",
      description = "Add a row for each of these.")
  @Nullable Grouping grouping;

  @Option(names = "--missed", description = "List each file's ranges of lines that did not run.")
  boolean missed;

  SummaryCommand(Terminal terminal, Messages messages) {
    super(terminal, messages);
  }

  @Override
  Work prepare() {
    if (missed && grouping != null && grouping != Grouping.FILE) {
      throw new IllegalArgumentException("--missed lists lines by file, so it needs --by file");
    }
    Grouping by = missed ? Grouping.FILE : grouping;
    Map<String, List<Input>> labelled =
        by == Grouping.INPUT ? inputNames.byLabel(inputs) : Map.of("", inputNames.all(inputs));
    ReportLoader loader = loader();
    return () -> {
      Breakdown loaded = loader.loadEach(labelled);
      Report report = loaded.union();
      markers.listExclusions(report, messages);
      print(view(by, loaded).render(style.on(terminal)), style);
      return gates.check(report, messages);
    };
  }

  private SummaryView view(@Nullable Grouping by, Breakdown loaded) {
    Report report = loaded.union();
    if (by == null) {
      return SummaryView.of(report);
    }
    return switch (by) {
      case FILE -> missed ? SummaryView.withMissedLines(report) : SummaryView.byFile(report);
      case DIRECTORY -> SummaryView.byDirectory(report);
      case INPUT -> SummaryView.byInput(loaded.parts(), report);
    };
  }
}
