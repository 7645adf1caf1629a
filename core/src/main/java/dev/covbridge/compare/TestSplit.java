package dev.covbridge.compare;

import dev.covbridge.internal.helper.items.ItemPairing;
import dev.covbridge.internal.helper.items.ItemRemoval;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.TestRun;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Splits a file into a record for each test. The items are always the file's, and only the counts
 * the test's, so that the records merge to the file's totals whatever was done to it.
 */
final class TestSplit {
  private final Lines lines;

  /** The file without its lines, which are split apart since a test may list very few of them. */
  private final FileCoverage items;

  private final long[] lineCountsLeft;
  private final boolean[] lineListed;
  private FileCoverage itemCountsLeft;
  private boolean allItemsListed;

  private TestSplit(FileCoverage file) {
    lines = file.lines();
    items = itemsOf(file.withTests(List.of()));
    lineCountsLeft = new long[lines.size()];
    Arrays.setAll(lineCountsLeft, lines::count);
    lineListed = new boolean[lines.size()];
    itemCountsLeft = items;
  }

  static void of(FileCoverage file, BiConsumer<String, FileCoverage> records) {
    if (file.tests().isEmpty()) {
      records.accept("", file);
      return;
    }
    TestSplit split = new TestSplit(file);
    for (TestRun test : file.tests()) {
      records.accept(test.name(), split.take(test.toRecord(file.path())));
    }
    if (split.anyLeft()) {
      Lines left = file.lines().withCounts(split.lineCountsLeft);
      records.accept("", split.itemCountsLeft.toBuilder().lines(left).build());
    }
  }

  private static FileCoverage itemsOf(FileCoverage file) {
    return file.toBuilder()
        .lines(Lines.NONE)
        .countedBranches(file.branches())
        .talliedBranches(BranchTallies.NONE)
        .build();
  }

  private FileCoverage take(FileCoverage test) {
    FileCoverage own = itemsOf(test);
    itemCountsLeft = CountSubtraction.of(itemCountsLeft, own);
    // file - (file - test) has the test's counts, on the items of the file.
    FileCoverage counted = CountSubtraction.of(items, CountSubtraction.of(items, own));
    FileCoverage listed = listedBy(own, withUnevaluated(counted, own.countedBranches()));
    allItemsListed |= sizes(listed).equals(sizes(items));
    return listed.toBuilder().lines(takeLines(test.lines())).build();
  }

  private static FileCoverage withUnevaluated(FileCoverage file, Branches own) {
    Branches branches = file.countedBranches();
    int[] partners = ItemPairing.branches(branches, own);
    long[] counts = new long[partners.length];
    Arrays.setAll(
        counts,
        i ->
            partners[i] < 0 || own.count(partners[i]) == Branches.NOT_EVALUATED
                ? Branches.NOT_EVALUATED
                : branches.count(i));
    return file.toBuilder().countedBranches(branches.withCounts(counts)).build();
  }

  /** Branches of one line, and functions of one name, pair by rank, so they stay together. */
  private static FileCoverage listedBy(FileCoverage own, FileCoverage file) {
    Set<Integer> lines = new HashSet<>();
    own.countedBranches().forEach(branch -> lines.add(branch.line()));
    own.decisions().forEach(decision -> lines.add(decision.line()));
    Set<String> names = new HashSet<>();
    for (int partner : ItemPairing.functions(own.functions(), file.functions())) {
      if (partner >= 0) {
        names.add(file.functions().get(partner).name());
      }
    }
    return ItemRemoval.ofFunctions(
        ItemRemoval.ofBranches(file, line -> !lines.contains(line)),
        function -> !names.contains(function.name()));
  }

  private Lines takeLines(Lines own) {
    Lines.Builder checked = Lines.builder();
    for (int i = 0; i < own.size(); i++) {
      int row = lines.indexFrom(own.number(i));
      checked.add(own.number(i), own.count(i), lines.checksum(row));
      lineCountsLeft[row] = Math.max(0, lineCountsLeft[row] - own.count(i));
      lineListed[row] = true;
    }
    return checked.build();
  }

  private boolean anyLeft() {
    for (int row = 0; row < lineListed.length; row++) {
      if (!lineListed[row] || lineCountsLeft[row] > 0) {
        return true;
      }
    }
    return !allItemsListed
        || Arrays.stream(itemCountsLeft.counts()).anyMatch(count -> count > 0)
        || itemCountsLeft.decisions().stream().anyMatch(each -> each.ratio().covered() > 0);
  }

  private static List<Integer> sizes(FileCoverage file) {
    return List.of(file.countedBranches().size(), file.functions().size(), file.decisions().size());
  }
}
