package dev.covbridge.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;

/** Brings a file's lists into the one form that makes equal data compare equal. */
final class Canonical {
  private Canonical() {}

  static List<FunctionCoverage> functions(List<FunctionCoverage> functions) {
    if (ascend(functions)) {
      return List.copyOf(functions);
    }
    FunctionCoverage[] sorted = functions.toArray(new FunctionCoverage[0]);
    Arrays.sort(sorted, FunctionCoverage::compare);
    return distinct(sorted, FunctionCoverage::compare, FunctionCoverage::plus);
  }

  private static boolean ascend(List<FunctionCoverage> functions) {
    for (int i = 1; i < functions.size(); i++) {
      if (FunctionCoverage.compare(functions.get(i - 1), functions.get(i)) >= 0) {
        return false;
      }
    }
    return true;
  }

  static List<Decision> decisions(List<Decision> decisions) {
    return decisions.isEmpty() ? List.of() : decisions.stream().sorted(Decision.ORDER).toList();
  }

  static List<Exclusion> exclusions(List<Exclusion> exclusions) {
    if (exclusions.isEmpty()) {
      return List.of();
    }
    Exclusion[] sorted = exclusions.toArray(new Exclusion[0]);
    Arrays.sort(sorted, Exclusion.ORDER);
    return distinct(sorted, Exclusion.ORDER, (a, b) -> a.hits() >= b.hits() ? a : b);
  }

  private static <T> List<T> distinct(T[] sorted, Comparator<T> order, BinaryOperator<T> join) {
    int size = 0;
    for (T item : sorted) {
      if (size > 0 && order.compare(sorted[size - 1], item) == 0) {
        sorted[size - 1] = join.apply(sorted[size - 1], item);
      } else {
        sorted[size++] = item;
      }
    }
    return List.of(Arrays.copyOf(sorted, size));
  }
}
