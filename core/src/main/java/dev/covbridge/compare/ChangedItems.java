package dev.covbridge.compare;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import dev.covbridge.internal.helper.items.ItemRemoval;
import dev.covbridge.internal.helper.items.LineSet;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Span;
import dev.covbridge.model.Statements;
import dev.covbridge.model.Totals;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The items of one file that a patch changes.
 *
 * @param part what starts on the changed lines
 * @param totals those of the part, and of changed regions and decisions of unchanged functions
 */
record ChangedItems(FileCoverage part, Totals totals) {
  static ChangedItems of(FileCoverage file, LineSet added) {
    FileCoverage part = onLines(file, added).build();
    return new ChangedItems(part, totalsOn(file, added, part));
  }

  private static FileCoverage.Builder onLines(FileCoverage file, LineSet lines) {
    List<Exclusion> exclusions =
        file.exclusions().stream().filter(exclusion -> lines.overlaps(exclusion.lines())).toList();
    return ItemRemoval.ofLines(
            ItemRemoval.ofFunctions(file, f -> !f.hasKnownStart()), line -> !lines.contains(line))
        .toBuilder()
        .statements(changedStatements(file, lines))
        .exclusions(exclusions, Totals.NONE);
  }

  /**
   * Returns the statements that start on a changed line. A block of Go also changes with the
   * counted lines inside it, on which none starts.
   */
  private static Statements changedStatements(FileCoverage file, LineSet changed) {
    Statements statements = file.statements();
    if (statements.size() == 0) {
      return statements;
    }
    Set<Integer> starts =
        IntStream.range(0, statements.size())
            .mapToObj(i -> statements.span(i).startLine())
            .collect(toSet());
    NavigableSet<Integer> inner =
        IntStream.range(0, file.lines().size())
            .map(file.lines()::number)
            .filter(line -> changed.contains(line) && !starts.contains(line))
            .boxed()
            .collect(toCollection(TreeSet::new));
    return statements.select(
        i -> {
          Span span = statements.span(i);
          Integer next = inner.higher(span.startLine());
          return changed.contains(span.startLine()) || (next != null && next <= span.endLine());
        });
  }

  /** A changed region or decision counts even where its function's first line did not change. */
  private static Totals totalsOn(FileCoverage file, LineSet lines, FileCoverage part) {
    return part.totals()
        .with(
            Metric.REGIONS,
            ItemRemoval.ofRegions(file, region -> !lines.contains(region.span().startLine()))
                .toBuilder()
                .statements(part.statements())
                .build()
                .total(Metric.REGIONS))
        .with(
            Metric.MCDC,
            ItemRemoval.ofBranches(file, line -> !lines.contains(line)).total(Metric.MCDC));
  }
}
