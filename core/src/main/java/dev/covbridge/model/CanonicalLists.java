package dev.covbridge.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;

/** Brings a file's lists into the one form that makes equal data compare equal. */
final class CanonicalLists {
  private CanonicalLists() {}

  static List<FunctionCoverage> functions(List<FunctionCoverage> functions) {
    FunctionCoverage[] sorted = functions.toArray(new FunctionCoverage[0]);
    Arrays.sort(sorted, FunctionCoverage::compare);
    return distinct(sorted, CanonicalLists::areOneFunction, FunctionCoverage::plus);
  }

  /** Names of template instances differ only near their end, so their hashes are asked first. */
  private static boolean areOneFunction(FunctionCoverage a, FunctionCoverage b) {
    return a.startLine() == b.startLine()
        && a.name().hashCode() == b.name().hashCode()
        && a.name().equals(b.name());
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
    return distinct(
        sorted,
        (a, b) -> Exclusion.ORDER.compare(a, b) == 0,
        (a, b) -> a.hits() >= b.hits() ? a : b);
  }

  private static <T> List<T> distinct(T[] sorted, BiPredicate<T, T> same, BinaryOperator<T> join) {
    int size = 0;
    for (T item : sorted) {
      if (size > 0 && same.test(sorted[size - 1], item)) {
        sorted[size - 1] = join.apply(sorted[size - 1], item);
      } else {
        sorted[size++] = item;
      }
    }
    return List.of(Arrays.copyOf(sorted, size));
  }
}
