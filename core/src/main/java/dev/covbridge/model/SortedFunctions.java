package dev.covbridge.model;

import dev.covbridge.internal.helper.lists.FrozenList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * A file's functions, sorted when they are first asked for. Most records are merged at once and
 * never need that, and the instances of a template have long names that differ only near their end.
 */
final class SortedFunctions {
  static final SortedFunctions NONE = new SortedFunctions(List.of());

  /** As they were added, until {@link #sorted} replaces them. */
  private volatile List<FunctionCoverage> functions;

  private volatile boolean sorted;

  SortedFunctions(Collection<FunctionCoverage> added) {
    functions = added.size() < 2 ? List.copyOf(added) : FrozenList.copyOf(added);
    sorted = added.size() < 2;
  }

  /** Returns the functions in order, with the counts that start at an offset. */
  SortedFunctions withCounts(long[] counts, int offset) {
    FunctionCoverage[] recounted = inOrder().toArray(new FunctionCoverage[0]);
    for (int i = 0; i < recounted.length; i++) {
      recounted[i] = recounted[i].withCount(counts[offset + i]);
    }
    SortedFunctions result = new SortedFunctions(Arrays.asList(recounted));
    result.sorted = true;
    return result;
  }

  /** Tells whether {@code other} differs from these functions in its counts at most. */
  boolean sameShape(SortedFunctions other) {
    List<FunctionCoverage> own = inOrder();
    List<FunctionCoverage> others = other.inOrder();
    boolean same = own.size() == others.size();
    for (int i = 0; same && i < own.size(); i++) {
      same = own.get(i).sameShape(others.get(i));
    }
    return same;
  }

  List<FunctionCoverage> inAnyOrder() {
    return functions;
  }

  /** Two threads may both sort; they get equal lists. */
  List<FunctionCoverage> inOrder() {
    if (!sorted) {
      functions = CanonicalLists.functions(functions);
      sorted = true;
    }
    return functions;
  }
}
