package dev.covbridge.model;

import dev.covbridge.internal.helper.lists.SortedLists;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The counted stretches of one file that belong to no function, as Go and Istanbul report them.
 * Immutable. They count as {@link Metric#REGIONS}, each with its weight.
 *
 * <p>Rows are in the order of their spans and are read by index, from 0 to {@link #size()}. Several
 * may have one span.
 */
public final class Statements {
  /** No statement. */
  public static final Statements NONE = new Statements(new int[0], new long[0]);

  /** The end column of a row whose real one is not known, as a source map leaves it. */
  public static final int END_OF_LINE = Integer.MAX_VALUE;

  /** Start line, start column, end line, end column and weight. */
  private static final int FIELDS = 5;

  private final int[] fields;
  private final long[] counts;

  private Statements(int[] fields, long[] counts) {
    this.fields = fields;
    this.counts = counts;
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of rows. */
  public int size() {
    return counts.length;
  }

  /** Returns where a row lies. */
  public Span span(int index) {
    int at = FIELDS * index;
    return new Span(fields[at], fields[at + 1], fields[at + 2], fields[at + 3]);
  }

  /** Returns how many statements a row stands for. A block of Go has any number. */
  public int weight(int index) {
    return fields[FIELDS * index + 4];
  }

  /** Returns how often a row ran. */
  public long count(int index) {
    return counts[index];
  }

  /** Returns how many of the statements ran. */
  public Ratio ratio() {
    long covered = 0;
    long total = 0;
    for (int i = 0; i < counts.length; i++) {
      total += weight(i);
      covered += counts[i] > 0 ? weight(i) : 0;
    }
    return new Ratio(covered, total);
  }

  /** Returns the rows whose index passes the test. */
  public Statements select(IntPredicate index) {
    Builder kept = builder();
    IntStream.range(0, size()).filter(index).forEach(i -> kept.add(span(i), weight(i), counts[i]));
    return kept.build();
  }

  /**
   * Returns, for each row, the row of {@code other} with its span and its rank among those; or -1.
   * Of the rows left over, one that ends at {@link #END_OF_LINE} pairs with one that has its start
   * and its end line.
   */
  public int[] partnersIn(Statements other) {
    int[] partners = SortedLists.partners(spans(), other.spans(), Comparator.naturalOrder());
    BitSet paired = new BitSet(other.size());
    Arrays.stream(partners).filter(j -> j >= 0).forEach(paired::set);
    int j = paired.nextClearBit(0);
    for (int i = 0; i < partners.length && j < other.size(); i++) {
      if (partners[i] < 0) {
        Span open = toEndOfLine(i);
        while (j < other.size() && other.toEndOfLine(j).compareTo(open) < 0) {
          j = paired.nextClearBit(j + 1);
        }
        if (j < other.size()
            && (span(i).equals(other.toEndOfLine(j)) || other.span(j).equals(open))) {
          partners[i] = j;
          j = paired.nextClearBit(j + 1);
        }
      }
    }
    return partners;
  }

  private Span toEndOfLine(int index) {
    int at = FIELDS * index;
    return new Span(fields[at], fields[at + 1], fields[at + 2], END_OF_LINE);
  }

  /**
   * Returns the rows of both. Partners become one, with their counts summed, the larger weight and
   * the end column that is known.
   */
  public Statements plus(Statements other) {
    if (size() == 0 || other.size() == 0) {
      return size() == 0 ? other : this;
    }
    Builder sum = builder();
    BitSet paired = new BitSet(other.size());
    int[] partners = partnersIn(other);
    for (int i = 0; i < partners.length; i++) {
      int j = partners[i];
      if (j < 0) {
        sum.add(span(i), weight(i), counts[i]);
      } else {
        Span span = span(i).endColumn() == END_OF_LINE ? other.span(j) : span(i);
        sum.add(span, Math.max(weight(i), other.weight(j)), Counts.add(counts[i], other.counts[j]));
        paired.set(j);
      }
    }
    for (int j = paired.nextClearBit(0); j < other.size(); j = paired.nextClearBit(j + 1)) {
      sum.add(other.span(j), other.weight(j), other.counts[j]);
    }
    return sum.build();
  }

  private List<Span> spans() {
    return IntStream.range(0, size()).mapToObj(this::span).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Statements statements
        && Arrays.equals(fields, statements.fields)
        && Arrays.equals(counts, statements.counts);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(fields) + Arrays.hashCode(counts);
  }

  /** Returns each row as its span, weight and count, such as {@code [3.1-5.2*2=7]}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (int i = 0; i < size(); i++) {
      Span span = span(i);
      text.add(
          span.startLine()
              + "."
              + span.startColumn()
              + "-"
              + span.endLine()
              + "."
              + span.endColumn()
              + "*"
              + weight(i)
              + "="
              + counts[i]);
    }
    return text.toString();
  }

  /** Collects statements in any order. Those with one span keep their order. For one thread. */
  public static final class Builder {
    private int[] fields = new int[16 * FIELDS];
    private long[] counts = new long[16];
    private int size;
    private boolean ascending = true;

    private Builder() {}

    /**
     * Adds a row.
     *
     * @throws IllegalArgumentException if the weight or the count is negative
     */
    public Builder add(Span span, int weight, long count) {
      if (weight < 0) {
        throw new IllegalArgumentException("a weight cannot be negative: " + weight);
      }
      if (size == counts.length) {
        fields = Arrays.copyOf(fields, 2 * size * FIELDS);
        counts = Arrays.copyOf(counts, 2 * size);
      }
      counts[size] = ArgumentChecks.count(count);
      int at = FIELDS * size++;
      fields[at] = span.startLine();
      fields[at + 1] = span.startColumn();
      fields[at + 2] = span.endLine();
      fields[at + 3] = span.endColumn();
      fields[at + 4] = weight;
      ascending = ascending && (size == 1 || inOrder(size - 2, size - 1));
      return this;
    }

    /** Returns the statements added so far. The builder stays usable. */
    public Statements build() {
      if (size == 0) {
        return NONE;
      }
      Statements added =
          new Statements(Arrays.copyOf(fields, size * FIELDS), Arrays.copyOf(counts, size));
      if (!ascending) {
        int[] order = new int[size];
        Arrays.setAll(order, i -> i);
        sort(order.clone(), order, 0, size);
        for (int i = 0; i < size; i++) {
          System.arraycopy(fields, FIELDS * order[i], added.fields, FIELDS * i, FIELDS);
          added.counts[i] = counts[order[i]];
        }
      }
      return added;
    }

    /** A stable merge sort of row indexes. Both arrays start with the same ones in the range. */
    private void sort(int[] spare, int[] sorted, int from, int to) {
      if (to - from < 2) {
        return;
      }
      int middle = (from + to) >>> 1;
      sort(sorted, spare, from, middle);
      sort(sorted, spare, middle, to);
      for (int i = from, left = from, right = middle; i < to; i++) {
        boolean takeLeft = right == to || (left < middle && inOrder(spare[left], spare[right]));
        sorted[i] = spare[takeLeft ? left++ : right++];
      }
    }

    /** Compares two rows as {@link Span#compareTo} does, without making their spans. */
    private boolean inOrder(int first, int second) {
      int a = FIELDS * first;
      int b = FIELDS * second;
      return place(a) != place(b) ? place(a) < place(b) : place(a + 2) >= place(b + 2);
    }

    private long place(int lineField) {
      return ((long) fields[lineField] << 32) + fields[lineField + 1];
    }
  }
}
