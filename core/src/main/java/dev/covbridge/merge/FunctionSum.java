package dev.covbridge.merge;

import static java.util.Objects.requireNonNull;

import dev.covbridge.model.Counts;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sums the functions of one file by name. Where a record lists a name twice, its second is added to
 * the second of other records. Otherwise nothing is sorted, and adding a known function changes
 * only a number.
 */
final class FunctionSum {
  /** A record may lack some functions, so this many are tried before the table is asked. */
  private static final int LOOK_AHEAD = 4;

  private final Map<String, Slot> byName = new LinkedHashMap<>();
  private final Slot beforeFirst = new Slot("", -1);
  private int slots;
  private int records;

  /**
   * The count of each slot. Threads take turns at a sum, and what one writes the next must fetch
   * from it. So all that changes with every record lies in these arrays, close together.
   */
  private long[] counts = new long[4];

  /** For each slot, the number of the last record that listed its name. */
  private int[] lastRecords = new int[4];

  private static final class Slot {
    final int index;

    /** The latest instance of the name, since comparing two instances takes long. */
    String name;

    /**
     * The slot that came next in earlier records. Records list their functions in much the same
     * order.
     */
    Slot successor = this;

    /** The function of the same name that starts next. */
    @Nullable Slot namesake;

    @Nullable FunctionCoverage function;

    /** Copies from the function, which is then rarely fetched from memory. */
    int startLine;

    boolean startKnown;

    Slot(String name, int index) {
      this.name = name;
      this.index = index;
    }

    /** Takes all that a function says but its count. */
    void describe(FunctionCoverage other) {
      if (function == null
          || other.startLine() != startLine
          || other.hasKnownStart() != startKnown
          || saysMoreThanACount(other, function)) {
        function = function == null ? other : function.plus(other);
        startLine = function.startLine();
        startKnown = function.hasKnownStart();
      }
    }
  }

  void add(FileCoverage file) {
    List<FunctionCoverage> functions = file.functionsInAnyOrder();
    Slot[] found = new Slot[functions.size()];
    records++;
    for (int i = 0; i < found.length; i++) {
      found[i] = slotAfter(i == 0 ? beforeFirst : found[i - 1], functions.get(i).name());
      if (lastRecords[found[i].index] == records) {
        addByRank(file.functions());
        return;
      }
      lastRecords[found[i].index] = records;
    }
    for (int i = 0; i < found.length; i++) {
      add(found[i], functions.get(i));
    }
  }

  private void add(Slot slot, FunctionCoverage function) {
    slot.describe(function);
    counts[slot.index] = Counts.add(counts[slot.index], function.count());
  }

  private Slot newSlot(String name) {
    if (slots == counts.length) {
      counts = Arrays.copyOf(counts, 2 * slots);
      lastRecords = Arrays.copyOf(lastRecords, 2 * slots);
    }
    return new Slot(name, slots++);
  }

  /** Returns the sums in the order in which their names first came, which is close to sorted. */
  List<FunctionCoverage> result() {
    List<FunctionCoverage> functions = new ArrayList<>(byName.size());
    for (Slot first : byName.values()) {
      for (Slot slot = first; slot != null; slot = slot.namesake) {
        functions.add(requireNonNull(slot.function).withCount(counts[slot.index]));
      }
    }
    return functions;
  }

  private void addByRank(List<FunctionCoverage> sorted) {
    Map<String, Slot> previous = new HashMap<>();
    for (FunctionCoverage function : sorted) {
      String name = function.name();
      Slot before = previous.get(name);
      if (before != null && before.namesake == null) {
        before.namesake = newSlot(name);
      }
      Slot slot =
          before == null
              ? byName.computeIfAbsent(name, this::newSlot)
              : requireNonNull(before.namesake);
      previous.put(name, slot);
      add(slot, function);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Another instance of the name only takes the longer way.
  private Slot slotAfter(Slot previous, String name) {
    Slot slot = previous;
    for (int tried = 0; tried < LOOK_AHEAD; tried++) {
      slot = slot.successor;
      if (slot.name == name) {
        return slot;
      }
    }
    slot = byName.get(name);
    if (slot == null) {
      // Many names come only once, so a new one is not expected again until it has come twice.
      slot = newSlot(name);
      slot.successor = previous.successor;
      byName.put(name, slot);
    } else {
      slot.name = name;
      previous.successor = slot;
    }
    return slot;
  }

  private static boolean saysMoreThanACount(FunctionCoverage other, FunctionCoverage known) {
    return !other.regions().isEmpty()
        || (other.lineTotal().isPresent() && !other.lineTotal().equals(known.lineTotal()))
        || (other.endLine().isPresent() && !other.endLine().equals(known.endLine()))
        || !(other.statedReadableName().equals(other.name())
            || other.statedReadableName().equals(known.statedReadableName()));
  }
}
