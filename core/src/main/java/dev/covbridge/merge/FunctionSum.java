package dev.covbridge.merge;

import static java.util.Objects.requireNonNull;

import dev.covbridge.model.Counts;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import java.util.ArrayList;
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
  private final Slot beforeFirst = new Slot("");
  private int records;

  private static final class Slot {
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
    long count;

    /** The number of the last record that listed this name. */
    int record;

    Slot(String name) {
      this.name = name;
    }

    void add(FunctionCoverage other) {
      if (function == null
          || other.startLine() != startLine
          || other.hasKnownStart() != startKnown
          || saysMoreThanACount(other, function)) {
        function = function == null ? other : function.plus(other);
        startLine = function.startLine();
        startKnown = function.hasKnownStart();
      }
      count = Counts.add(count, other.count());
    }

    Slot namesake() {
      if (namesake == null) {
        namesake = new Slot(name);
      }
      return namesake;
    }
  }

  void add(FileCoverage file) {
    List<FunctionCoverage> functions = file.functionsInAnyOrder();
    Slot[] slots = new Slot[functions.size()];
    records++;
    for (int i = 0; i < slots.length; i++) {
      slots[i] = slotAfter(i == 0 ? beforeFirst : slots[i - 1], functions.get(i).name());
      if (slots[i].record == records) {
        addByRank(file.functions());
        return;
      }
      slots[i].record = records;
    }
    for (int i = 0; i < slots.length; i++) {
      slots[i].add(functions.get(i));
    }
  }

  /** Returns the sums in the order in which their names first came, which is close to sorted. */
  List<FunctionCoverage> result() {
    List<FunctionCoverage> functions = new ArrayList<>(byName.size());
    for (Slot first : byName.values()) {
      for (Slot slot = first; slot != null; slot = slot.namesake) {
        functions.add(requireNonNull(slot.function).withCount(slot.count));
      }
    }
    return functions;
  }

  private void addByRank(List<FunctionCoverage> sorted) {
    Map<String, Slot> previous = new HashMap<>();
    for (FunctionCoverage function : sorted) {
      previous
          .compute(
              function.name(),
              (name, before) ->
                  before == null ? byName.computeIfAbsent(name, Slot::new) : before.namesake())
          .add(function);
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
      slot = new Slot(name);
      slot.successor = previous.successor;
      byName.put(name, slot);
    }
    slot.name = name;
    previous.successor = slot;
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
