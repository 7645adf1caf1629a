package dev.covbridge.internal.helper.lists;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;

/** Matches the items of two lists that are sorted by one order. Equal items are matched by rank. */
public final class SortedLists {
  private SortedLists() {}

  /** Returns, for every item of {@code own}, the index of its partner in {@code others}, or -1. */
  public static <T> int[] partners(List<T> own, List<T> others, Comparator<T> order) {
    int[] partners = new int[own.size()];
    int j = 0;
    for (int i = 0; i < partners.length; i++) {
      while (j < others.size() && order.compare(others.get(j), own.get(i)) < 0) {
        j++;
      }
      partners[i] = j < others.size() && order.compare(others.get(j), own.get(i)) == 0 ? j++ : -1;
    }
    return partners;
  }

  /**
   * Returns the items of both lists in order, with each pair of partners made one by {@code join}.
   */
  public static <T> List<T> merge(
      List<T> a, List<T> b, Comparator<T> order, BinaryOperator<T> join) {
    if (a.isEmpty() || b.isEmpty()) {
      return a.isEmpty() ? b : a;
    }
    List<T> merged = new ArrayList<>(a);
    int[] partners = partners(b, a, order);
    for (int j = 0; j < partners.length; j++) {
      if (partners[j] < 0) {
        merged.add(b.get(j));
      } else {
        merged.set(partners[j], join.apply(a.get(partners[j]), b.get(j)));
      }
    }
    if (merged.size() > a.size()) {
      merged.sort(order);
    }
    return List.copyOf(merged);
  }
}
