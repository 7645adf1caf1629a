package dev.covbridge.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lines and branches of each function of one file. Immutable.
 *
 * <pre>{@code
 * FunctionSpans spans = FunctionSpans.of(file);
 * for (FunctionCoverage function : file.functions()) {
 *   spans.totalsOf(function).ifPresent(totals -> System.out.println(totals.lines()));
 * }
 * }</pre>
 *
 * <p>A function's lines are known where the report states its end, or states how many lines it has
 * and those can be found. A function inside it keeps its own lines, but for its first, which both
 * have. Reports count by line, so functions that share one, as the instances of a template do,
 * share its figures. But nothing is covered in a function that was never called.
 */
public final class FunctionSpans {
  private final List<FunctionCoverage> functions;
  private final Lines lines;
  private final BranchTallies branches;

  /**
   * For each line on which functions start, how many lines they have if all are lambdas; else 0.
   */
  private final NavigableMap<Integer, Integer> starts = new TreeMap<>();

  /** For each line on which functions start, the ends that the report states. */
  private final NavigableMap<Integer, NavigableSet<Integer>> ends = new TreeMap<>();

  private FunctionSpans(FileCoverage file) {
    functions = file.functions();
    lines = file.lines();
    branches = file.branchesPerLine();
    for (FunctionCoverage function : functions) {
      int start = function.startLine();
      starts.merge(start, lambdaLines(function), (a, b) -> a == 0 || b == 0 ? 0 : Math.max(a, b));
      function
          .endLine()
          .ifPresent(end -> ends.computeIfAbsent(start, line -> new TreeSet<>()).add(end));
    }
  }

  /** Returns the spans of a file's functions. This reads them all, so keep the result. */
  public static FunctionSpans of(FileCoverage file) {
    return new FunctionSpans(file);
  }

  /** Returns the functions that start on a line whose number passes the test. */
  public List<FunctionCoverage> startingOn(IntPredicate number) {
    return functions.stream().filter(f -> f.hasKnownStart() && number.test(f.startLine())).toList();
  }

  /**
   * Returns the functions whose span holds a line, outermost first, by their {@link #likelyEnd}.
   */
  public List<FunctionCoverage> around(int line) {
    return startingOn(start -> start <= line).stream()
        .filter(f -> likelyEnd(f) >= line)
        .sorted(
            Comparator.comparingInt(FunctionCoverage::startLine)
                .thenComparingInt(f -> -likelyEnd(f)))
        .toList();
  }

  /** Returns a function's own instrumented lines, or nothing where they are not known. */
  public Optional<Lines> linesOf(FunctionCoverage function) {
    return ownLines(function)
        .map(
            own ->
                function.count() > 0
                    ? own.lines()
                    : own.lines().withCounts(new long[own.lines().size()]));
  }

  /**
   * Returns the totals of a function's own lines and branches, and of itself as one function; or
   * nothing where its lines are not known.
   */
  public Optional<Totals> totalsOf(FunctionCoverage function) {
    int called = Long.signum(function.count());
    return ownLines(function)
        .map(
            own ->
                Totals.NONE
                    .with(Metric.LINES, times(called, own.lines().ratio()))
                    .with(Metric.BRANCHES, times(called, own.branches()))
                    .with(Metric.FUNCTIONS, new Ratio(called, 1)));
  }

  private static Ratio times(int called, Ratio ratio) {
    return new Ratio(called * ratio.covered(), ratio.total());
  }

  private record Own(Lines lines, Ratio branches) {}

  private Optional<Own> ownLines(FunctionCoverage function) {
    if (!function.hasKnownStart()) {
      return Optional.empty();
    }
    int start = function.startLine();
    int end = likelyEnd(function);
    if (function.endLine().isPresent()) {
      return Optional.of(without(nested(start, end), start, end));
    }
    // A lambda's first line may or may not be its method's too. The stated total tells which.
    return function.lineTotal().isEmpty()
        ? Optional.empty()
        : Stream.of(true, false)
            .map(shared -> without(lambdas(start, end, shared), start, end))
            .filter(own -> own.lines().size() == function.lineTotal().getAsInt())
            .findFirst();
  }

  /** Returns the lines that only the functions inside a span have, by their start. */
  private List<LineRange> nested(int start, int end) {
    List<LineRange> nested = new ArrayList<>();
    ends.subMap(start, true, end, true)
        .forEach(
            (first, lasts) -> {
              Integer last = first == start ? lasts.lower(end) : lasts.floor(end);
              if (last != null && last > first) {
                nested.add(new LineRange(first + 1, last));
              }
            });
    return nested;
  }

  private List<LineRange> lambdas(int start, int end, boolean firstLinesAreShared) {
    List<LineRange> lambdas = new ArrayList<>();
    starts
        .subMap(start, false, end, true)
        .forEach(
            (first, total) -> {
              int from = lines.indexFrom(first) + (firstLinesAreShared ? 1 : 0);
              int to = (int) Math.min(lines.size(), (long) lines.indexFrom(first) + total);
              if (from < to) {
                lambdas.add(new LineRange(lines.number(from), lines.number(to - 1)));
              }
            });
    return lambdas;
  }

  /** Returns what lies in a span and in none of some gaps, which are given by their start. */
  private Own without(List<LineRange> gaps, int start, int end) {
    Lines.Builder own = Lines.builder();
    Ratio ownBranches = Ratio.NONE;
    long from = start;
    for (int i = 0; i <= gaps.size() && from <= end; i++) {
      int to = i < gaps.size() ? gaps.get(i).first() - 1 : end;
      for (int row = lines.indexFrom((int) from);
          row < lines.size() && lines.number(row) <= to;
          row++) {
        own.add(lines.number(row), lines.count(row), lines.checksum(row));
      }
      ownBranches = ownBranches.plus(branches.ratioFrom((int) from, to));
      from = i < gaps.size() ? Math.max(from, gaps.get(i).last() + 1L) : from;
    }
    return new Own(own.build(), ownBranches);
  }

  /**
   * Returns a function's stated end, or else a guess: the last instrumented line before the next
   * function. Where a report states how many lines each has, a lambda ends after those, and a
   * method that has more to come goes on behind its lambdas.
   */
  public int likelyEnd(FunctionCoverage function) {
    if (function.endLine().isPresent()) {
      return function.endLine().getAsInt();
    }
    int row = lines.indexFrom(function.startLine());
    long owed = function.lineTotal().orElse(0);
    Map.Entry<Integer, Integer> next = starts.higherEntry(function.startLine());
    int end = rowOf(next);
    while (next != null && next.getValue() > 0 && owed > end - row) {
      owed -= Math.max(0, end - row);
      row = (int) Math.max(row, Math.min(lines.size(), (long) end + next.getValue()));
      next = starts.higherEntry(next.getKey());
      end = rowOf(next);
    }
    if (lambdaLines(function) > 0) {
      end = (int) Math.min(end, row + owed);
    }
    return Math.max(function.startLine(), end == 0 ? 0 : lines.number(end - 1));
  }

  private int rowOf(Map.@Nullable Entry<Integer, Integer> start) {
    return start == null ? lines.size() : lines.indexFrom(start.getKey());
  }

  private static int lambdaLines(FunctionCoverage function) {
    return function.anonymousAt().isPresent() ? function.lineTotal().orElse(0) : 0;
  }
}
