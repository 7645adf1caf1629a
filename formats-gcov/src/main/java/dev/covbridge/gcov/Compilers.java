package dev.covbridge.gcov;

import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Counts;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Producer;

/** The two compilers whose counts come in gcov's formats. They order branches differently. */
final class Compilers {
  static final Producer GCC = Producer.of("GCC");
  static final Producer CLANG = Producer.of("clang --coverage");

  private Compilers() {}

  /**
   * Tells the compiler by the flags of a file's branches. GCC says of each condition that ran which
   * way falls through, and {@code llvm-cov gcov} never does. Neither flags a {@code switch}.
   */
  static Producer byFlags(Lines lines, Branches branches) {
    for (int i = 0; i < branches.size(); i++) {
      if (branches.has(i, BranchFlag.FALLTHROUGH) || branches.has(i, BranchFlag.THROW)) {
        return GCC;
      }
    }
    for (int i = 0; i < branches.size(); i = branches.blockEnd(i)) {
      if (isConditionThatRan(branches, i, lines.countOf(branches.line(i)).orElse(Long.MAX_VALUE))) {
        return CLANG;
      }
    }
    return Producer.UNKNOWN;
  }

  /** A switch has more than two ways, and each of its runs evaluates all and takes one. */
  private static boolean isConditionThatRan(Branches branches, int first, long runs) {
    int end = branches.blockEnd(first);
    long taken = 0;
    boolean allEvaluated = true;
    for (int i = first; i < end; i++) {
      taken = Counts.add(taken, Math.max(0, branches.count(i)));
      allEvaluated &= branches.count(i) != Branches.NOT_EVALUATED;
    }
    return taken > 0 && (end - first == 2 || !allEvaluated || taken > runs);
  }
}
