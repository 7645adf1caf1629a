package dev.covbridge.cli;

import dev.covbridge.ReportLoader;
import dev.covbridge.compare.CoverageChange;
import dev.covbridge.compare.Patch;
import dev.covbridge.io.Input;
import dev.covbridge.source.Sources;
import dev.covbridge.summary.DiffView;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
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
      names = "--patch-root",
      paramLabel = "DIR",
      description =
          "The folder that the patch's paths start from. Default: the source root, or else the top of its git work tree.")
  @Nullable Path patchRoot;

  @Option(
      names = "--fail-on-unmeasured",
      description = "Fail if the patch changes a source file that no report lists.")
  boolean failOnUnmeasured;

  @Option(
      names = "--baseline",
      paramLabel = "INPUT",
      description = "The coverage before the change; repeatable.")
  List<String> baselines = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "text|markdown|json",
      description = "How to print. Default: text.")
  StyleOption style = StyleOption.TEXT;

  DiffCommand(Terminal terminal, Messages messages) {
    super(terminal, messages);
  }

  @Override
  Work prepare() {
    if (patch == null && baselines.isEmpty()) {
      throw new IllegalArgumentException("diff needs --patch, --baseline or both");
    }
    if (patch == null && (patchRoot != null || failOnUnmeasured)) {
      throw new IllegalArgumentException(
          (failOnUnmeasured ? "--fail-on-unmeasured" : "--patch-root") + " needs --patch");
    }
    List<Input> current = inputNames.all(inputs);
    List<Input> before = inputNames.all(baselines);
    Optional<Input> diff = Optional.ofNullable(patch).map(inputNames::one);
    ReportLoader loader = loader();
    return () -> {
      CoverageChange change =
          loader.loadChange(
              current,
              diff.isEmpty() ? Optional.empty() : Optional.of(rooted(Patch.read(diff.get()))),
              before);
      markers.listExclusions(change.report(), messages);
      print(DiffView.of(change).render(style.on(terminal)), style);
      return gates.check(change, failOnUnmeasured, messages);
    };
  }

  private Patch rooted(Patch changes) {
    if (patchRoot != null) {
      return changes.from(patchRoot.toAbsolutePath().toString());
    }
    Path root = Path.of(paths.sources().roots().get(0));
    return Stream.iterate(root, Objects::nonNull, Path::getParent)
        .filter(folder -> Files.exists(folder.resolve(".git")))
        .findFirst()
        .map(top -> changes.orFrom(Sources.under(top)))
        .orElse(changes);
  }
}
