package dev.covbridge.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is known about one source file. Immutable.
 *
 * <pre>{@code
 * FileCoverage file = FileCoverage.builder("src/a.c")
 *     .addFunction("main", 1, 1)
 *     .addLine(1, 1)
 *     .addLine(2, 0)
 *     .addBranches(1, 0, 1)
 *     .build();
 * }</pre>
 *
 * <p>{@link #equals} compares what was measured, and not where that came from: {@link #producer()},
 * {@link #isStandIn()}, {@link #mergedFrom()} and {@link #sourcePath()} take no part.
 */
public final class FileCoverage {
  private final String path;
  private final String sourcePath;
  private final String version;
  private final Lines lines;
  private final Branches countedBranches;
  private final BranchTallies tallies;
  private final SortedFunctions functions;
  private final List<Decision> decisions;
  private final Statements statements;
  private final boolean ranOrNot;
  private final List<Exclusion> exclusions;
  private final Totals excluded;
  private final Producer producer;
  private final boolean standIn;
  private final List<FileCoverage> mergedFrom;
  private final List<TestRun> tests;

  private FileCoverage(Builder builder) {
    path = builder.path;
    sourcePath = builder.sourcePath;
    version = builder.version;
    lines = builder.addedLines == null ? builder.lines : builder.addedLines.build();
    countedBranches =
        builder.addedBranches == null ? builder.branches : builder.addedBranches.build();
    tallies = builder.tallies;
    functions =
        builder.changedFunctions == null
            ? builder.functions
            : new SortedFunctions(builder.changedFunctions);
    decisions = CanonicalLists.decisions(builder.decisions);
    exclusions = CanonicalLists.exclusions(builder.exclusions);
    excluded = builder.excluded;
    statements = builder.statements;
    ranOrNot = builder.ranOrNot;
    producer = builder.producer;
    standIn = builder.standIn;
    mergedFrom =
        builder.merged == null || isCopyOf(builder.merged) ? builder.mergedFrom : List.of();
    tests = FileTests.of(builder.tests, lines);
  }

  /**
   * Returns a builder for the file at {@code path}, which is kept as it is spelled.
   *
   * @throws IllegalArgumentException if the path is empty
   */
  public static Builder builder(String path) {
    return new Builder(path);
  }

  /** Returns a builder that starts with this file's data. */
  public Builder toBuilder() {
    Builder builder = new Builder(path);
    builder.functions = functions;
    builder.mergedFrom = mergedFrom;
    builder.tests = tests;
    builder.merged = mergedFrom.isEmpty() ? null : this;
    return builder
        .sourcePath(sourcePath)
        .producer(producer)
        .standIn(standIn)
        .version(version)
        .lines(lines)
        .countedBranches(countedBranches)
        .talliedBranches(tallies)
        .decisions(decisions)
        .statements(statements)
        .ranOrNot(ranOrNot)
        .exclusions(exclusions, excluded);
  }

  /** Returns the source file's path. */
  public String path() {
    return path;
  }

  /**
   * Returns the path of the file among the sources. That is its {@link #path()}, unless it is the
   * absolute path of another machine, for which a loader found the file here.
   */
  public String sourcePath() {
    return sourcePath.isEmpty() ? path : sourcePath;
  }

  /** Returns the version of the source that was measured, where the input stated one. */
  public Optional<String> version() {
    return version.isEmpty() ? Optional.empty() : Optional.of(version);
  }

  /** Returns the instrumented lines. */
  public Lines lines() {
    return lines;
  }

  /** Returns how often {@code line} ran, or nothing where it is not instrumented. */
  public OptionalLong lineCount(int line) {
    return lines.countOf(line);
  }

  /**
   * Returns every branch. Where {@link #talliedBranches()} say more than {@link
   * #countedBranches()}, {@linkplain BranchFlag#ESTIMATED estimated} ones make up the difference;
   * those are worked out on each call, so keep the result.
   */
  public Branches branches() {
    return tallies.size() == 0 ? countedBranches : TallyFloor.raise(countedBranches, tallies);
  }

  /** Returns how many of {@link #branches()} were taken, for each line that has any. */
  public BranchTallies branchesPerLine() {
    return TallyFloor.perLine(countedBranches, tallies);
  }

  /** Returns only the branches that an input listed one by one. */
  public Branches countedBranches() {
    return countedBranches;
  }

  /** Returns only what inputs stated as taken and total. It is a floor for the counted branches. */
  public BranchTallies talliedBranches() {
    return tallies;
  }

  /**
   * Returns the functions by start line, then name. No two share both. {@link FunctionSpans} gives
   * each one's lines and totals, and selects them by line number.
   */
  public List<FunctionCoverage> functions() {
    return functions.inOrder();
  }

  /**
   * Returns the functions without the cost of sorting them. They come in any order, and one
   * function may come as several records whose counts add up.
   */
  public List<FunctionCoverage> functionsInAnyOrder() {
    return functions.inAnyOrder();
  }

  /**
   * Returns the functions grouped by where they start: the instances of a template, or the aliases
   * of a destructor, form one group.
   */
  public List<List<FunctionCoverage>> functionGroups() {
    return InstanceTotals.group(functions());
  }

  /**
   * Totals a measure of functions as llvm-cov does: of each {@linkplain #functionGroups() group} it
   * takes the largest total and the largest number covered.
   */
  public Ratio sumOfBestInstances(Function<FunctionCoverage, Ratio> measure) {
    return InstanceTotals.sumOfBest(functions(), measure);
  }

  /** Returns the MC/DC decisions in {@link Decision#ORDER}. */
  public List<Decision> decisions() {
    return decisions;
  }

  /** Returns the regions that belong to no function. */
  public Statements statements() {
    return statements;
  }

  /**
   * Tells whether its inputs said only whether a line ran, as JaCoCo does. A count is then the
   * number of inputs in which it did.
   */
  public boolean isRanOrNot() {
    return ranOrNot;
  }

  /** Returns who counted it. A merge of several producers' branches has a producer of its own. */
  public Producer producer() {
    return producer;
  }

  /**
   * Tells whether a tool made this record up for a file that no test loaded. Beside a real record
   * of the file, only its lines count, and not even those if they are {@linkplain
   * Producer.Trait#GUESSED_STAND_INS guessed}. One without lines only names the file.
   */
  public boolean isStandIn() {
    return standIn;
  }

  /**
   * Returns the sums that a merge could not simply add, such as one for each compiler; otherwise
   * nothing. A further merge starts from these, so that merging in stages loses nothing. A copy
   * that differs in more than its path has none.
   */
  public List<FileCoverage> mergedFrom() {
    return mergedFrom;
  }

  /**
   * Returns what each test ran, by name; nothing unless tests were kept. A test lists only lines of
   * this file, with no count above the file's, also in a copy that has other lines.
   *
   * @see dev.covbridge.ReportLoader#keepTests
   */
  public List<TestRun> tests() {
    return tests;
  }

  /**
   * Returns the same file with other {@link #tests()}, given in any order. Its totals stay.
   *
   * @throws IllegalArgumentException if two have one name
   */
  public FileCoverage withTests(Collection<TestRun> tests) {
    Builder builder = toBuilder().mergedFrom(mergedFrom);
    builder.tests = tests;
    return builder.build();
  }

  /** Returns the exclusions that were applied, by line. */
  public List<Exclusion> exclusions() {
    return exclusions;
  }

  /** Returns the totals of what exclusions and noise filters removed. */
  public Totals excluded() {
    return excluded;
  }

  /** Counts one metric of this file. */
  public Ratio total(Metric metric) {
    return switch (metric) {
      case LINES -> lines.ratio();
      case BRANCHES -> tallies.size() == 0 ? countedBranches.ratio() : branchesPerLine().ratio();
      case FUNCTIONS -> InstanceTotals.called(functions());
      case REGIONS -> InstanceTotals.regions(functions()).plus(statements.ratio());
      case MCDC -> InstanceTotals.mcdc(functions(), decisions);
    };
  }

  /** Counts every metric of this file. */
  public Totals totals() {
    Totals totals = Totals.of(this::total);
    return statements.size() > 0 && totals.regions().equals(statements.ratio())
        ? totals.asStatements()
        : totals;
  }

  /**
   * Returns a new array of the counts of its lines, then its counted branches, then its functions.
   */
  public long[] counts() {
    long[] counts = new long[lines.size() + countedBranches.size() + functions().size()];
    lines.copyCounts(counts, 0);
    countedBranches.copyCounts(counts, lines.size());
    int next = lines.size() + countedBranches.size();
    for (FunctionCoverage function : functions()) {
      counts[next++] = function.count();
    }
    return counts;
  }

  /**
   * Returns the same file with other {@link #counts()}, and no tests. This is the short way to
   * report one more run of the same code.
   *
   * @throws IllegalArgumentException if their number differs, or one is negative and not a branch's
   *     {@link Branches#NOT_EVALUATED}
   */
  public FileCoverage withCounts(long... counts) {
    int firstBranch = lines.size();
    int firstFunction = firstBranch + countedBranches.size();
    if (counts.length != firstFunction + functions().size()) {
      throw new IllegalArgumentException(counts.length + " counts do not fit " + path);
    }
    Builder builder = toBuilder().mergedFrom(List.of());
    builder.lines = lines.withCounts(Arrays.copyOfRange(counts, 0, firstBranch));
    builder.branches =
        countedBranches.withCounts(Arrays.copyOfRange(counts, firstBranch, firstFunction));
    builder.functions = functions.withCounts(counts, firstFunction);
    builder.tests = List.of();
    return builder.build();
  }

  /** Tells whether two files differ in nothing but their {@link #counts()} and tests. */
  public boolean sameShape(FileCoverage other) {
    return path.equals(other.path) && sameItems(other);
  }

  private boolean isCopyOf(FileCoverage other) {
    return producer.equals(other.producer)
        && standIn == other.standIn
        && sameItems(other)
        && Arrays.equals(counts(), other.counts());
  }

  private boolean sameItems(FileCoverage other) {
    return version.equals(other.version)
        && lines.sameShape(other.lines)
        && countedBranches.sameShape(other.countedBranches)
        && tallies.equals(other.tallies)
        && functions.sameShape(other.functions)
        && decisions.equals(other.decisions)
        && statements.equals(other.statements)
        && ranOrNot == other.ranOrNot
        && exclusions.equals(other.exclusions)
        && excluded.equals(other.excluded);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FileCoverage file
        && sameShape(file)
        && Arrays.equals(counts(), file.counts())
        && tests.equals(file.tests);
  }

  @Override
  public int hashCode() {
    return 31 * path.hashCode() + lines.hashCode();
  }

  @Override
  public String toString() {
    return path
        + List.of(lines, countedBranches, tallies, functions(), decisions)
        + (statements.size() == 0 ? "" : statements)
        + (tests.isEmpty() ? "" : tests);
  }

  /**
   * Collects one file's data, in any order. A method named {@code add…} adds to what is there; the
   * others replace it. For one thread.
   */
  public static final class Builder {
    private String path;
    private String sourcePath = "";
    private String version = "";
    private Lines lines = Lines.NONE;
    private Lines.@Nullable Builder addedLines;
    private Branches branches = Branches.NONE;
    private Branches.@Nullable Builder addedBranches;
    private BranchTallies tallies = BranchTallies.NONE;
    private SortedFunctions functions = SortedFunctions.NONE;
    private @Nullable List<FunctionCoverage> changedFunctions;
    private final List<Decision> decisions = new ArrayList<>();
    private List<Exclusion> exclusions = List.of();
    private Totals excluded = Totals.NONE;
    private Statements statements = Statements.NONE;
    private boolean ranOrNot;
    private Producer producer = Producer.UNKNOWN;
    private boolean standIn;
    private List<FileCoverage> mergedFrom = List.of();
    private Collection<TestRun> tests = List.of();

    /** The merge that this builder started from, whose parts hold while nothing is changed. */
    private @Nullable FileCoverage merged;

    private Builder(String path) {
      this.path = checked(path);
    }

    /**
     * Sets the path, which is then that of the source too.
     *
     * @throws IllegalArgumentException if it is empty
     */
    public Builder path(String path) {
      this.path = checked(path);
      return sourcePath("");
    }

    /** Sets the file's path among the sources. The empty string means its own path. */
    public Builder sourcePath(String sourcePath) {
      this.sourcePath = requireNonNull(sourcePath);
      return this;
    }

    /** Sets the version of the source. The empty string means none. */
    public Builder version(String version) {
      this.version = requireNonNull(version);
      return this;
    }

    /**
     * Marks a line as instrumented and adds {@code count} executions to it, which may be none.
     *
     * @throws IllegalArgumentException if the line is below 1 or the count is negative
     */
    public Builder addLine(int line, long count) {
      if (addedLines == null) {
        addedLines = Lines.builder().addAll(lines);
      }
      addedLines.add(line, count);
      return this;
    }

    /** Sets the lines. */
    public Builder lines(Lines lines) {
      this.lines = requireNonNull(lines);
      addedLines = null;
      return this;
    }

    /**
     * Adds a further block to a line, with one count for each of its branches.
     *
     * @throws IllegalArgumentException if the line is below 1, or a count is negative and not
     *     {@link Branches#NOT_EVALUATED}
     */
    public Builder addBranches(int line, long... counts) {
      if (addedBranches == null) {
        addedBranches = Branches.builder();
        for (int i = 0; i < branches.size(); i++) {
          TallyFloor.copy(branches, i, branches.count(i), addedBranches);
        }
      }
      addedBranches.block(line);
      for (long count : counts) {
        addedBranches.add(count);
      }
      return this;
    }

    /** Sets the branches that are known one by one. */
    public Builder countedBranches(Branches branches) {
      this.branches = requireNonNull(branches);
      addedBranches = null;
      return this;
    }

    /** Sets the branches that are known only as taken and total. */
    public Builder talliedBranches(BranchTallies tallies) {
      this.tallies = requireNonNull(tallies);
      return this;
    }

    /** Adds {@link FunctionCoverage#of} these values. */
    public Builder addFunction(String name, int startLine, long count) {
      return addFunction(FunctionCoverage.of(name, startLine, count));
    }

    /** Adds a function. Those that share their name and start line are summed. */
    public Builder addFunction(FunctionCoverage function) {
      if (changedFunctions == null) {
        changedFunctions = new ArrayList<>(functions.inAnyOrder());
      }
      changedFunctions.add(requireNonNull(function));
      return this;
    }

    /** Sets the functions. Those that share their name and start line are summed. */
    public Builder functions(Collection<FunctionCoverage> functions) {
      this.functions = new SortedFunctions(functions);
      changedFunctions = null;
      return this;
    }

    /** Adds a further decision. */
    public Builder addDecision(Decision decision) {
      decisions.add(requireNonNull(decision));
      return this;
    }

    /** Sets the decisions. */
    public Builder decisions(Collection<Decision> decisions) {
      this.decisions.clear();
      this.decisions.addAll(decisions);
      return this;
    }

    /** Sets the regions that belong to no function. */
    public Builder statements(Statements statements) {
      this.statements = requireNonNull(statements);
      return this;
    }

    /** Sets whether the counts say only if a line ran. */
    public Builder ranOrNot(boolean ranOrNot) {
      this.ranOrNot = ranOrNot;
      return this;
    }

    /** Sets who counted it. */
    public Builder producer(Producer producer) {
      this.producer = requireNonNull(producer);
      return this;
    }

    /** Sets whether it {@linkplain FileCoverage#isStandIn() stands in} for a file never loaded. */
    public Builder standIn(boolean standIn) {
      this.standIn = standIn;
      return this;
    }

    /** Sets the records that {@linkplain FileCoverage#mergedFrom() it is the merge of}. */
    public Builder mergedFrom(List<FileCoverage> parts) {
      mergedFrom = List.copyOf(parts);
      merged = null;
      return this;
    }

    /**
     * Sets the record of what was excluded. Of exclusions that differ only in their hits, the one
     * with most stays.
     */
    public Builder exclusions(Collection<Exclusion> exclusions, Totals excluded) {
      this.exclusions = List.copyOf(exclusions);
      this.excluded = requireNonNull(excluded);
      return this;
    }

    /** Returns the file as it stands. The builder stays usable. */
    public FileCoverage build() {
      return new FileCoverage(this);
    }

    private static String checked(String path) {
      if (path.isEmpty()) {
        throw new IllegalArgumentException("a file needs a path");
      }
      return path;
    }
  }
}
