package dev.covbridge.merge;

import static java.util.Objects.requireNonNull;

import dev.covbridge.model.Counts;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sums the functions of one file by name, the nth of a name with the nth. As long as no record
 * repeats a name nothing is sorted, and adding a known function changes only a number.
 */
final class FunctionSum {
  private final Map<String, Slot> byName = new HashMap<>();
  private int records;

  private static final class Slot {
    @Nullable FunctionCoverage function;
    long count;

    /** The number of the last record that listed this name. */
    int record;

    /** The function of the same name that starts next. */
    @Nullable Slot next;

    void add(FunctionCoverage other) {
      if (function == null || addsMoreThanACount(other, function)) {
        function = function == null ? other : function.plus(other);
      }
      count = Counts.add(count, other.count());
    }

    Slot next() {
      if (next == null) {
        next = new Slot();
      }
      return next;
    }
  }

  void add(FileCoverage file) {
    List<FunctionCoverage> functions = file.functionsInAnyOrder();
    Slot[] slots = new Slot[functions.size()];
    records++;
    for (int i = 0; i < slots.length; i++) {
      slots[i] = slotOf(functions.get(i));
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

  List<FunctionCoverage> result() {
    List<FunctionCoverage> functions = new ArrayList<>(byName.size());
    for (Slot first : byName.values()) {
      for (Slot slot = first; slot != null; slot = slot.next) {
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
              function.name(), (name, before) -> before == null ? slotOf(function) : before.next())
          .add(function);
    }
  }

  private Slot slotOf(FunctionCoverage function) {
    return byName.computeIfAbsent(function.name(), name -> new Slot());
  }

  private static boolean addsMoreThanACount(FunctionCoverage other, FunctionCoverage known) {
    return other.startLine() < known.startLine()
        || !other.regions().isEmpty()
        || other.endLine().orElse(0) > known.endLine().orElse(0)
        || !(other.readableName().equals(other.name())
            || other.readableName().equals(known.readableName()));
  }
}
