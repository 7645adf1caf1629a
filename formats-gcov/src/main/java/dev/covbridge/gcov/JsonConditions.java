package dev.covbridge.gcov;

import dev.covbridge.model.Condition;
import dev.covbridge.support.json.JsonCursor;
import dev.covbridge.support.scan.ImpliedItemLimit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads a line's {@code conditions}. Each is a decision that lists the terms not shown to matter.
 */
final class JsonConditions {
  private JsonConditions() {}

  static List<List<Condition>> read(JsonCursor json, SourceRecord source, ImpliedItemLimit implied)
      throws IOException {
    List<List<Condition>> decisions = new ArrayList<>();
    json.enterArray("the conditions");
    while (json.nextElement()) {
      int size = 0;
      Set<Integer> notTrue = Set.of();
      Set<Integer> notFalse = Set.of();
      json.enterObject("a condition");
      for (String key = json.nextKey(); key != null; key = json.nextKey()) {
        switch (key) {
          case "count" -> size = Math.max(0, json.integer("a number of outcomes") / 2);
          case "not_covered_true" -> notTrue = terms(json);
          case "not_covered_false" -> notFalse = terms(json);
          default -> json.skip();
        }
      }
      source.checkWidth(size, json.line());
      implied.listed(1);
      implied.implied(size, json.line());
      decisions.add(outcomes(size, notTrue, notFalse));
    }
    return decisions;
  }

  /** Returns so many conditions, each outcome covered unless its index is listed. */
  static List<Condition> outcomes(int size, Set<Integer> notTrue, Set<Integer> notFalse) {
    List<Condition> conditions = new ArrayList<>(size);
    for (int term = 0; term < size; term++) {
      conditions.add(
          Condition.ofOutcomes(notTrue.contains(term) ? 0 : 1, notFalse.contains(term) ? 0 : 1));
    }
    return conditions;
  }

  static Set<Integer> terms(JsonCursor json) throws IOException {
    Set<Integer> terms = new HashSet<>();
    json.enterArray("the terms");
    while (json.nextElement()) {
      terms.add(json.integer("a term's index"));
    }
    return terms;
  }
}
