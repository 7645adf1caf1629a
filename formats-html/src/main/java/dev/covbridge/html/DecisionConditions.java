package dev.covbridge.html;

import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.Region;
import dev.covbridge.model.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Finds the conditions of a file's MC/DC decisions among its regions, since a decision lists none.
 */
final class DecisionConditions {
  private final Map<Integer, List<ConditionSite>> sites;
  private final NavigableSet<Span> decisions = new TreeSet<>();
  private final Map<Span, List<ConditionSite>> found = new HashMap<>();
  private final NavigableSet<Integer> lines;

  DecisionConditions(List<Decision> all, Map<Integer, List<ConditionSite>> sites) {
    this.sites = sites;
    lines = new TreeSet<>(all.isEmpty() ? List.of() : sites.keySet());
    for (Decision decision : all) {
      decision.span().ifPresent(decisions::add);
    }
  }

  /** Returns the sites of a decision's conditions by their index; none unless all are found. */
  Map<Integer, ConditionSite> of(Decision decision) {
    List<ConditionSite> inside =
        decision.span().map(span -> found.computeIfAbsent(span, this::inside)).orElse(List.of());
    List<Condition> conditions = decision.conditions();
    List<Integer> indexes = new ArrayList<>();
    for (int i = 0; i < conditions.size(); i++) {
      // Up to LLVM 19, a constant condition has no region.
      if (inside.size() == conditions.size() || !conditions.get(i).isUnreachable()) {
        indexes.add(i);
      }
    }
    Map<Integer, ConditionSite> byIndex = new HashMap<>();
    if (indexes.size() == inside.size()) {
      for (int i = 0; i < inside.size(); i++) {
        byIndex.put(indexes.get(i), inside.get(i));
      }
    }
    return byIndex;
  }

  /** Returns the conditions within a decision, but for those of a decision nested in it. */
  private List<ConditionSite> inside(Span decision) {
    List<Span> nested = new ArrayList<>();
    for (Span other : decisions.tailSet(decision)) {
      if (!decision.encloses(other)) {
        break;
      }
      if (!other.equals(decision)) {
        nested.add(other);
      }
    }
    List<ConditionSite> inside = new ArrayList<>();
    for (int line : lines.tailSet(decision.startLine())) {
      if (line > decision.endLine()) {
        break;
      }
      for (ConditionSite site : sites.getOrDefault(line, List.of())) {
        if (site.condition().kind() == Region.Kind.CONDITION
            && decision.encloses(site.place())
            && !anyEncloses(nested, site.place())) {
          inside.add(site);
        }
      }
    }
    return inListedOrder(ConditionSite.distinct(inside));
  }

  private static boolean anyEncloses(List<Span> spans, Span inner) {
    for (Span span : spans) {
      if (span.encloses(inner)) {
        return true;
      }
    }
    return false;
  }

  /**
   * llvm-cov lists the first condition, and then the others by how deep in macros they lie. So of
   * {@code a && BIG(b) && c}, the second is {@code c}.
   */
  private static List<ConditionSite> inListedOrder(List<ConditionSite> inSourceOrder) {
    List<ConditionSite> listed = new ArrayList<>(inSourceOrder);
    if (listed.size() > 2) {
      listed.subList(1, listed.size()).sort(Comparator.comparingInt(site -> site.uses().size()));
    }
    return listed;
  }
}
