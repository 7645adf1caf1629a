package dev.covbridge.html;

import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Ratio;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shows the MC/DC decisions of a line, condition by condition. */
final class DecisionNotes {
  private final Markup html;
  private final Map<Integer, List<Decision>> byLine = new HashMap<>();
  private final Map<String, String> readableNames = new HashMap<>();

  DecisionNotes(Markup html, FileCoverage file) {
    this.html = html;
    for (Decision decision : file.decisions()) {
      byLine.computeIfAbsent(decision.line(), line -> new ArrayList<>()).add(decision);
    }
    if (!byLine.isEmpty()) {
      file.functions()
          .forEach(function -> readableNames.put(function.name(), function.readableName()));
    }
  }

  boolean missesAny(int line) {
    return !byLine.isEmpty() && ratioOf(line).missed() > 0;
  }

  void write(int line) throws IOException {
    List<Decision> decisions = byLine.get(line);
    if (decisions == null) {
      return;
    }
    Ratio ratio = ratioOf(line);
    boolean missed = ratio.missed() > 0;
    // A template has one decision for each instance, too many to unfold unasked.
    html.open("details", "class", "mcdc", "open", missed && decisions.size() == 1 ? "open" : "");
    html.leaf("summary", "MC/DC " + NumberText.of(ratio), "class", missed ? "chip no" : "chip yes");
    for (Decision decision : decisions) {
      html.open("div", "class", "decision");
      if (decisions.size() > 1 && decision.function().isPresent()) {
        String name = decision.function().get();
        html.leaf("p", "In " + readableNames.getOrDefault(name, name));
      }
      int number = 1;
      for (Condition condition : decision.conditions()) {
        condition(number++, condition);
      }
      if (!decision.testVectors().isEmpty()) {
        html.open("p")
            .text("Evaluated as ")
            .leaf("samp", String.join(", ", decision.testVectors()))
            .end();
      }
      html.end();
    }
    html.end();
  }

  private void condition(int number, Condition condition) throws IOException {
    String name = "C" + number + (condition.label().isEmpty() ? "" : " " + condition.label());
    String state = condition.isCovered() ? "covered" : "not covered";
    String style = condition.isCovered() ? "chip yes" : "chip no";
    if (condition.isUnreachable()) {
      state = "constant or unreachable";
      style = "chip off";
    } else if (!condition.isCovered() && condition.ratio().covered() > 0) {
      state = condition.trueCount() > 0 ? "not covered when false" : "not covered when true";
    }
    html.leaf("span", name + ": " + state, "class", style);
  }

  private Ratio ratioOf(int line) {
    Ratio sum = Ratio.NONE;
    for (Decision decision : byLine.getOrDefault(line, List.of())) {
      sum = sum.plus(decision.ratio());
    }
    return sum;
  }
}
