package dev.covbridge.merge;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import java.util.function.Consumer;

/**
 * Notices when c8's branches merge to a lower bound. c8 makes a one-way branch of each of V8's
 * blocks, but lists a block only where its count differs from that of the code around it. So a
 * record may have run a block that it does not list.
 */
final class V8Blocks {
  private int fewestListed = Integer.MAX_VALUE;

  void add(FileCoverage record) {
    Branches branches = record.countedBranches();
    boolean oneWay = record.statements().size() > 0 && branches.size() > 0;
    for (int i = 0; oneWay && i < branches.size(); i++) {
      oneWay = branches.opensBlock(i);
    }
    if (oneWay) {
      fewestListed = Math.min(fewestListed, branches.size());
    }
  }

  void noteLowerBound(FileCoverage merged, Consumer<Diagnostic> listener) {
    if (fewestListed < merged.countedBranches().size()) {
      listener.accept(
          Diagnostic.of(
              Kind.LOWER_BOUND,
              Position.of(merged.path()),
              "branch coverage is a lower bound: merged inputs list different blocks, as c8's do"));
    }
  }
}
