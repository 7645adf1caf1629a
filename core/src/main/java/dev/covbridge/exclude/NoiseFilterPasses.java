package dev.covbridge.exclude;

import dev.covbridge.internal.helper.items.ItemRemoval;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.FileCoverage;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Runs the chosen noise filters. Their order matters: no filter may remove what a later one needs
 * to see, and running them all again must remove nothing more.
 */
final class NoiseFilterPasses {
  private final Exclusions rules;
  private final Optional<SourceLines> source;
  private final Optional<SourceLines> sourceInC;

  NoiseFilterPasses(Exclusions rules, Optional<SourceLines> source) {
    this.rules = rules;
    this.source = source;
    this.sourceInC = source.filter(SourceLines::isC);
  }

  /**
   * Runs the filters that must come before the markers. A marker on a function's first line removes
   * the function, after which the filter for empty functions could not find its other lines.
   */
  FileCoverage beforeMarkers(FileCoverage file) {
    FileCoverage rest =
        apply(
            NoiseFilter.RANGE,
            source,
            file,
            (all, text) -> ItemRemoval.ofLines(all, line -> line > text.size()));
    return apply(NoiseFilter.TRIVIAL, sourceInC, rest, TrivialFilter::apply);
  }

  FileCoverage afterMarkers(FileCoverage file) {
    FileCoverage rest = file;
    if (rules.filters.contains(NoiseFilter.EXCEPTION)
        || rules.filters.contains(NoiseFilter.BRANCH)) {
      rest = ThrowBranches.withPairsUncounted(rest);
    }
    // Throws go after the step above, which finds each fall-through by the throw that follows it.
    if (rules.throwBranches) {
      rest = ThrowBranches.withoutThrows(rest);
    }
    if (rules.filters.contains(NoiseFilter.BRANCH)) {
      rest = BranchFilter.withoutOrphans(rest);
    }
    rest = apply(NoiseFilter.BRANCH, sourceInC, rest, BranchFilter::apply);
    rest = apply(NoiseFilter.BLANK, source, rest, NoiseFilterPasses::withoutBlankLines);
    return apply(NoiseFilter.BRACE, sourceInC, rest, BraceFilter::apply);
  }

  private FileCoverage apply(
      NoiseFilter filter,
      Optional<SourceLines> text,
      FileCoverage file,
      BiFunction<FileCoverage, SourceLines, FileCoverage> pass) {
    return rules.filters.contains(filter) && text.isPresent() ? pass.apply(file, text.get()) : file;
  }

  private static FileCoverage withoutBlankLines(FileCoverage file, SourceLines source) {
    BranchTallies branches = file.branchesPerLine();
    return ItemRemoval.ofCounts(
        file,
        line ->
            line <= source.size()
                && branches.ratioOf(line).total() == 0
                && file.lineCount(line).orElse(0) == 0
                && source.code(line).isEmpty());
  }
}
