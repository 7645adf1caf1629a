package dev.covbridge.html;

import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Ratio;
import java.io.IOException;

/**
 * Shows each branch of a line as a chip, block by block.
 *
 * @param pairsAreConditions false for Istanbul's, which may also be the operands of {@code ||}
 */
record BranchNotes(Markup html, Branches all, boolean pairsAreConditions) {
  /** More branches than this fold away behind their total. */
  private static final int MOST_IN_VIEW = 6;

  boolean missesAny(int line) {
    return all.ratioOf(line).missed() > 0;
  }

  void write(int line) throws IOException {
    int first = all.indexFrom(line);
    if (first == all.size() || all.line(first) != line) {
      return;
    }
    int end = all.lineEnd(first);
    boolean folded = end - first > MOST_IN_VIEW;
    if (folded) {
      Ratio taken = all.ratioOf(line);
      html.open("details", "class", "many");
      html.leaf(
          "summary",
          NumberText.of(taken) + " branches taken",
          "class",
          taken.missed() > 0 ? "chip no" : "chip yes");
    }
    html.open("div", "class", "branches");
    for (int row = first; row < end; ) {
      row = block(row);
    }
    html.end();
    if (folded) {
      html.end();
    }
  }

  /** Writes the block that starts at a row, and returns the row after it. */
  private int block(int first) throws IOException {
    int end = all.blockEnd(first);
    int column = all.column(first).orElse(0);
    html.open("span", "class", "block", "title", column > 0 ? "Condition at column " + column : "");
    // A pair with a column is one of llvm-cov's conditions: true, then false.
    boolean condition = pairsAreConditions && column > 0 && end - first == 2;
    for (int row = first; row < end; row++) {
      String outcome = row == first ? "T" : "F";
      chip(row, condition && all.label(row).isEmpty() ? outcome : all.label(row));
    }
    html.end();
    return end;
  }

  private void chip(int row, String name) throws IOException {
    long count = all.count(row);
    String style = count > 0 ? "chip yes" : count == 0 ? "chip no" : "chip never";
    String text = count > 0 ? "taken" : count == 0 ? "not taken" : "never evaluated";
    if (count > 0 && !all.has(row, BranchFlag.ESTIMATED)) {
      text += " " + NumberText.exact(count);
    }
    if (all.has(row, BranchFlag.UNREACHABLE)) {
      style = "chip off";
      text = count > 0 ? "unreachable, " + text : "unreachable";
    }
    String label = name.isEmpty() ? "" : name + ": ";
    html.leaf(
        "span",
        label + text + (all.has(row, BranchFlag.THROW) ? " (throw)" : ""),
        "class",
        style,
        "title",
        all.has(row, BranchFlag.FALLTHROUGH) ? "Falls through" : "");
  }
}
