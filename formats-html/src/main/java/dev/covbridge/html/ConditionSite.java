package dev.covbridge.html;

import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Region;
import dev.covbridge.model.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A condition of one function instance, at a place where llvm-cov may list it. A macro's condition
 * has two such places: the macro's use and its definition.
 *
 * @param uses the macro uses that lead from this place to the condition, outermost first
 * @param inDefinition whether this place lies in a macro's definition
 */
record ConditionSite(
    FunctionCoverage function, List<Span> uses, Region condition, boolean inDefinition) {
  /** Returns the text at this place: the condition, or the name of the macro. */
  Span place() {
    return uses.isEmpty() ? condition.span() : uses.get(0);
  }

  /** Returns the uses and then the condition, which is the same for all of its instances. */
  List<Span> path() {
    List<Span> path = new ArrayList<>(uses);
    path.add(condition.span());
    return path;
  }

  /** Orders paths as the source reads once its macros are expanded. */
  static int compare(List<Span> a, List<Span> b) {
    for (int i = 0; i < a.size() && i < b.size(); i++) {
      int order = a.get(i).compareTo(b.get(i));
      if (order != 0) {
        return order;
      }
    }
    return a.size() - b.size();
  }

  /** Returns one site of each condition among {@code sites}, in the order of the source. */
  static List<ConditionSite> distinct(List<ConditionSite> sites) {
    if (sites.size() < 2) {
      return sites;
    }
    SortedMap<List<Span>, ConditionSite> byPath = new TreeMap<>(ConditionSite::compare);
    for (ConditionSite site : sites) {
      byPath.putIfAbsent(site.path(), site);
    }
    return List.copyOf(byPath.values());
  }
}
