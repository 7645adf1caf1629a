package dev.covbridge.merge;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Producer;

/**
 * Notices when branches of a file were paired by position although the records may be of different
 * builds: one does not name its producer, and they do not all list the same lines.
 */
final class BuildSigns {
  private boolean anyUnknown;
  private boolean linesDiffer;
  private long linesHash;
  private long branches;

  void add(FileCoverage file) {
    if (file.countedBranches().size() == 0 || file.isStandIn()) {
      return;
    }
    if (!linesDiffer) {
      long hash = hash(file.lines());
      linesDiffer = branches > 0 && hash != linesHash;
      linesHash = hash;
    }
    anyUnknown |= file.producer().equals(Producer.UNKNOWN);
    branches += file.countedBranches().size();
  }

  /** Tells whether the merge of all records may have paired branches of several builds. */
  boolean suggestSeveral(FileCoverage merged) {
    return anyUnknown
        && linesDiffer
        && branches > merged.countedBranches().size()
        && !merged.producer().has(Producer.Trait.VARYING_BRANCHES);
  }

  private static long hash(Lines lines) {
    long hash = 0;
    for (int i = 0; i < lines.size(); i++) {
      hash = 1_000_003 * hash + lines.number(i);
    }
    return hash;
  }
}
