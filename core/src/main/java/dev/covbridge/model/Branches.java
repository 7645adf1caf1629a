package dev.covbridge.model;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The branches of one file. Immutable.
 *
 * <p>Branches come in blocks: the ways out of one decision, or whatever else the producer grouped.
 * Blocks are ordered by line, then by size, then as they were added. Iterate or {@link #stream()}
 * over them, or read rows by index, from 0 to {@link #size()}; an index outside that range throws
 * {@link IndexOutOfBoundsException}.
 */
public final class Branches implements Iterable<BranchCoverage> {
  /** The count of a branch whose condition was never reached, as opposed to reached and 0. */
  public static final long NOT_EVALUATED = -1;

  /** No branch. */
  public static final Branches NONE =
      new Branches(new int[0], new long[0], new byte[0], null, null, null);

  private static final byte OPENS_BLOCK = 64;

  private final int[] lines;
  private final long[] counts;
  private final byte[] flags;
  private final String @Nullable [] labels;
  private final int @Nullable [] columns;
  private final LineRange @Nullable [] extents;

  private Branches(
      int[] lines,
      long[] counts,
      byte[] flags,
      String @Nullable [] labels,
      int @Nullable [] columns,
      LineRange @Nullable [] extents) {
    this.lines = lines;
    this.counts = counts;
    this.flags = flags;
    this.labels = labels;
    this.columns = columns;
    this.extents = extents;
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of branches, unreachable ones included. */
  public int size() {
    return lines.length;
  }

  /** Returns the line of a row. */
  public int line(int index) {
    return lines[index];
  }

  /** Returns how often a branch was taken, or {@link #NOT_EVALUATED}. */
  public long count(int index) {
    return counts[index];
  }

  /** Tells whether a branch has a flag. */
  public boolean has(int index, BranchFlag flag) {
    return (flags[index] & flag.bit) != 0;
  }

  /** Returns the producer's text for a branch, or the empty string. */
  public String label(int index) {
    Objects.checkIndex(index, lines.length);
    return labels == null || labels[index] == null ? "" : labels[index];
  }

  /** Returns the column where a branch's condition starts, where that is known. */
  public OptionalInt column(int index) {
    Objects.checkIndex(index, lines.length);
    return columns == null || columns[index] == 0
        ? OptionalInt.empty()
        : OptionalInt.of(columns[index]);
  }

  /** Returns the lines of the code that a branch leads to, or its own line if no more is known. */
  public LineRange extent(int index) {
    return extents == null || extents[index] == null
        ? new LineRange(lines[index], lines[index])
        : extents[index];
  }

  /** Tells whether a row is the first of its block. */
  public boolean opensBlock(int index) {
    return (flags[index] & OPENS_BLOCK) != 0;
  }

  /** Tells whether a row has the same flags, label, column and extent as a row of {@code other}. */
  public boolean isDescribedLike(int index, Branches other, int otherIndex) {
    return flags[index] == other.flags[otherIndex]
        && ((labels == null && other.labels == null)
            || label(index).equals(other.label(otherIndex)))
        && (columns == null ? 0 : columns[index])
            == (other.columns == null ? 0 : other.columns[otherIndex])
        && ((extents == null && other.extents == null)
            || extent(index).equals(other.extent(otherIndex)));
  }

  /** Returns the index after the last row of this row's block. */
  public int blockEnd(int index) {
    int end = index + 1;
    while (end < lines.length && !opensBlock(end)) {
      end++;
    }
    return end;
  }

  /** Returns the index after the last row of this row's line. */
  public int lineEnd(int index) {
    int end = index + 1;
    while (end < lines.length && lines[end] == lines[index]) {
      end++;
    }
    return end;
  }

  /** Returns the first row at or after {@code line}, or {@link #size()} where there is none. */
  public int indexFrom(int line) {
    return SortedRows.lowerBound(lines, line);
  }

  /** Returns how many of the branches on {@code line} were taken. */
  public Ratio ratioOf(int line) {
    int from = indexFrom(line);
    return from < size() && lines[from] == line ? ratio(from, lineEnd(from)) : Ratio.NONE;
  }

  /** Returns how many of the branches were taken. Unreachable ones do not count. */
  public Ratio ratio() {
    return ratio(0, size());
  }

  private Ratio ratio(int from, int to) {
    int taken = 0;
    int total = 0;
    for (int i = from; i < to; i++) {
      if (!has(i, BranchFlag.UNREACHABLE)) {
        total++;
        taken += counts[i] > 0 ? 1 : 0;
      }
    }
    return new Ratio(taken, total);
  }

  /** Returns the branches in order, each as an object. */
  public Stream<BranchCoverage> stream() {
    return IntStream.range(0, size()).mapToObj(index -> new BranchCoverage(this, index));
  }

  @Override
  public Iterator<BranchCoverage> iterator() {
    return stream().iterator();
  }

  /** Returns the branches whose line number passes the test, such as {@code range::contains}. */
  public Branches onLines(IntPredicate number) {
    return select(index -> number.test(lines[index]));
  }

  /**
   * Returns the rows whose index passes the test. What is left of a block stays a block. To go by
   * line number, use {@link #onLines}.
   */
  public Branches select(IntPredicate index) {
    Builder kept = builder();
    for (int i = 0; i < lines.length; i++) {
      if (opensBlock(i)) {
        kept.block(lines[i]);
      }
      if (index.test(i)) {
        kept.add(counts[i]).describeAs(this, i);
      }
    }
    return kept.build();
  }

  /**
   * Returns the same branches with other counts, one for each row.
   *
   * @throws IllegalArgumentException if one is invalid or their number differs from the size
   */
  public Branches withCounts(long... counts) {
    if (counts.length != size()) {
      throw new IllegalArgumentException(counts.length + " counts for " + size() + " branches");
    }
    long[] own = ArgumentChecks.counts(counts, NOT_EVALUATED);
    return new Branches(lines, own, flags, labels, columns, extents);
  }

  void copyCounts(long[] into, int offset) {
    System.arraycopy(counts, 0, into, offset, counts.length);
  }

  /** Tells whether {@code other} differs from these branches in its counts at most. */
  boolean sameShape(Branches other) {
    return Arrays.equals(lines, other.lines)
        && Arrays.equals(flags, other.flags)
        && Arrays.equals(labels, other.labels)
        && Arrays.equals(columns, other.columns)
        && Arrays.equals(extents, other.extents);
  }

  private static long check(long count) {
    return count == NOT_EVALUATED ? count : ArgumentChecks.count(count);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Branches branches
        && sameShape(branches)
        && Arrays.equals(counts, branches.counts);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(lines) + Arrays.hashCode(counts);
  }

  /** Returns each block as its line and counts, such as {@code [4:[2, 0], 9:[-, -]]}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (int from = 0; from < lines.length; from = blockEnd(from)) {
      StringJoiner block = new StringJoiner(", ", lines[from] + ":[", "]");
      for (int i = from, end = blockEnd(from); i < end; i++) {
        block.add(counts[i] == NOT_EVALUATED ? "-" : Long.toString(counts[i]));
      }
      text.add(block.toString());
    }
    return text.toString();
  }

  /**
   * Collects blocks in any order: {@link #block}, then {@link #add} for each of its branches, each
   * followed by what describes it. For one thread.
   */
  public static final class Builder {
    private int[] lines = new int[16];
    private long[] counts = new long[16];
    private byte[] flags = new byte[16];
    private String @Nullable [] labels;
    private int @Nullable [] columns;
    private LineRange @Nullable [] extents;
    private int size;
    private int line;
    private byte next;

    private Builder() {}

    /**
     * Starts a block. One that gets no branch is left out.
     *
     * @throws IllegalArgumentException if the line is below 1
     */
    public Builder block(int line) {
      this.line = ArgumentChecks.line(line);
      next = OPENS_BLOCK;
      return this;
    }

    /**
     * Adds a branch to the current block.
     *
     * @param count how often it was taken, or {@link #NOT_EVALUATED}
     * @throws IllegalStateException if no block was started
     * @throws IllegalArgumentException if the count is any other negative number
     */
    public Builder add(long count) {
      if (line == 0) {
        throw new IllegalStateException("start a block first");
      }
      if (size == lines.length) {
        grow();
      }
      counts[size] = check(count);
      lines[size] = line;
      flags[size++] = next;
      next = 0;
      return this;
    }

    /** Sets a flag of the branch added last. */
    public Builder flag(BranchFlag flag) {
      flags[last()] |= flag.bit;
      return this;
    }

    /** Labels the branch added last. Of several labels the smallest stays; empty is none. */
    public Builder label(String label) {
      int last = last();
      if (!label.isEmpty()) {
        if (labels == null) {
          labels = new String[lines.length];
        }
        if (labels[last] == null || label.compareTo(labels[last]) < 0) {
          labels[last] = label;
        }
      }
      return this;
    }

    /** Places the branch added last. Of several columns the smallest stays; below 1 is none. */
    public Builder column(int column) {
      int last = last();
      if (column > 0) {
        if (columns == null) {
          columns = new int[lines.length];
        }
        columns[last] = columns[last] == 0 ? column : Math.min(column, columns[last]);
      }
      return this;
    }

    /**
     * Widens the {@linkplain Branches#extent extent} of the branch added last to hold these lines.
     */
    public Builder extent(LineRange range) {
      int last = last();
      LineRange known =
          extents == null || extents[last] == null
              ? new LineRange(lines[last], lines[last])
              : extents[last];
      if (range.first() < known.first() || range.last() > known.last()) {
        if (extents == null) {
          extents = new LineRange[lines.length];
        }
        extents[last] =
            new LineRange(
                Math.min(range.first(), known.first()), Math.max(range.last(), known.last()));
      }
      return this;
    }

    /**
     * Adds the flags, label, column and extent of a row of {@code source} to the branch added last.
     */
    public Builder describeAs(Branches source, int index) {
      flags[last()] |= (byte) (source.flags[index] & ~OPENS_BLOCK);
      if (source.extents != null && source.extents[index] != null) {
        extent(source.extents[index]);
      }
      return label(source.label(index)).column(source.columns == null ? 0 : source.columns[index]);
    }

    /** Forgets what was added, and keeps the memory for the next file. */
    public Builder clear() {
      size = 0;
      line = 0;
      labels = null;
      columns = null;
      extents = null;
      return this;
    }

    /** Returns the branches added so far. The builder stays usable. */
    public Branches build() {
      if (size == 0) {
        return NONE;
      }
      Branches added =
          new Branches(
              Arrays.copyOf(lines, size),
              Arrays.copyOf(counts, size),
              Arrays.copyOf(flags, size),
              labels == null ? null : Arrays.copyOf(labels, size),
              columns == null ? null : Arrays.copyOf(columns, size),
              extents == null ? null : Arrays.copyOf(extents, size));
      return BlockOrder.holdsFor(added) ? added : BlockOrder.sort(added);
    }

    private int last() {
      if (size == 0) {
        throw new IllegalStateException("add a branch first");
      }
      return size - 1;
    }

    private void grow() {
      lines = Arrays.copyOf(lines, size * 2);
      counts = Arrays.copyOf(counts, size * 2);
      flags = Arrays.copyOf(flags, size * 2);
      labels = labels == null ? null : Arrays.copyOf(labels, size * 2);
      columns = columns == null ? null : Arrays.copyOf(columns, size * 2);
      extents = extents == null ? null : Arrays.copyOf(extents, size * 2);
    }
  }
}
