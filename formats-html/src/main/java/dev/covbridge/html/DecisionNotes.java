package dev.covbridge.html;

import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.Ratio;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shows each MC/DC decision of a line as a table: a row for a condition, a column for a vector. */
final class DecisionNotes implements LineNotes {
  private final Markup html;
  private final Map<Integer, List<Decision>> byLine = new HashMap<>();
  private final DecisionConditions conditions;
  private final ConditionText text;
  private final Map<String, String> readableNames;

  /** Takes the readable names of the functions that the decisions may belong to. */
  DecisionNotes(
      Markup html,
      List<Decision> decisions,
      Map<Integer, List<ConditionSite>> sites,
      ConditionText text,
      Map<String, String> readableNames) {
    this.html = html;
    this.text = text;
    this.readableNames = readableNames;
    conditions = new DecisionConditions(decisions, sites);
    for (Decision decision : decisions) {
      byLine.computeIfAbsent(decision.line(), line -> new ArrayList<>()).add(decision);
    }
  }

  @Override
  public boolean missesAny(int line) {
    return !byLine.isEmpty() && ratioOf(line).missed() > 0;
  }

  @Override
  public void write(int line) throws IOException {
    List<Decision> decisions = byLine.get(line);
    if (decisions == null) {
      return;
    }
    Ratio ratio = ratioOf(line);
    boolean missed = ratio.missed() > 0;
    // A template has one decision for each instance, too many to unfold unasked.
    html.open("details", "class", "mcdc", "open", missed && decisions.size() == 1 ? "open" : "");
    html.leaf("summary", "MC/DC " + NumberText.of(ratio), "class", missed ? "chip no" : "chip yes");
    html.open("div");
    for (Decision decision : decisions) {
      if (decisions.size() > 1 && decision.function().isPresent()) {
        String name = decision.function().get();
        html.leaf("p", "In " + readableNames.getOrDefault(name, name));
      }
      table(decision);
    }
    html.end().end();
  }

  private void table(Decision decision) throws IOException {
    List<String> vectors = decision.testVectors();
    int size = decision.conditions().size();
    Map<Integer, ConditionSite> found = conditions.of(decision);
    html.open("table", "class", "decision");
    if (!vectors.isEmpty()) {
      html.open("tr").leaf("th", "Condition", "colspan", "2");
      html.leaf("th", "Test vectors", "colspan", Integer.toString(vectors.size())).end();
    }
    for (int i = 0; i < size; i++) {
      Condition condition = decision.conditions().get(i);
      ConditionSite site = found.get(i);
      html.open("tr").open("td");
      if (!condition.label().isEmpty()) {
        html.leaf("samp", condition.label());
      } else if (site != null) {
        text.write(List.of(site));
      }
      html.end().open("td");
      state(i + 1, condition);
      html.end();
      values(vectors, i);
    }
    if (!vectors.isEmpty()) {
      html.open("tr", "class", "result").leaf("th", "Result", "colspan", "2");
      values(vectors, size + 1);
    }
    html.endLine();
  }

  /** Ends a row with each vector's value at an index. */
  private void values(List<String> vectors, int index) throws IOException {
    for (String vector : vectors) {
      html.leaf("td", vector.substring(index, index + 1));
    }
    html.end();
  }

  private void state(int number, Condition condition) throws IOException {
    String state = condition.isCovered() ? "covered" : "not covered";
    String style = condition.isCovered() ? "chip yes" : "chip no";
    if (condition.isUnreachable()) {
      state = "constant or unreachable";
      style = "chip off";
    } else if (!condition.isCovered() && condition.ratio().covered() > 0) {
      state = condition.trueCount() > 0 ? "not covered when false" : "not covered when true";
    }
    html.leaf("span", "C" + number + ": " + state, "class", style);
  }

  private Ratio ratioOf(int line) {
    Ratio sum = Ratio.NONE;
    for (Decision decision : byLine.getOrDefault(line, List.of())) {
      sum = sum.plus(decision.ratio());
    }
    return sum;
  }
}
