package dev.covbridge.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Branches known only as so many taken of so many on a line, as Cobertura has them. Immutable.
 *
 * <p>Rows ascend by line and are read by index, from 0 to {@link #size()}; an index outside that
 * range throws {@link IndexOutOfBoundsException}.
 */
public final class BranchTallies {
  /** No tally. */
  public static final BranchTallies NONE =
      new BranchTallies(new int[0], new int[0], new int[0], Map.of());

  private final int[] lines;
  private final int[] taken;
  private final int[] totals;

  /** For some lines, the names of the branches that were missed. */
  private final Map<Integer, Missed> missed;

  private record Missed(int total, Set<String> names) {
    /** What both missed. Of two that disagree on the total, the larger tells which code this is. */
    Missed and(Missed other) {
      if (total != other.total) {
        return total > other.total ? this : other;
      }
      return new Missed(
          total,
          names.stream().filter(other.names::contains).collect(Collectors.toUnmodifiableSet()));
    }
  }

  private BranchTallies(int[] lines, int[] taken, int[] totals, Map<Integer, Missed> missed) {
    this.missed = missed;
    this.lines = lines;
    this.taken = taken;
    this.totals = totals;
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of lines that have a tally. */
  public int size() {
    return lines.length;
  }

  /** Returns the line of a row. */
  public int line(int index) {
    return lines[index];
  }

  /** Returns how many branches of a row's line were taken. */
  public int taken(int index) {
    Missed named = missed.isEmpty() ? null : missed.get(lines[index]);
    return named == null
        ? taken[index]
        : Math.max(taken[index], named.total() - named.names().size());
  }

  /** Tells whether a row knows which of its branches were missed, so that it merges exactly. */
  public boolean namesMissed(int index) {
    return !missed.isEmpty() && missed.containsKey(lines[index]);
  }

  /** Returns the names of a row's missed branches, sorted; none unless it names each of them. */
  public List<String> missedNames(int index) {
    Missed named = missed.isEmpty() ? null : missed.get(lines[index]);
    return named == null
            || named.total() != totals[index]
            || named.names().size() != totals[index] - taken(index)
        ? List.of()
        : named.names().stream().sorted().toList();
  }

  /** Returns how many branches a row's line has; at least 1. */
  public int total(int index) {
    return totals[index];
  }

  /** Returns the tally of {@code line}; {@link Ratio#NONE} where it has none. */
  public Ratio ratioOf(int line) {
    int index = Arrays.binarySearch(lines, line);
    return index < 0 ? Ratio.NONE : new Ratio(taken(index), totals[index]);
  }

  /** Returns the sum of the tallies from one line through another. */
  Ratio ratioFrom(int first, int last) {
    Ratio sum = Ratio.NONE;
    for (int i = SortedRows.lowerBound(lines, first); i < lines.length && lines[i] <= last; i++) {
      sum = sum.plus(new Ratio(taken(i), totals[i]));
    }
    return sum;
  }

  /** Returns the sum of all tallies. */
  public Ratio ratio() {
    long allTaken = 0;
    long all = 0;
    for (int i = 0; i < lines.length; i++) {
      allTaken += taken(i);
      all += totals[i];
    }
    return new Ratio(allTaken, all);
  }

  /** Returns the tallies whose line number passes the test. */
  public BranchTallies onLines(IntPredicate number) {
    return select(index -> number.test(lines[index]));
  }

  /** Returns the rows whose index passes the test. To go by line number, use {@link #onLines}. */
  public BranchTallies select(IntPredicate index) {
    Builder kept = builder();
    for (int i = 0; i < lines.length; i++) {
      if (index.test(i)) {
        kept.addRow(this, i);
      }
    }
    return kept.build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BranchTallies tallies
        && Arrays.equals(lines, tallies.lines)
        && Arrays.equals(taken, tallies.taken)
        && Arrays.equals(totals, tallies.totals)
        && missed.equals(tallies.missed);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(lines) + Arrays.hashCode(taken);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (int i = 0; i < lines.length; i++) {
      text.add(lines[i] + "=" + taken(i) + "/" + totals[i]);
    }
    return text.toString();
  }

  /**
   * Collects tallies in any order. Two of one line do not say which branches each means, so the
   * larger number taken and the larger total stay. For one thread.
   */
  public static final class Builder {
    private int[] lines = new int[16];
    private int[] taken = new int[16];
    private int[] totals = new int[16];
    private int size;
    private final Map<Integer, Missed> missed = new HashMap<>();

    private Builder() {}

    /**
     * Adds a tally. One without branches is left out.
     *
     * @throws IllegalArgumentException unless {@code line >= 1} and {@code 0 <= taken <= total}
     */
    public Builder add(int line, int taken, int total) {
      ArgumentChecks.line(line);
      if (taken < 0 || taken > total) {
        throw new IllegalArgumentException(taken + " taken of " + total);
      }
      if (size == lines.length) {
        lines = Arrays.copyOf(lines, size * 2);
        this.taken = Arrays.copyOf(this.taken, size * 2);
        totals = Arrays.copyOf(totals, size * 2);
      }
      if (total > 0) {
        lines[size] = line;
        this.taken[size] = taken;
        totals[size++] = total;
      }
      return this;
    }

    /**
     * Adds a tally that names its missed branches, as coverage.py does. Of two such tallies, a
     * branch stays missed only if both name it.
     *
     * @throws IllegalArgumentException unless {@code line >= 1} and at most {@code total} are
     *     missed
     */
    public Builder addMissing(int line, int total, Set<String> missedNames) {
      add(line, total - missedNames.size(), total);
      if (!missedNames.isEmpty()) {
        missed.merge(line, new Missed(total, Set.copyOf(missedNames)), Missed::and);
      }
      return this;
    }

    private void addRow(BranchTallies from, int row) {
      add(from.lines[row], from.taken[row], from.totals[row]);
      if (from.namesMissed(row)) {
        missed.merge(
            from.lines[row], requireNonNull(from.missed.get(from.lines[row])), Missed::and);
      }
    }

    /** Adds every one of {@code tallies}. */
    public Builder addAll(BranchTallies tallies) {
      for (int i = 0; i < tallies.size(); i++) {
        addRow(tallies, i);
      }
      return this;
    }

    /** Returns the tallies added so far. The builder stays usable. */
    public BranchTallies build() {
      int[] sortedLines = new int[size];
      int[] mostTaken = new int[size];
      int[] largest = new int[size];
      int rows = 0;
      for (int from : SortedRows.order(lines, size)) {
        if (rows == 0 || sortedLines[rows - 1] != lines[from]) {
          sortedLines[rows++] = lines[from];
        }
        mostTaken[rows - 1] = Math.max(mostTaken[rows - 1], taken[from]);
        largest[rows - 1] = Math.max(largest[rows - 1], totals[from]);
      }
      return rows == 0
          ? NONE
          : new BranchTallies(
              Arrays.copyOf(sortedLines, rows),
              Arrays.copyOf(mostTaken, rows),
              Arrays.copyOf(largest, rows),
              Map.copyOf(missed));
    }
  }
}
