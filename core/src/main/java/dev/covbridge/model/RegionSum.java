package dev.covbridge.model;

import java.util.ArrayList;
import java.util.List;

/** Adds the regions of two records of one function. */
final class RegionSum {
  private RegionSum() {}

  static List<Region> of(List<Region> a, List<Region> b) {
    if (a.isEmpty() || b.isEmpty()) {
      return a.isEmpty() ? b : a;
    }
    List<Region> sum = new ArrayList<>(a.size());
    int i = 0;
    int j = 0;
    while (i < a.size() && j < b.size()) {
      int order = Region.ORDER.compare(a.get(i), b.get(j));
      sum.add(order < 0 ? a.get(i++) : order > 0 ? b.get(j++) : plus(a.get(i++), b.get(j++)));
    }
    sum.addAll(a.subList(i, a.size()));
    sum.addAll(b.subList(j, b.size()));
    return List.copyOf(sum);
  }

  private static Region plus(Region a, Region b) {
    return a.withCounts(
            Counts.add(a.count(), b.count()), Counts.add(a.falseCount(), b.falseCount()))
        .withChildren(of(a.children(), b.children()));
  }
}
