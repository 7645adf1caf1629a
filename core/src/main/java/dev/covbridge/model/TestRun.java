package dev.covbridge.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one test ran of one file: its own counts of the lines, branches, functions and MC/DC
 * decisions that it lists. Immutable, and packed into about two bytes for each count.
 *
 * @see FileCoverage#tests()
 */
public final class TestRun {
  /** A run follows its file through path rules, so it has no path of its own. */
  private static final String NO_PATH = "-";

  private final String name;
  private final boolean stated;

  /** The number of lines; each line's distance from the last, and its count; the other counts. */
  private final byte[] packed;

  /** The items other than lines, if there are any. The runs of one build share this. */
  private final @Nullable FileCoverage shape;

  private TestRun(String name, boolean stated, byte[] packed, @Nullable FileCoverage shape) {
    this.name = requireNonNull(name);
    this.stated = stated;
    this.packed = packed;
    this.shape = shape;
  }

  /**
   * Returns the run of a test, given a record of only that test. Regions and statements are not
   * kept.
   *
   * @param name empty for a reader that leaves the name to the loader
   */
  public static TestRun of(String name, FileCoverage record) {
    boolean onlyLines =
        record.countedBranches().size() == 0
            && record.talliedBranches().size() == 0
            && record.functionsInAnyOrder().isEmpty()
            && record.decisions().isEmpty();
    FileCoverage shape = onlyLines ? null : shapeOf(record);
    return new TestRun(name, true, pack(record.lines(), shape), shape);
  }

  private static FileCoverage shapeOf(FileCoverage record) {
    return FileCoverage.builder(NO_PATH)
        .countedBranches(record.countedBranches())
        .talliedBranches(record.talliedBranches())
        .functions(
            record.functions().stream()
                .map(f -> f.regions().isEmpty() ? f : f.withRegions(List.of()))
                .toList())
        .decisions(record.decisions())
        .producer(record.producer())
        .standIn(record.isStandIn())
        .build();
  }

  /** Returns the test's name. */
  public String name() {
    return name;
  }

  /**
   * Tells whether a report stated the name. Otherwise it is an input's label or a report's path.
   */
  public boolean isStated() {
    return stated;
  }

  /** Returns this run under a name that no report stated. */
  public TestRun calledBy(String label) {
    return new TestRun(label, false, packed, shape);
  }

  /** Returns the lines that the test lists, with its own counts. Each call unpacks them anew. */
  public Lines lines() {
    return unpackLines(new PackedNumbers(packed));
  }

  /**
   * Returns the stretches that the test ran of its file's lines. Lines that are not instrumented do
   * not end one.
   */
  public List<LineRange> ranIn(Lines file) {
    List<LineRange> stretches = new ArrayList<>(2);
    PackedNumbers numbers = new PackedNumbers(packed);
    int from = 0;
    int to = 0;
    for (int left = (int) numbers.next(), line = 0; left > 0; left--) {
      line += (int) numbers.next();
      int row = numbers.next() > 0 ? file.rowOf(line, to) : -1;
      if (row > to) {
        addStretch(file, from, to, stretches);
        from = row;
      }
      to = Math.max(to, row + 1);
    }
    addStretch(file, from, to, stretches);
    return stretches;
  }

  private static void addStretch(Lines file, int fromRow, int toRow, List<LineRange> stretches) {
    if (fromRow < toRow) {
      stretches.add(new LineRange(file.number(fromRow), file.number(toRow - 1)));
    }
  }

  /** Returns all that the test lists, as a record of the file at {@code path}. */
  public FileCoverage toRecord(String path) {
    PackedNumbers numbers = new PackedNumbers(packed);
    Lines lines = unpackLines(numbers);
    if (shape == null) {
      return FileCoverage.builder(path).lines(lines).build();
    }
    long[] counts = shape.counts();
    for (int i = 0; i < counts.length; i++) {
      counts[i] = numbers.next() + Branches.NOT_EVALUATED;
    }
    return shape.withCounts(counts).toBuilder().path(path).lines(lines).build();
  }

  /** Returns the same test with another record. */
  public TestRun withRecord(FileCoverage record) {
    TestRun other = of(name, record);
    return stated ? other : other.calledBy(name);
  }

  /** Returns an equal run, which takes less memory if it lists the same items as {@code other}. */
  @SuppressWarnings("ReferenceEquality") // Whether they are one object is the question.
  public TestRun sharing(TestRun other) {
    return shape != null
            && other.shape != null
            && shape != other.shape
            && shape.producer().equals(other.shape.producer())
            && shape.isStandIn() == other.shape.isStandIn()
            && shape.sameShape(other.shape)
        ? new TestRun(name, stated, packed, other.shape)
        : this;
  }

  /** Returns this run without the lines that its file lacks, and with no count above the file's. */
  TestRun within(Lines all) {
    if (fits(all)) {
      return this;
    }
    Lines.Builder kept = Lines.builder();
    for (LineCoverage line : lines()) {
      all.countOf(line.number())
          .ifPresent(most -> kept.add(line.number(), Math.min(line.count(), most)));
    }
    return withRecord(toRecord(NO_PATH).toBuilder().lines(kept.build()).build());
  }

  private boolean fits(Lines all) {
    PackedNumbers numbers = new PackedNumbers(packed);
    for (int left = (int) numbers.next(), line = 0, row = -1; left > 0; left--) {
      line += (int) numbers.next();
      row = all.rowOf(line, row + 1);
      if (row < 0 || numbers.next() > all.count(row)) {
        return false;
      }
    }
    return true;
  }

  private static byte[] pack(Lines lines, @Nullable FileCoverage others) {
    PackedNumbers numbers = new PackedNumbers(new byte[2 * lines.size() + 16]);
    numbers.add(lines.size());
    for (int i = 0, last = 0; i < lines.size(); last = lines.number(i++)) {
      numbers.add(lines.number(i) - last);
      numbers.add(lines.count(i));
    }
    if (others != null) {
      for (long count : others.counts()) {
        numbers.add(count - Branches.NOT_EVALUATED);
      }
    }
    return numbers.toBytes();
  }

  private static Lines unpackLines(PackedNumbers packed) {
    int[] numbers = new int[(int) packed.next()];
    long[] counts = new long[numbers.length];
    for (int i = 0, last = 0; i < numbers.length; last = numbers[i++]) {
      numbers[i] = last + (int) packed.next();
      counts[i] = packed.next();
    }
    return new Lines(numbers, counts, null);
  }

  /** Compares the name and what was measured, and not where the name came from. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TestRun run
        && name.equals(run.name)
        && toRecord(NO_PATH).equals(run.toRecord(NO_PATH));
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, Arrays.hashCode(packed));
  }

  @Override
  public String toString() {
    return name + lines();
  }
}
