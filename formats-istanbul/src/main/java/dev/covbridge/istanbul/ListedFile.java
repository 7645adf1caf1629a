package dev.covbridge.istanbul;

import dev.covbridge.model.Span;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** One file as the JSON lists it: places and counts apart, which their IDs pair. */
final class ListedFile {
  /** IDs are numbers, and a line's branches keep their order however the keys were sorted. */
  private static final Comparator<String> BY_NUMBER =
      (a, b) -> a.length() != b.length() ? a.length() - b.length() : a.compareTo(b);

  /** A function's name, which may be empty, and where it lies. */
  record Declaration(String name, int line, int column, int endLine) {}

  /**
   * Where a block of branches starts. The column is 0 where it is not known.
   *
   * @param skipped the places in the block of the branches that are marked as skipped
   */
  record BranchStart(int line, int column, Set<Integer> skipped) {}

  String path;
  boolean hasStatementMap;
  boolean hasSourceMap;

  /** Whether a branch has a type such as {@code if}. c8 calls each of its own {@code branch}. */
  boolean hasTypedBranch;

  /** Whether a negative or null count became 0. */
  boolean hadNegativeCount;

  /** Whether a count was a fraction or too large. */
  boolean hadInexactCount;

  final Map<String, Span> statements = new HashMap<>();
  final Map<String, Declaration> functions = new HashMap<>();
  final Map<String, BranchStart> branches = new HashMap<>();
  final Map<String, Long> statementCounts = new TreeMap<>(BY_NUMBER);
  final Map<String, Long> functionCounts = new TreeMap<>(BY_NUMBER);
  final Map<String, long[]> branchCounts = new TreeMap<>(BY_NUMBER);

  /** What Istanbul 0.4 marks with {@code "skip": true}, for a comment {@code istanbul ignore}. */
  final Set<String> skippedStatements = new HashSet<>();

  final Set<String> skippedFunctions = new HashSet<>();

  ListedFile(String path) {
    this.path = path;
  }

  boolean hasSkippedItems() {
    return !skippedStatements.isEmpty()
        || !skippedFunctions.isEmpty()
        || branches.values().stream().anyMatch(block -> !block.skipped().isEmpty());
  }
}
