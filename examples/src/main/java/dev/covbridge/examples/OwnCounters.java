package dev.covbridge.examples;

import dev.covbridge.Covbridge;
import dev.covbridge.compare.Comparison;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Report;
import java.io.IOException;
import java.util.OptionalLong;

/** Builds reports from a tool's own counters, as an interpreter or a fuzzer would. */
public final class OwnCounters {
  private OwnCounters() {}

  /** Records one run of a script of four lines, of which line 2 is a comment. */
  private static Report run(int... executed) {
    FileCoverage.Builder file = FileCoverage.builder("game.lua");
    for (int line : new int[] {1, 3, 4}) {
      file.addLine(line, 0); // Tracked, whether or not it runs.
    }
    for (int line : executed) {
      file.addLine(line, 1); // Counts add up.
    }
    return Report.of(file.build());
  }

  /** Prints what two runs covered. */
  public static void main(String[] args) throws IOException {
    Report first = run(1, 3, 3);
    Report both = Merger.merge(first, run(1, 4));

    FileCoverage file = first.file("game.lua").orElseThrow();
    OptionalLong comment = file.lineCount(2); // Empty: not tracked.
    OptionalLong missed = file.lineCount(4); // 0: tracked, and did not run.
    Lines newlyCovered = Comparison.of(first, both).gained("game.lua");

    System.out.println("line 2 tracked: " + comment.isPresent());
    System.out.println("line 4 ran: " + missed.orElseThrow());
    System.out.println("newly covered: " + newlyCovered.ranges());
    Covbridge.writer().write(both, "lcov", System.out);
  }
}
