package dev.covbridge.compare;

import dev.covbridge.internal.helper.items.ItemRemoval;
import dev.covbridge.internal.helper.items.LineSet;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Statements;
import dev.covbridge.model.Totals;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The items of one file that a patch changes.
 *
 * @param part what starts on the changed lines
 * @param totals those of the part, and of changed regions and decisions of unchanged functions
 */
record ChangedItems(FileCoverage part, Totals totals) {
  static ChangedItems of(FileCoverage file, LineSet added, AddedText text) {
    LongStatements later = new LongStatements(file, text);

    Statements statements = file.statements();
    IntPredicate counts =
        line -> (added.contains(line) && !later.hasNoCode(line)) || later.isFirstOfChanged(line);
    List<Exclusion> exclusions =
        file.exclusions().stream().filter(exclusion -> added.overlaps(exclusion.lines())).toList();
    FileCoverage part =
        ItemRemoval.ofLines(
                ItemRemoval.ofFunctions(file, f -> !f.hasKnownStart()),
                line -> !added.contains(line))
            .toBuilder()
            .lines(file.lines().onLines(counts))
            .statements(
                statements.select(
                    i -> added.contains(statements.span(i).startLine()) || later.isChanged(i)))
            .exclusions(exclusions, Totals.NONE)
            .build()
            .withTests(file.tests());
    return new ChangedItems(part, totalsOn(file, added, part));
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
