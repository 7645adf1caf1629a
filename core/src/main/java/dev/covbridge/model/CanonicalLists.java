package dev.covbridge.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Brings a file's lists into the one form that makes equal data compare equal. */
final class CanonicalLists {
  private CanonicalLists() {}

  static List<FunctionCoverage> functions(List<FunctionCoverage> functions) {
    FunctionCoverage[] sorted = functions.toArray(new FunctionCoverage[0]);
    Arrays.sort(sorted, (a, b) -> Integer.compare(a.startLine(), b.startLine()));
    for (int from = 0, to = 0; from < sorted.length; from = to) {
      while (to < sorted.length && sorted[to].startLine() == sorted[from].startLine()) {
        to++;
      }
      if (to - from > 1) {
        sortByName(sorted, from, to);
      }
    }
    return distinct(sorted, CanonicalLists::areOneFunction, FunctionCoverage::plus);
  }

  /**
   * The names of a template's instances differ only near their end, and bytes compare eight at a
   * time.
   */
  private static void sortByName(FunctionCoverage[] functions, int from, int to) {
    Named[] named = new Named[to - from];
    Arrays.setAll(named, i -> new Named(functions[from + i]));
    Arrays.sort(named);
    for (int i = from; i < to; i++) {
      functions[i] = named[i - from].function;
    }
  }

  private static final class Named implements Comparable<Named> {
    final FunctionCoverage function;

    /** The name as Latin-1, or null if it may have characters beyond that. */
    final byte @Nullable [] bytes;

    Named(FunctionCoverage function) {
      this.function = function;
      byte[] latin = function.name().getBytes(ISO_8859_1);
      bytes = hasQuestionMark(latin) ? null : latin;
    }

    private static boolean hasQuestionMark(byte[] text) {
      for (byte b : text) {
        if (b == '?') {
          return true;
        }
      }
      return false;
    }

    @Override
    public int compareTo(Named other) {
      return bytes == null || other.bytes == null
          ? function.name().compareTo(other.function.name())
          : Arrays.compareUnsigned(bytes, other.bytes);
    }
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
