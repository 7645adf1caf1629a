package dev.covbridge.cli;

import dev.covbridge.Breakdown;
import dev.covbridge.ReportLoader;
import dev.covbridge.io.Input;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import dev.covbridge.summary.Summary;
import java.util.LinkedHashMap;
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
  Style style = Style.TEXT;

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
      TotalsView view = new TotalsView(report.totals(), report.excluded());
      if (by != null) {
        view.rows(by, rows(by, loaded));
      }
      if (missed) {
        view.missedIn(report);
      }
      print(
          style == Style.JSON
              ? JsonText.of(view.json())
              : view.table().render(style, terminal.hasColour()),
          style);
      return gates.check(report, messages);
    };
  }

  private static Map<String, Totals> rows(Grouping by, Breakdown loaded) {
    if (by != Grouping.INPUT) {
      return by == Grouping.FILE
          ? Summary.byFile(loaded.union())
          : Summary.byDirectory(loaded.union());
    }
    Map<String, Totals> rows = new LinkedHashMap<>();
    loaded.parts().forEach((label, part) -> rows.put(label, part.totals()));
    return rows;
  }
}
