package dev.covbridge.merge;

import static java.util.Objects.requireNonNull;

import dev.covbridge.internal.helper.items.MethodName;
import dev.covbridge.model.FunctionCoverage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sums the functions of a file whose reports, like Cobertura's, put methods in classes. One report
 * may name a method with its class and another without. Each spelling is summed by itself and they
 * are joined at the end, so that the order of the records does not matter.
 */
final class MethodSum {
  /** The spellings that say most come first, and give a joined method its name. */
  private static final Comparator<MethodName> MOST_EXACT_FIRST =
      Comparator.comparing((MethodName name) -> !name.qualified())
          .thenComparing(name -> name.className().isEmpty())
          .thenComparing(MethodName::className)
          .thenComparing(MethodName::member);

  /** For each spelling, its functions by start line. */
  private final SortedMap<MethodName, List<FunctionCoverage>> bySpelling =
      new TreeMap<>(MOST_EXACT_FIRST);

  void add(List<FunctionCoverage> functions) {
    functions.stream()
        .collect(Collectors.groupingBy(MethodName::of))
        .forEach((name, same) -> bySpelling.merge(name, same, MethodSum::byRank));
  }

  /** Returns the sum, together with the functions of records that state no class. */
  List<FunctionCoverage> resultWith(List<FunctionCoverage> classless) {
    if (bySpelling.isEmpty()) {
      return classless;
    }
    MethodSum all = new MethodSum();
    all.bySpelling.putAll(bySpelling);
    all.add(
        classless.stream().sorted(Comparator.comparingInt(FunctionCoverage::startLine)).toList());
    return all.join();
  }

  private List<FunctionCoverage> join() {
    Map<MethodName, List<FunctionCoverage>> methods = new HashMap<>();
    Map<String, MethodName> byFullName = new HashMap<>();
    Map<String, List<MethodName>> byMember = new HashMap<>();
    bySpelling.forEach(
        (name, functions) -> {
          MethodName known =
              Optional.ofNullable(byFullName.get(name.full()))
                  .or(() -> sameMethod(name, byMember.getOrDefault(name.member(), List.of())))
                  .orElse(name);
          if (known.equals(name)) {
            byFullName.put(name.full(), name);
            byMember.computeIfAbsent(name.member(), member -> new ArrayList<>(1)).add(name);
          }
          methods.merge(known, functions, MethodSum::byRank);
        });
    List<FunctionCoverage> joined = new ArrayList<>();
    methods.forEach(
        (name, functions) -> {
          boolean needsClass =
              name.qualified() || byMember.getOrDefault(name.member(), List.of()).size() > 1;
          String text = needsClass ? name.full() : name.member();
          functions.forEach(
              function ->
                  joined.add(
                      (function.name().equals(text) ? function : function.withName(text))
                          .withClassName(name.className())));
        });
    return joined;
  }

  /**
   * Tools name classes differently, or not at all, so a shared first line also makes one method.
   */
  private Optional<MethodName> sameMethod(MethodName name, List<MethodName> namesakes) {
    return namesakes.stream()
        .filter(other -> !name.qualified() && firstLine(other) == firstLine(name))
        .findFirst()
        .or(
            () ->
                namesakes.stream()
                    .filter(other -> name.className().isEmpty() && !other.qualified())
                    .findFirst());
  }

  private int firstLine(MethodName name) {
    return requireNonNull(bySpelling.get(name)).get(0).startLine();
  }

  private static List<FunctionCoverage> byRank(List<FunctionCoverage> a, List<FunctionCoverage> b) {
    return IntStream.range(0, Math.max(a.size(), b.size()))
        .mapToObj(
            i -> i >= a.size() ? b.get(i) : i >= b.size() ? a.get(i) : a.get(i).plus(b.get(i)))
        .toList();
  }
}
