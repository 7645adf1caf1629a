package dev.covbridge.internal.helper.items;

import static java.util.Objects.requireNonNullElse;

import dev.covbridge.internal.helper.lists.SortedLists;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FunctionCoverage;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * Finds the same item in another record of a file. Each method returns, for every item of the first
 * argument, the index of its partner in the second, or -1.
 */
public final class ItemPairing {
  private ItemPairing() {}

  /**
   * Pairs the nth function of a name with the nth, since compilers disagree on the start line
   * itself. Anonymous functions pair by where they start.
   */
  public static int[] functions(List<FunctionCoverage> own, List<FunctionCoverage> others) {
    int[] partners = byName(own, others);
    List<Integer> mine = AnonymousFunctions.rowsIn(own);
    List<Integer> theirs = AnonymousFunctions.rowsIn(others);
    if (!mine.isEmpty() && !theirs.isEmpty()) {
      int[] byStart =
          AnonymousFunctions.partners(
              mine.stream().map(own::get).toList(), theirs.stream().map(others::get).toList());
      for (int i = 0; i < byStart.length; i++) {
        partners[mine.get(i)] = byStart[i] < 0 ? -1 : theirs.get(byStart[i]);
      }
    }
    return partners;
  }

  private static int[] byName(List<FunctionCoverage> own, List<FunctionCoverage> others) {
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
          && (other.statedClassName().equals(own.get(i).statedClassName())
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

  /** Pairs branches by their columns if both have those, and otherwise by position. */
  public static int[] branches(Branches own, Branches others) {
    if (!hasColumns(own) || !hasColumns(others)) {
      return branchesByPosition(own, others);
    }
    List<BlockPlace> mine = BlockPlace.byColumn(own, 0, own.size());
    List<BlockPlace> theirs = BlockPlace.byColumn(others, 0, others.size());
    int[] blocks = SortedLists.partners(mine, theirs, BlockPlace.BY_COLUMN);
    int[] partners = new int[own.size()];
    for (int i = 0; i < blocks.length; i++) {
      for (int k = 0; k < mine.get(i).size(); k++) {
        partners[mine.get(i).row() + k] = blocks[i] < 0 ? -1 : theirs.get(blocks[i]).row() + k;
      }
    }
    return partners;
  }

  private static boolean hasColumns(Branches branches) {
    return IntStream.range(0, branches.size()).allMatch(i -> branches.column(i).isPresent());
  }

  /** Pairs branches by their block's line, size and rank, then by position. */
  public static int[] branchesByPosition(Branches own, Branches others) {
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
