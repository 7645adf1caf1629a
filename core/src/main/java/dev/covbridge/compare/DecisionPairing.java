package dev.covbridge.compare;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.covbridge.model.Decision;
import dev.covbridge.model.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds the same MC/DC decision in another record of a file. */
final class DecisionPairing {
  private DecisionPairing() {}

  /**
   * Returns each decision's partner: that of its line, size and rank. An lcov tracefile has one
   * decision for all instances of a template, which is then the partner of them all.
   */
  static List<Optional<Decision>> partners(List<Decision> own, List<Decision> others) {
    SortedMap<Decision, List<Decision>> theirs = byLineAndSize(others);
    List<Optional<Decision>> partners = new ArrayList<>(own.size());
    for (List<Decision> mine : byLineAndSize(own).values()) {
      List<Decision> rivals = theirs.getOrDefault(mine.get(0), List.of());
      List<Decision> places = sumsByPlace(mine);
      boolean summedThere = hasNoPlaces(rivals) && rivals.size() == places.size();
      boolean summedHere = hasNoPlaces(mine) && mine.size() == sumsByPlace(rivals).size();
      List<Decision> ranked = summedHere ? sumsByPlace(rivals) : rivals;
      List<Optional<Span>> spans = places.stream().map(Decision::span).toList();
      for (int i = 0; i < mine.size(); i++) {
        int rank =
            summedThere && mine.get(i).span().isPresent() ? spans.indexOf(mine.get(i).span()) : i;
        partners.add(rank < ranked.size() ? Optional.of(ranked.get(rank)) : Optional.empty());
      }
    }
    return partners;
  }

  private static SortedMap<Decision, List<Decision>> byLineAndSize(List<Decision> decisions) {
    return decisions.stream()
        .collect(groupingBy(decision -> decision, () -> new TreeMap<>(Decision.ORDER), toList()));
  }

  private static boolean hasNoPlaces(List<Decision> decisions) {
    return decisions.stream().allMatch(decision -> decision.span().isEmpty());
  }

  /** Sums the decisions that lie at one place. Each without a place stays by itself. */
  private static List<Decision> sumsByPlace(List<Decision> decisions) {
    Map<Object, Decision> sums = new LinkedHashMap<>();
    for (Decision decision : decisions) {
      sums.merge(
          decision.span().isPresent() ? decision.span() : sums.size(), decision, Decision::plus);
    }
    return List.copyOf(sums.values());
  }
}
