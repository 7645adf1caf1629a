package dev.covbridge.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The instrumented lines of one file with their counts, ascending. Immutable.
 *
 * <p>Iterate or {@link #stream()} over them, or ask for one by {@link #countOf its number}. Rows
 * can also be read by index, from 0 to {@link #size()}, which makes no object per line. An index
 * outside that range throws {@link IndexOutOfBoundsException}.
 */
public final class Lines implements Iterable<LineCoverage> {
  /** No line. */
  public static final Lines NONE = new Lines(new int[0], new long[0], null);

  private final int[] numbers;
  private final long[] counts;
  private final String @Nullable [] checksums;

  Lines(int[] numbers, long[] counts, String @Nullable [] checksums) {
    this.numbers = numbers;
    this.counts = counts;
    this.checksums = checksums;
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of instrumented lines. */
  public int size() {
    return numbers.length;
  }

  /** Returns the line number of a row. */
  public int number(int index) {
    return numbers[index];
  }

  /** Returns how often the line of a row ran. */
  public long count(int index) {
    return counts[index];
  }

  /** Returns the checksum of a row's source text, or the empty string where none is known. */
  public String checksum(int index) {
    Objects.checkIndex(index, numbers.length);
    return checksums == null || checksums[index] == null ? "" : checksums[index];
  }

  /** Tells whether any line has a checksum. */
  public boolean hasChecksums() {
    return checksums != null;
  }

  /** Returns the first row at or after {@code line}, or {@link #size()} where there is none. */
  public int indexFrom(int line) {
    return SortedRows.lowerBound(numbers, line);
  }

  /** Returns how often {@code line} ran, or nothing where it is not instrumented. */
  public OptionalLong countOf(int line) {
    int index = Arrays.binarySearch(numbers, line);
    return index < 0 ? OptionalLong.empty() : OptionalLong.of(counts[index]);
  }

  /** Returns how many of the lines ran. */
  public Ratio ratio() {
    int covered = 0;
    for (long count : counts) {
      covered += count > 0 ? 1 : 0;
    }
    return new Ratio(covered, counts.length);
  }

  /** Returns the stretches that did not run. Lines that are not instrumented do not end one. */
  public List<LineRange> missedRanges() {
    List<LineRange> ranges = new ArrayList<>();
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] == 0) {
        int first = numbers[i];
        while (i + 1 < counts.length && counts[i + 1] == 0) {
          i++;
        }
        ranges.add(new LineRange(first, numbers[i]));
      }
    }
    return List.copyOf(ranges);
  }

  /** Returns the lines as ranges of consecutive numbers. */
  public List<LineRange> ranges() {
    List<LineRange> ranges = new ArrayList<>();
    for (int from = 0, to = 0; from < numbers.length; from = ++to) {
      while (to + 1 < numbers.length && numbers[to + 1] == numbers[to] + 1) {
        to++;
      }
      ranges.add(new LineRange(numbers[from], numbers[to]));
    }
    return List.copyOf(ranges);
  }

  /** Returns the lines in order, each as an object. */
  public Stream<LineCoverage> stream() {
    return IntStream.range(0, size()).mapToObj(index -> new LineCoverage(this, index));
  }

  @Override
  public Iterator<LineCoverage> iterator() {
    return stream().iterator();
  }

  /** Returns the lines whose number passes the test, such as {@code range::contains}. */
  public Lines onLines(IntPredicate number) {
    return select(index -> number.test(numbers[index]));
  }

  /** Returns the rows whose index passes the test. To go by line number, use {@link #onLines}. */
  public Lines select(IntPredicate index) {
    Builder kept = builder();
    for (int i = 0; i < numbers.length; i++) {
      if (index.test(i)) {
        kept.add(numbers[i], counts[i], checksum(i));
      }
    }
    return kept.build();
  }

  /**
   * Returns the same lines with other counts, one for each row.
   *
   * @throws IllegalArgumentException if one is negative or their number differs from the size
   */
  public Lines withCounts(long... counts) {
    if (counts.length != size()) {
      throw new IllegalArgumentException(counts.length + " counts for " + size() + " lines");
    }
    return new Lines(numbers, ArgumentChecks.counts(counts, 0), checksums);
  }

  /** Returns the row of a line, which is likely to be {@code guess}; negative if it has none. */
  int rowOf(int line, int guess) {
    return guess < numbers.length && numbers[guess] == line
        ? guess
        : Arrays.binarySearch(numbers, line);
  }

  void copyCounts(long[] into, int offset) {
    System.arraycopy(counts, 0, into, offset, counts.length);
  }

  /** Tells whether {@code other} differs from these lines in its counts at most. */
  boolean sameShape(Lines other) {
    return Arrays.equals(numbers, other.numbers) && Arrays.equals(checksums, other.checksums);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Lines lines && sameShape(lines) && Arrays.equals(counts, lines.counts);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(numbers) + Arrays.hashCode(counts);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (int i = 0; i < numbers.length; i++) {
      text.add(numbers[i] + "=" + counts[i]);
    }
    return text.toString();
  }

  /** Collects lines in any order, and sums those added more than once. For one thread. */
  public static final class Builder {
    private int[] numbers = new int[16];
    private long[] counts = new long[16];
    private String @Nullable [] checksums;
    private int size;
    private int distinct;
    private boolean ascending = true;

    private Builder() {}

    /**
     * Marks a line as instrumented and adds {@code count} executions to it, which may be none.
     *
     * @throws IllegalArgumentException if the line is below 1 or the count is negative
     */
    public Builder add(int line, long count) {
      ArgumentChecks.line(line);
      ArgumentChecks.count(count);
      if (size == numbers.length) {
        makeRoom();
      }
      if (size > 0 && line <= numbers[size - 1]) {
        ascending = false;
      }
      numbers[size] = line;
      counts[size++] = count;
      return this;
    }

    /** Adds a line with a checksum, empty for none. Of several for one line the smallest stays. */
    public Builder add(int line, long count, String checksum) {
      add(line, count);
      if (!checksum.isEmpty()) {
        if (checksums == null) {
          checksums = new String[numbers.length];
        }
        checksums[size - 1] = checksum;
      }
      return this;
    }

    /** Adds every one of {@code lines}. */
    public Builder addAll(Lines lines) {
      for (int i = 0; i < lines.size(); i++) {
        add(lines.number(i), lines.count(i), lines.checksum(i));
      }
      return this;
    }

    /** Forgets what was added, and keeps the memory for the next file. */
    public Builder clear() {
      size = 0;
      distinct = 0;
      ascending = true;
      checksums = null;
      return this;
    }

    /** Returns the lines added so far. The builder stays usable. */
    public Lines build() {
      settle();
      return size == 0
          ? NONE
          : new Lines(
              Arrays.copyOf(numbers, size),
              Arrays.copyOf(counts, size),
              checksums == null ? null : Arrays.copyOf(checksums, size));
    }

    /** Sums repeats before growing, so that memory follows the lines and not the calls. */
    private void makeRoom() {
      if (size > 4096 && size > 2 * distinct) {
        settle();
      }
      if (size > numbers.length / 2) {
        numbers = Arrays.copyOf(numbers, numbers.length * 2);
        counts = Arrays.copyOf(counts, numbers.length);
        checksums = checksums == null ? null : Arrays.copyOf(checksums, numbers.length);
      }
    }

    private void settle() {
      if (!ascending) {
        int[] sortedNumbers = new int[numbers.length];
        long[] sums = new long[numbers.length];
        String[] smallest = checksums == null ? null : new String[numbers.length];
        int last = -1;
        for (int from : SortedRows.order(numbers, size)) {
          if (last < 0 || sortedNumbers[last] != numbers[from]) {
            sortedNumbers[++last] = numbers[from];
          }
          sums[last] = Counts.add(sums[last], counts[from]);
          String checksum = checksums == null ? null : checksums[from];
          if (smallest != null
              && checksum != null
              && (smallest[last] == null || checksum.compareTo(smallest[last]) < 0)) {
            smallest[last] = checksum;
          }
        }
        numbers = sortedNumbers;
        counts = sums;
        checksums = smallest;
        size = last + 1;
        ascending = true;
      }
      distinct = size;
    }
  }
}
