package dev.covbridge.format;

import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.model.FileCoverage;

/**
 * Something beyond which lines ran that a report can say and a format may be unable to hold. Later
 * versions may add constants, so a format should answer {@link Support#NONE} for unknown ones.
 */
public enum Feature {
  /** Functions with their first line and count. */
  FUNCTIONS("function", "functions"),
  /** The last line of a function. */
  FUNCTION_ENDS("function end line", "function end lines"),
  /** A readable name beside the mangled one. */
  READABLE_NAMES("readable name", "readable names"),
  /** How many branches a line has, and how many were taken. */
  BRANCHES("branch", "branches"),
  /** How often each branch was taken. */
  BRANCH_COUNTS("branch count", "branch counts"),
  /** Which of a line's branches belong together. */
  BRANCH_BLOCKS("branch grouping", "branch groupings"),
  /** Whether a branch that was not taken was reached at all. */
  NOT_EVALUATED("never-evaluated mark", "never-evaluated marks"),
  /** Whether a branch is a throw or a fall-through. */
  BRANCH_FLAGS("throw or fall-through flag", "throw or fall-through flags"),
  /** The producer's text for a branch or a condition. */
  LABELS("branch or condition label", "branch or condition labels"),
  /** Branches and conditions that are listed but not counted. */
  UNREACHABLE("unreachable branch or condition", "unreachable branches or conditions"),
  /** llvm-cov's regions, with the columns and function ends that follow from them. */
  REGIONS("region", "regions"),
  /** MC/DC conditions. */
  MCDC("MC/DC condition", "MC/DC conditions"),
  /** The ways in which an MC/DC decision was evaluated. */
  TEST_VECTORS("MC/DC test vector", "MC/DC test vectors"),
  /** Checksums of source lines. */
  CHECKSUMS("line checksum", "line checksums"),
  /** The version of a source file. */
  VERSIONS("source version", "source versions"),
  /** Files for which nothing was measured. */
  EMPTY_FILES("file without data", "files without data"),
  /** How often a line ran, where that is more than once. See {@link Format#holdsHitCounts()}. */
  HIT_COUNTS("hit count", "hit counts"),
  /** Regions that belong to no function. See {@link Format#holdsStatements()}. */
  STATEMENTS("statement", "statements");

  private final String one;
  private final String many;

  Feature(String one, String many) {
    this.one = one;
    this.many = many;
  }

  /** Returns what its items are called, such as {@code line checksums}. */
  public String label() {
    return many;
  }

  /** Returns so many items in words, such as {@code 1 region}. */
  public String describe(long items) {
    return Words.count(items, one, many);
  }

  /** Returns how many items of it a file has, which a format without it would lose. */
  public long countIn(FileCoverage file) {
    return FeatureCounts.of(this, file);
  }

  /** Returns how much of it a format holds. Ask this, and not {@link Format#support} directly. */
  public Support supportIn(Format format) {
    return switch (this) {
      case HIT_COUNTS -> format.holdsHitCounts() ? Support.FULL : Support.NONE;
      case STATEMENTS -> format.holdsStatements() ? Support.FULL : Support.NONE;
      default -> format.support(this);
    };
  }
}
