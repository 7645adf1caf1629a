package dev.covbridge.internal.pipeline.read;

import dev.covbridge.internal.place.Anchor;
import dev.covbridge.internal.place.Checkout;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Ratio;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Tells whether two placed reports are of one run. The formats of a run list the same lines, but
 * each has its own idea of branches and functions. So those count only where both list them alike.
 */
final class SameRun {
  private final List<PlacedFile> first;
  private final List<PlacedFile> second;
  private final Checkout checkout;

  SameRun(PlacedReport first, PlacedReport second, Checkout checkout) {
    this.first = inPairingOrder(first);
    this.second = inPairingOrder(second);
    this.checkout = checkout;
  }

  boolean holds() {
    return allPairs(
        (a, b) ->
            isOneFile(a, b, checkout)
                && sameLines(a.file(), b.file())
                && sameBranches(a.file(), b.file())
                && sameFunctions(a.file(), b.file()));
  }

  boolean hasEqualPaths() {
    return allPairs((a, b) -> a.key().equals(b.key()));
  }

  private boolean allPairs(BiPredicate<PlacedFile, PlacedFile> test) {
    return first.size() == second.size()
        && IntStream.range(0, first.size()).allMatch(i -> test.test(first.get(i), second.get(i)));
  }

  /** Formats spell the start of a path differently, so files that look alike go by its end. */
  private static List<PlacedFile> inPairingOrder(PlacedReport report) {
    return report.files().stream()
        .filter(file -> file.file().lines().size() > 0)
        .sorted(
            Comparator.comparingLong(PlacedFile::fingerprint)
                .thenComparing(file -> new StringBuilder(file.path()).reverse().toString()))
        .toList();
  }

  /**
   * One path may also be the end of the other: where there are no sources to place them by, or
   * where a tool measured a copy in a build folder. Another project's file is another file.
   */
  static boolean isOneFile(PlacedFile a, PlacedFile b, Checkout checkout) {
    if (a.key().equals(b.key())) {
      return true;
    }
    Anchor rest = Anchor.between(checkout.shortest(a.path()), checkout.shortest(b.path()));
    if (!checkout.exists(a.path()) || !checkout.exists(b.path())) {
      Anchor spelled = Anchor.between(a.spellings().get(0), b.spellings().get(0));
      return isAnEnding(rest)
          || isAnEnding(spelled)
          || isAnEnding(Anchor.between(a.path(), b.path()));
    }
    return isAnEnding(rest) && !checkout.isProject(rest.prefix() + rest.folder());
  }

  private static boolean isAnEnding(Anchor rest) {
    return rest.prefix().matches("[./]*") || rest.folder().matches("[./]*");
  }

  private static boolean sameLines(FileCoverage a, FileCoverage b) {
    Lines own = a.lines();
    Lines other = b.lines();
    boolean bothCount = !a.isRanOrNot() && !b.isRanOrNot();
    return own.size() == other.size()
        && IntStream.range(0, own.size())
            .allMatch(
                i ->
                    own.number(i) == other.number(i)
                        && (bothCount
                            ? own.count(i) == other.count(i)
                            : (own.count(i) > 0) == (other.count(i) > 0)));
  }

  static boolean sameBranches(FileCoverage a, FileCoverage b) {
    BranchTallies own = a.branchesPerLine();
    BranchTallies other = b.branchesPerLine();
    for (int i = 0; i < own.size(); i++) {
      Ratio mine = own.ratioOf(own.line(i));
      Ratio theirs = other.ratioOf(own.line(i));
      if (mine.total() == theirs.total()
          && (mine.covered() != theirs.covered()
              || !sameTaken(a.countedBranches(), b.countedBranches(), own.line(i)))) {
        return false;
      }
    }
    return true;
  }

  /** Compares which branches were taken, if both reports have the same blocks on a line. */
  private static boolean sameTaken(Branches a, Branches b, int line) {
    int size = (int) a.ratioOf(line).total();
    int ownStart = a.indexFrom(line);
    int otherStart = b.indexFrom(line);
    boolean sameBlocks =
        size == b.ratioOf(line).total()
            && IntStream.range(0, size)
                .allMatch(i -> a.opensBlock(ownStart + i) == b.opensBlock(otherStart + i));
    return !sameBlocks || takenByPlace(a, ownStart, size).equals(takenByPlace(b, otherStart, size));
  }

  /** Tools list the blocks of a line in different orders, so only the places within them count. */
  private static List<Integer> takenByPlace(Branches branches, int start, int size) {
    return IntStream.range(start, start + size)
        .filter(i -> branches.count(i) > 0)
        .mapToObj(i -> branches.blockEnd(i) - i)
        .sorted()
        .toList();
  }

  private static boolean sameFunctions(FileCoverage a, FileCoverage b) {
    Map<Integer, Ratio> other = functionsByStart(b);
    return functionsByStart(a).entrySet().stream()
        .allMatch(
            own -> {
              Ratio theirs = other.getOrDefault(own.getKey(), own.getValue());
              return theirs.total() != own.getValue().total() || theirs.equals(own.getValue());
            });
  }

  private static Map<Integer, Ratio> functionsByStart(FileCoverage file) {
    Map<Integer, Ratio> byStart = new HashMap<>();
    for (FunctionCoverage function : file.functionsInAnyOrder()) {
      byStart.merge(function.startLine(), new Ratio(Long.signum(function.count()), 1), Ratio::plus);
    }
    return byStart;
  }
}
