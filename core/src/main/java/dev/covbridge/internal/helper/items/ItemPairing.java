package dev.covbridge.internal.helper.items;

import static java.util.Objects.requireNonNullElse;

import dev.covbridge.model.Branches;
import dev.covbridge.model.FunctionCoverage;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/**
 * Finds the same item in another record of a file. Each method returns, for every item of the first
 * argument, the index of its partner in the second, or -1.
 */
public final class ItemPairing {
  private ItemPairing() {}

  /** Pairs the nth function of a name with the nth: compilers disagree on the start line itself. */
  public static int[] functions(List<FunctionCoverage> own, List<FunctionCoverage> others) {
    Map<String, Integer> unpaired = new HashMap<>(2 * others.size());
    int[] nextOfName = new int[others.size()];
    for (int i = others.size() - 1; i >= 0; i--) {
      nextOfName[i] = requireNonNullElse(unpaired.put(others.get(i).name(), i), -1);
    }
    int[] partners = new int[own.size()];
    for (int i = 0; i < partners.length; i++) {
      partners[i] = unpaired.getOrDefault(own.get(i).name(), -1);
      if (partners[i] >= 0) {
        unpaired.put(own.get(i).name(), nextOfName[partners[i]]);
      }
    }
    if (MethodName.anyIn(own) && MethodName.anyIn(others)) {
      pairByClass(own, others, partners);
    }
    return partners;
  }

  /**
   * Parts namesakes of different classes, and pairs methods of which only one name has the class.
   */
  private static void pairByClass(
      List<FunctionCoverage> own, List<FunctionCoverage> others, int[] partners) {
    BitSet taken = new BitSet();
    for (int i = 0; i < partners.length; i++) {
      FunctionCoverage other = partners[i] < 0 ? null : others.get(partners[i]);
      if (other != null
          && (other.className().equals(own.get(i).className())
              || other.startLine() == own.get(i).startLine())) {
        taken.set(partners[i]);
      } else {
        partners[i] = -1;
      }
    }
    Map<String, Queue<Integer>> free = new HashMap<>();
    for (int j = taken.nextClearBit(0); j < others.size(); j = taken.nextClearBit(j + 1)) {
      free.computeIfAbsent(MethodName.of(others.get(j)).full(), name -> new ArrayDeque<>()).add(j);
    }
    for (int i = 0; i < partners.length; i++) {
      Queue<Integer> namesakes =
          partners[i] < 0 ? free.get(MethodName.of(own.get(i)).full()) : null;
      if (namesakes != null && !namesakes.isEmpty()) {
        partners[i] = namesakes.remove();
      }
    }
  }

  /** Pairs branches by their block's line, size and rank, then by position. */
  public static int[] branches(Branches own, Branches others) {
    int[] partners = new int[own.size()];
    int j = 0;
    for (int i = 0; i < partners.length; ) {
      int line = own.line(i);
      int size = own.blockEnd(i) - i;
      if (j < others.size() && others.line(j) < line) {
        j = others.indexFrom(line);
      }
      int otherSize = 0;
      while (j < others.size()
          && others.line(j) == line
          && (otherSize = others.blockEnd(j) - j) < size) {
        j += otherSize;
      }
      for (int end = i + size; i < end; i++) {
        partners[i] = otherSize == size ? j++ : -1;
      }
    }
    return partners;
  }
}
