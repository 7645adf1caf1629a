package dev.covbridge.cli;

import dev.covbridge.ReportLoader;
import dev.covbridge.compare.Comparison;
import dev.covbridge.compare.Patch;
import dev.covbridge.compare.PatchCoverage;
import dev.covbridge.io.Input;
import dev.covbridge.model.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code covbridge diff}. */
@Command(
    name = "diff",
    description = "Print the coverage of a patch, or the change since a baseline.",
    footer = {
      "  git diff main... | covbridge diff lcov.info --patch - --fail-under-line 90",
      "  covbridge diff lcov.info --baseline main.info --patch change.diff --format markdown"
    })
final class DiffCommand extends ReadingCommand {
  @Option(
      names = "--patch",
      paramLabel = "FILE",
      description =
          "A unified diff, or - for standard input. Gates then apply to its changed lines.")
  @Nullable String patch;

  @Option(
      names = "--baseline",
      paramLabel = "INPUT",
      description = "The coverage before the change; repeatable.")
  List<String> baselines = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "text|markdown|json",
      description = "How to print. Default: text.")
  Style style = Style.TEXT;

  DiffCommand(Terminal terminal, Messages messages) {
    super(terminal, messages);
  }

  @Override
  Work prepare() {
    if (patch == null && baselines.isEmpty()) {
      throw new IllegalArgumentException("diff needs --patch, --baseline or both");
    }
    List<Input> current = inputNames.all(inputs);
    List<Input> before = inputNames.all(baselines);
    Optional<Input> diff = Optional.ofNullable(patch).map(inputNames::one);
    ReportLoader loader = loader();
    return () -> {
      Patch changes = diff.isPresent() ? Patch.read(diff.get()) : Patch.empty();
      Report report = loader.loadInputs(current);
      markers.listExclusions(report, messages);
      PatchCoverage changed =
          diff.isEmpty() ? null : PatchCoverage.of(report, changes, paths.sources(), messages);
      Comparison comparison = null;
      if (!before.isEmpty()) {
        Report baseline = loader.sources(changes.undo(paths.sources())).loadInputs(before);
        comparison = Comparison.of(baseline, report, changes, paths.sources());
      }
      DiffView view = new DiffView(changed, comparison);
      print(
          style == Style.JSON
              ? JsonText.of(view.json())
              : view.render(style, terminal.hasColour()));
      return changed != null ? gates.check(changed, messages) : gates.check(report, messages);
    };
  }
}
