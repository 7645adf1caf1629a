package dev.covbridge.format;

import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Metric;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Counts the items of each {@link Feature} in a file. */
final class FeatureCounts {
  private FeatureCounts() {}

  static long of(Feature feature, FileCoverage file) {
    Branches branches = file.countedBranches();
    Lines lines = file.lines();
    return switch (feature) {
      case FUNCTIONS -> file.functions().size();
      case FUNCTION_ENDS -> functions(file, f -> f.endLine().isPresent() && f.regions().isEmpty());
      case READABLE_NAMES -> functions(file, f -> !f.statedReadableName().equals(f.name()));
      case BRANCHES -> file.total(Metric.BRANCHES).total();
      case BRANCH_COUNTS -> exactCounts(branches);
      case BRANCH_BLOCKS -> furtherBlocks(branches);
      case NOT_EVALUATED -> notEvaluated(branches);
      case BRANCH_FLAGS -> flagged(branches, BranchFlag.THROW, BranchFlag.FALLTHROUGH);
      case LABELS -> labelled(branches) + conditions(file, c -> !c.label().isEmpty());
      case UNREACHABLE ->
          flagged(branches, BranchFlag.UNREACHABLE, BranchFlag.UNREACHABLE)
              + unreachableOutcomes(file);
      case REGIONS -> file.total(Metric.REGIONS).total() - file.statements().ratio().total();
      case STATEMENTS -> file.statements().ratio().total();
      case MCDC -> conditions(file);
      case TEST_VECTORS -> testVectors(file);
      case CHECKSUMS ->
          lines.hasChecksums() ? rows(lines.size(), i -> !lines.checksum(i).isEmpty()) : 0;
      case HIT_COUNTS -> file.isRanOrNot() ? 0 : hitCounts(file);
      case VERSIONS -> file.version().isPresent() ? 1 : 0;
      case EMPTY_FILES -> lines.size() == 0 && file.totals().isEmpty() ? 1 : 0;
    };
  }

  // Branches have loops of their own: every output counts them, and a lambda per row is slow.

  private static long exactCounts(Branches branches) {
    long count = 0;
    for (int i = 0; i < branches.size(); i++) {
      if (branches.count(i) > 0 && !branches.has(i, BranchFlag.ESTIMATED)) {
        count++;
      }
    }
    return count;
  }

  private static long furtherBlocks(Branches branches) {
    long count = 0;
    for (int i = 1; i < branches.size(); i++) {
      if (branches.opensBlock(i) && branches.line(i - 1) == branches.line(i)) {
        count++;
      }
    }
    return count;
  }

  private static long notEvaluated(Branches branches) {
    long count = 0;
    for (int i = 0; i < branches.size(); i++) {
      if (branches.count(i) == Branches.NOT_EVALUATED) {
        count++;
      }
    }
    return count;
  }

  private static long flagged(Branches branches, BranchFlag either, BranchFlag or) {
    long count = 0;
    for (int i = 0; i < branches.size(); i++) {
      if (branches.has(i, either) || branches.has(i, or)) {
        count++;
      }
    }
    return count;
  }

  private static long labelled(Branches branches) {
    long count = 0;
    for (int i = 0; i < branches.size(); i++) {
      if (!branches.label(i).isEmpty()) {
        count++;
      }
    }
    return count;
  }

  /** Those of the lines; or, where no line ran twice, those of the functions. */
  private static long hitCounts(FileCoverage file) {
    long lines = rows(file.lines().size(), i -> file.lines().count(i) > 1);
    return lines > 0 ? lines : functions(file, function -> function.count() > 1);
  }

  /** As the totals count them, but a condition is one whether or not its outcomes are apart. */
  private static long conditions(FileCoverage file) {
    long all = conditions(file, c -> true);
    long counted =
        all == 0 || conditions(file, Condition::hasOutcomes) > 0
            ? 0
            : file.total(Metric.MCDC).total();
    return counted > 0 ? counted : all;
  }

  /** llvm-cov's constant conditions follow from its regions, and go where those go. */
  private static long unreachableOutcomes(FileCoverage file) {
    return conditions(file, c -> c.isUnreachable() && c.hasOutcomes());
  }

  private static long conditions(FileCoverage file, Predicate<Condition> test) {
    long count = 0;
    for (Decision decision : file.decisions()) {
      count += rows(decision.conditions().size(), i -> test.test(decision.conditions().get(i)));
    }
    return count;
  }

  private static long testVectors(FileCoverage file) {
    long count = 0;
    for (Decision decision : file.decisions()) {
      count += decision.testVectors().size();
    }
    return count;
  }

  private static long functions(FileCoverage file, Predicate<FunctionCoverage> test) {
    long count = 0;
    for (FunctionCoverage function : file.functions()) {
      count += test.test(function) ? 1 : 0;
    }
    return count;
  }

  private static long rows(int size, IntPredicate test) {
    long count = 0;
    for (int i = 0; i < size; i++) {
      count += test.test(i) ? 1 : 0;
    }
    return count;
  }
}
