package dev.covbridge.exclude;

import dev.covbridge.internal.items.Removal;
import dev.covbridge.model.FileCoverage;
import java.util.Optional;
import java.util.Set;

/** Runs the chosen noise filters, in the order in which one pass leaves nothing for a second. */
final class NoiseFilters {
  private NoiseFilters() {}

  static FileCoverage apply(FileCoverage file, Set<NoiseFilter> filters, Optional<Source> source) {
    FileCoverage result = file;
    for (NoiseFilter filter : filters) {
      if (filter == NoiseFilter.EXCEPTION || filter == NoiseFilter.BRANCH) {
        result = ThrowBranches.withPairsUncounted(result);
      }
      if (filter == NoiseFilter.BRANCH) {
        result = BranchFilter.withoutOrphans(result);
      }
      if (source.isPresent()) {
        result = byText(result, filter, source.get());
      }
    }
    return result;
  }

  private static FileCoverage byText(FileCoverage file, NoiseFilter filter, Source source) {
    return switch (filter) {
      case RANGE -> Removal.ofLines(file, line -> line > source.size());
      case TRIVIAL -> source.isC() ? TrivialFilter.apply(file, source) : file;
      case BRANCH -> source.isC() ? BranchFilter.apply(file, source) : file;
      case EXCEPTION -> file;
      case BLANK ->
          Removal.ofCounts(
              file,
              line ->
                  line <= source.size()
                      && file.lineCount(line).orElse(0) == 0
                      && source.code(line).isEmpty());
      case BRACE -> source.isC() ? BraceFilter.apply(file, source) : file;
    };
  }
}
