package dev.covbridge.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Counts functions, and what llvm-cov counts once for all instances of a function. */
final class InstanceTotals {
  private InstanceTotals() {}

  static List<List<FunctionCoverage>> group(List<FunctionCoverage> functions) {
    Map<Long, List<FunctionCoverage>> groups = new LinkedHashMap<>();
    for (FunctionCoverage function : functions) {
      long place = ((long) function.startLine() << 32) + function.startColumn().orElse(0);
      groups
          .computeIfAbsent(
              function.hasKnownStart() ? place : -1L - groups.size(), key -> new ArrayList<>())
          .add(function);
    }
    return groups.values().stream().map(List::copyOf).toList();
  }

  static Ratio called(List<FunctionCoverage> functions) {
    int called = 0;
    for (FunctionCoverage function : functions) {
      called += function.count() > 0 ? 1 : 0;
    }
    return new Ratio(called, functions.size());
  }

  static Ratio regions(List<FunctionCoverage> functions) {
    for (FunctionCoverage function : functions) {
      if (!function.regions().isEmpty()) {
        return sumOfBest(functions, instance -> code(instance.regions()));
      }
    }
    return Ratio.NONE;
  }

  static Ratio mcdc(List<FunctionCoverage> functions, List<Decision> decisions) {
    if (decisions.isEmpty()) {
      return Ratio.NONE;
    }
    Map<String, Ratio> byOwner = new HashMap<>();
    for (Decision decision : decisions) {
      if (!decision.isInMacro()) {
        byOwner.merge(decision.function().orElse(""), decision.ratio(), Ratio::plus);
      }
    }
    Ratio sum =
        sumOfBest(functions, f -> Objects.requireNonNullElse(byOwner.remove(f.name()), Ratio.NONE));
    // What is left belongs to no function of this file, and counts as it is.
    return byOwner.values().stream().reduce(sum, Ratio::plus);
  }

  static Ratio sumOfBest(
      List<FunctionCoverage> functions, Function<FunctionCoverage, Ratio> ratioOf) {
    Ratio sum = Ratio.NONE;
    for (List<FunctionCoverage> group : group(functions)) {
      long covered = 0;
      long total = 0;
      for (FunctionCoverage instance : group) {
        Ratio ratio = ratioOf.apply(instance);
        covered = Math.max(covered, ratio.covered());
        total = Math.max(total, ratio.total());
      }
      sum = sum.plus(new Ratio(covered, total));
    }
    return sum;
  }

  private static Ratio code(List<Region> regions) {
    long covered = 0;
    long total = 0;
    for (Region region : regions) {
      if (region.kind() == Region.Kind.CODE) {
        total++;
        covered += region.count() > 0 ? 1 : 0;
      } else if (!region.children().isEmpty()) {
        Ratio inner = code(region.children());
        covered += inner.covered();
        total += inner.total();
      }
    }
    return new Ratio(covered, total);
  }
}
