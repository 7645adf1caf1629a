package dev.covbridge.internal.pipeline.repair;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import java.util.function.Consumer;

/**
 * Makes a report pass lcov 2.5's consistency checks, in both forms of tracefile. Lines never
 * change: functions, branches and decisions are made to agree with them.
 */
public final class ReportRepair {
  private ReportRepair() {}

  /** Returns the repaired report. If anything changed, the listener gets one note. */
  public static Report apply(Report report, Consumer<Diagnostic> listener) {
    RepairCounts counts = new RepairCounts();
    Report repaired = report.map(file -> repair(file, counts));
    if (counts.isEmpty()) {
      return report;
    }
    listener.accept(Diagnostic.of(Kind.REPAIRED, "repaired for genhtml: " + counts.describe()));
    return repaired;
  }

  private static FileCoverage repair(FileCoverage file, RepairCounts counts) {
    if (file.lines().size() == 0) {
      return file; // lcov skips such a file before it checks anything.
    }
    FileCoverage repaired = FunctionStartRepair.apply(file, counts);
    repaired = FunctionRepair.apply(repaired, counts);
    repaired = BranchRepair.apply(repaired, counts);
    return DecisionRepair.apply(repaired, counts);
  }
}
