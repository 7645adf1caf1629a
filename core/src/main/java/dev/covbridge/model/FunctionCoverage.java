package dev.covbridge.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One function, template instance or alias, and how often it was called. Immutable. */
public final class FunctionCoverage {
  private final String name;
  private final String readableName;
  private final String className;
  private final int startLine;
  private final boolean startKnown;
  private final int endLine;
  private final long count;
  private final List<Region> regions;

  /** Where a function with a generated name starts on its line: 0 if unknown; -1 for any other. */
  private final int anonymousColumn;

  private final int lineTotal;

  private FunctionCoverage(
      String name,
      String readableName,
      String className,
      int startLine,
      boolean startKnown,
      int endLine,
      long count,
      List<Region> regions,
      int anonymousColumn,
      int lineTotal) {
    this.name = name;
    this.readableName = readableName;
    this.className = className;
    this.startLine = startLine;
    this.startKnown = startKnown;
    this.endLine = endLine;
    this.count = count;
    this.regions = regions;
    this.anonymousColumn = anonymousColumn;
    this.lineTotal = lineTotal;
  }

  /**
   * Returns a function of which only the name, start and number of calls are known.
   *
   * @throws IllegalArgumentException if the name is empty, the line below 1 or the count negative
   */
  public static FunctionCoverage of(String name, int startLine, long count) {
    return new FunctionCoverage(
        checked(name),
        name,
        "",
        ArgumentChecks.line(startLine),
        true,
        0,
        ArgumentChecks.count(count),
        List.of(),
        -1,
        0);
  }

  /** Returns the name that identifies it: the mangled one, where the input had that. */
  public String name() {
    return name;
  }

  /**
   * Returns the name for people: the one that a report or a demangler stated; for a method of the
   * JVM, such as JaCoCo's {@code Cart.add(I)V}, {@code Cart.add(int)}; otherwise {@link #name()}.
   */
  public String readableName() {
    if (!readableName.equals(name)) {
      return readableName;
    }
    String owner = className.isEmpty() || name.startsWith(className + ".") ? "" : className + ".";
    return JvmNames.readable(owner.isEmpty() ? name : owner + name).orElse(name);
  }

  /** As {@link #readableName()}, but derives none from the name. This is what a writer stores. */
  public String statedReadableName() {
    return readableName;
  }

  /**
   * Returns the class that it is a method of, where a report states that or a JVM method's name
   * starts with it. Otherwise the name may or may not start with the class and a dot: merging pairs
   * methods by class and the rest of the name.
   */
  public Optional<String> className() {
    return className.isEmpty() ? JvmNames.classOf(name) : Optional.of(className);
  }

  /** As {@link #className()}, but derives none from the name. This is what a writer stores. */
  public Optional<String> statedClassName() {
    return className.isEmpty() ? Optional.empty() : Optional.of(className);
  }

  /** Returns its first line. */
  public int startLine() {
    return startLine;
  }

  /**
   * Tells whether {@link #startLine()} is where it really starts. If not, that line only gives
   * writers a place for it, and nothing that happens to the line affects the function.
   */
  public boolean hasKnownStart() {
    return startKnown;
  }

  /** Returns its last line, where that is known. */
  public OptionalInt endLine() {
    return endLine == 0 ? OptionalInt.empty() : OptionalInt.of(endLine);
  }

  /**
   * Returns how many instrumented lines it has, where a report states that in place of its extent.
   * Its {@link #startLine()} is then that of its first statement.
   */
  public OptionalInt lineTotal() {
    return lineTotal == 0 ? OptionalInt.empty() : OptionalInt.of(lineTotal);
  }

  /** Returns the column where its first region starts, where it has one on its first line. */
  public OptionalInt startColumn() {
    Region first = regions.isEmpty() ? null : regions.get(0);
    return first != null && first.span().startLine() == startLine
        ? OptionalInt.of(first.span().startColumn())
        : OptionalInt.empty();
  }

  /**
   * Returns the column where it starts if its name is {@linkplain #asAnonymous generated}, with 0
   * for one that is not known; nothing for a function that has a name of its own.
   */
  public OptionalInt anonymousAt() {
    return anonymousColumn < 0 ? OptionalInt.empty() : OptionalInt.of(anonymousColumn);
  }

  /** Returns how often it was called. */
  public long count() {
    return count;
  }

  /** Returns its outermost regions in {@link Region#ORDER}; none unless llvm-cov reported it. */
  public List<Region> regions() {
    return regions;
  }

  /**
   * Returns this function under another name, which is also its readable one.
   *
   * @throws IllegalArgumentException if the name is empty
   */
  public FunctionCoverage withName(String name) {
    Draft draft = new Draft();
    draft.name = checked(name);
    draft.readableName = name;
    return draft.build();
  }

  /** Returns this function with a name for people. The empty string means none. */
  public FunctionCoverage withReadableName(String readableName) {
    Draft draft = new Draft();
    draft.readableName = readableName.isEmpty() || readableName.equals(name) ? name : readableName;
    return draft.build();
  }

  /** Returns this function as a method of a class. The empty string means none. */
  public FunctionCoverage withClassName(String className) {
    Draft draft = new Draft();
    draft.className = requireNonNull(className);
    return draft.build();
  }

  /**
   * Returns this function with its start line as a mere stand-in, such as the file's first line.
   */
  public FunctionCoverage withUnknownStart() {
    Draft draft = new Draft();
    draft.startKnown = false;
    return draft.build();
  }

  /**
   * Returns this function as one whose name a tool generated, such as {@code (anonymous_3)}. Each
   * build numbers those anew, so merging pairs them by where they start. {@link #equals} does not
   * compare this.
   *
   * @param column the column where it starts; below 1 if that is not known
   */
  public FunctionCoverage asAnonymous(int column) {
    Draft draft = new Draft();
    draft.anonymousColumn = Math.max(0, column);
    return draft.build();
  }

  /**
   * Returns this function with a {@link #lineTotal()}; below 1 means unknown. {@link #equals} does
   * not compare it.
   */
  public FunctionCoverage withLineTotal(int lineTotal) {
    Draft draft = new Draft();
    draft.lineTotal = Math.max(0, lineTotal);
    return draft.build();
  }

  /** Returns this function with a last line. One before its first line means unknown. */
  public FunctionCoverage withEndLine(int endLine) {
    Draft draft = new Draft();
    draft.endLine = endLine < startLine ? 0 : endLine;
    return draft.build();
  }

  /**
   * Returns this function with another count.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public FunctionCoverage withCount(long count) {
    if (count == this.count) {
      return this;
    }
    return new FunctionCoverage(
        name,
        readableName,
        className,
        startLine,
        startKnown,
        endLine,
        ArgumentChecks.count(count),
        regions,
        anonymousColumn,
        lineTotal);
  }

  /** Returns this function with other regions, given in any order. */
  public FunctionCoverage withRegions(List<Region> regions) {
    Draft draft = new Draft();
    draft.regions = Region.sorted(regions);
    return draft.build();
  }

  /**
   * Returns two records of one function as one: counts and regions summed, the lowest start, the
   * highest end and the smallest name.
   */
  public FunctionCoverage plus(FunctionCoverage other) {
    String smallest = name.equals(other.name) || name.compareTo(other.name) < 0 ? name : other.name;
    return new FunctionCoverage(
        smallest,
        readableOf(smallest, other),
        Condition.smallest(className, other.className),
        startKnown == other.startKnown
            ? Math.min(startLine, other.startLine)
            : startKnown ? startLine : other.startLine,
        startKnown || other.startKnown,
        Math.max(endLine, other.endLine),
        Counts.add(count, other.count),
        Region.sum(regions, other.regions),
        Math.max(anonymousColumn, other.anonymousColumn),
        Math.max(lineTotal, other.lineTotal));
  }

  private String readableOf(String smallest, FunctionCoverage other) {
    boolean mine = !readableName.equals(name) && name.equals(smallest);
    boolean theirs = !other.readableName.equals(other.name) && other.name.equals(smallest);
    if (mine
        && (!theirs
            || readableName.equals(other.readableName)
            || readableName.compareTo(other.readableName) <= 0)) {
      return readableName;
    }
    return theirs ? other.readableName : smallest;
  }

  private static String checked(String name) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("a function needs a name");
    }
    return name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FunctionCoverage function
        && count == function.count
        && sameShape(function);
  }

  boolean sameShape(FunctionCoverage other) {
    return startLine == other.startLine
        && startKnown == other.startKnown
        && endLine == other.endLine
        && name.equals(other.name)
        && className.equals(other.className)
        && ((readableName.equals(name) && other.readableName.equals(other.name))
            || readableName.equals(other.readableName))
        && regions.equals(other.regions);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + startLine;
  }

  @Override
  public String toString() {
    return name + "@" + startLine + (endLine == 0 ? "" : "-" + endLine) + "=" + count;
  }

  /** A copy of this function that can be changed. */
  private final class Draft {
    String name = FunctionCoverage.this.name;
    String readableName = FunctionCoverage.this.readableName;
    String className = FunctionCoverage.this.className;
    boolean startKnown = FunctionCoverage.this.startKnown;
    int endLine = FunctionCoverage.this.endLine;
    List<Region> regions = FunctionCoverage.this.regions;
    int anonymousColumn = FunctionCoverage.this.anonymousColumn;
    int lineTotal = FunctionCoverage.this.lineTotal;

    FunctionCoverage build() {
      return new FunctionCoverage(
          name,
          readableName,
          className,
          startLine,
          startKnown,
          endLine,
          count,
          regions,
          anonymousColumn,
          lineTotal);
    }
  }
}
