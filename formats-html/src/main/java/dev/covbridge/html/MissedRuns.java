package dev.covbridge.html;

import dev.covbridge.html.SourceRows.Line;
import dev.covbridge.html.SourceRows.State;

/**
 * Finds the rows at which the keys stop: each line that partly ran, and the first of each run of
 * missed lines. A line without a count does not end a run.
 */
final class MissedRuns {
  private boolean inRun;

  /** Takes the next row, and tells whether the keys stop there. */
  boolean stopsAt(Line line) {
    boolean missed = line.state() == State.MISS;
    boolean continues = inRun && (missed || line.count().isEmpty());
    inRun = missed || continues;
    return !continues && (missed || line.state() == State.PARTIAL);
  }

  /** Ends the current run, if there is one. */
  void end() {
    inRun = false;
  }
}
