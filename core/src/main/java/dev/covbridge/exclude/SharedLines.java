package dev.covbridge.exclude;

import dev.covbridge.internal.helper.code.Language;
import dev.covbridge.internal.helper.items.LineSet;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Span;
import dev.covbridge.model.Statements;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An excluded line takes what starts on it. But some items only happen to start there, and have
 * more code that no rule names. This class keeps those.
 */
final class SharedLines {
  private static final Pattern NO_STATEMENT = Pattern.compile("[\\s{}(),;]*");
  private static final Comparator<FunctionCoverage> BY_IDENTITY =
      Comparator.comparingInt(FunctionCoverage::startLine).thenComparing(FunctionCoverage::name);

  private final Optional<SourceLines> source;
  private final Set<FunctionCoverage> spared;

  /** Takes the functions that enclose one which is excluded by name. */
  SharedLines(Optional<SourceLines> source, Collection<FunctionCoverage> spared) {
    this.source = source;
    this.spared = new TreeSet<>(BY_IDENTITY);
    this.spared.addAll(spared);
  }

  /** Tells whether a function encloses another one that starts on the same line. */
  static boolean encloses(FunctionCoverage outer, FunctionCoverage inner) {
    int longer =
        outer.endLine().isPresent() && inner.endLine().isPresent()
            ? outer.endLine().getAsInt() - inner.endLine().getAsInt()
            : 0;
    return longer != 0
        ? longer > 0
        : (inner.anonymousAt().isPresent() && outer.anonymousAt().isEmpty())
            || inner.readableName().startsWith(outer.readableName() + "::");
  }

  /** Returns {@code rest}, which is {@code file} without some lines, with those items put back. */
  FileCoverage restore(FileCoverage file, FileCoverage rest, LineSet excluded) {
    FileCoverage.Builder restored = withBlocks(file, rest, excluded).toBuilder();
    Set<Integer> lambdaLines =
        file.functions().stream()
            .filter(function -> function.anonymousAt().isPresent())
            .map(FunctionCoverage::startLine)
            .collect(Collectors.toSet());
    for (FunctionCoverage function : file.functions()) {
      int start = function.startLine();
      // If the first line was removed earlier, a lambda on it went too, so assume that it had one.
      boolean shared = lambdaLines.contains(start) || file.lineCount(start).isEmpty();
      if (function.hasKnownStart()
          && excluded.contains(start)
          && (spared.contains(function) || (shared && goesOn(function, file.lines(), excluded)))) {
        restored.addFunction(function);
      }
    }
    return restored.build();
  }

  /** As {@link #restore}, for blocks of statements only. */
  FileCoverage withBlocks(FileCoverage file, FileCoverage rest, LineSet excluded) {
    if (source.isEmpty() || source.get().language() != Language.GO) {
      return rest;
    }
    Statements blocks = file.statements();
    int[] left = blocks.partnersIn(rest.statements());
    return rest.toBuilder()
        .statements(
            blocks.select(i -> left[i] >= 0 || goesOn(blocks.span(i), excluded, source.get())))
        .build();
  }

  /**
   * A method that starts on its first statement shares that line with a lambda in the statement.
   */
  private static boolean goesOn(FunctionCoverage method, Lines lines, LineSet excluded) {
    return method.anonymousAt().isEmpty()
        && IntStream.range(lines.indexFrom(method.startLine()), lines.size())
            .limit(method.lineTotal().orElse(0))
            .anyMatch(row -> !excluded.contains(lines.number(row)));
  }

  /** A block of Go has one count for all its statements, and goes only if they all do. */
  private static boolean goesOn(Span block, LineSet excluded, SourceLines source) {
    for (int line = block.startLine(); line <= Math.min(block.endLine(), source.size()); line++) {
      if (!excluded.contains(line)) {
        String code = source.withoutComments(line);
        int end = line == block.endLine() ? block.endColumn() - 1 : code.length();
        if (!NO_STATEMENT
            .matcher(code)
            .region(0, Math.max(0, Math.min(end, code.length())))
            .matches()) {
          return true;
        }
      }
    }
    return false;
  }
}
