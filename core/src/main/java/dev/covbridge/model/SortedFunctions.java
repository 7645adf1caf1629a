package dev.covbridge.model;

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

  SortedFunctions(List<FunctionCoverage> added) {
    functions = List.copyOf(added);
    sorted = added.size() < 2;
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
