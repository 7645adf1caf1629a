package dev.covbridge.internal.helper.items;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the files that a tool was told to track, and that no input measured. */
public final class OnlyNamedFiles {
  private OnlyNamedFiles() {}

  /** Returns the warning for a report in which all inputs are merged, if it has such files. */
  public static Optional<Diagnostic> warning(Report merged) {
    List<String> paths = new ArrayList<>();
    for (FileCoverage file : merged.files()) {
      if (file.isStandIn()
          && file.totals().isEmpty()
          && file.mergedFrom().stream().allMatch(FileCoverage::isStandIn)) {
        paths.add(file.path());
      }
    }
    if (paths.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Diagnostic.of(
                Kind.INCOMPLETE_INPUT,
                "the totals lack "
                    + Words.count(paths.size(), "tracked file")
                    + " that no test loaded: "
                    + Words.sample(paths))
            .withAdvice("use the tool's final report, such as coverage.json, which measures them"));
  }
}
