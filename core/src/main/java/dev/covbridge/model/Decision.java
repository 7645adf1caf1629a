package dev.covbridge.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An MC/DC decision: a Boolean expression and its conditions. Immutable. */
public final class Decision {
  /** The order in which a file keeps its decisions: by line, then by size. */
  public static final Comparator<Decision> ORDER =
      Comparator.comparingInt(Decision::line).thenComparingInt(d -> d.conditions.size());

  private final int line;
  private final List<Condition> conditions;
  private final @Nullable Span span;
  private final String function;
  private final boolean inMacro;
  private final List<String> testVectors;

  private Decision(
      int line,
      List<Condition> conditions,
      @Nullable Span span,
      String function,
      boolean inMacro,
      List<String> testVectors) {
    this.line = line;
    this.conditions = conditions;
    this.span = span;
    this.function = function;
    this.inMacro = inMacro;
    this.testVectors = testVectors;
  }

  /**
   * Returns a decision that starts on {@code line}.
   *
   * @throws IllegalArgumentException if the line is below 1 or there is no condition
   */
  public static Decision of(int line, List<Condition> conditions) {
    if (conditions.isEmpty()) {
      throw new IllegalArgumentException("a decision needs a condition");
    }
    return new Decision(
        ArgumentChecks.line(line), List.copyOf(conditions), null, "", false, List.of());
  }

  /** Returns its first line. */
  public int line() {
    return line;
  }

  /**
   * Returns its conditions, in the order of the report and of the {@linkplain #testVectors() test
   * vectors}. That need not be the order of the source: llvm-cov can list a condition in a macro
   * after those that follow the macro.
   */
  public List<Condition> conditions() {
    return conditions;
  }

  /** Returns where it lies, where that is known. */
  public Optional<Span> span() {
    return Optional.ofNullable(span);
  }

  /** Returns the name of the function instance that it belongs to, where that is known. */
  public Optional<String> function() {
    return function.isEmpty() ? Optional.empty() : Optional.of(function);
  }

  /** Tells whether it is listed at a macro's definition, which llvm-cov leaves out of totals. */
  public boolean isInMacro() {
    return inMacro;
  }

  /**
   * Returns the distinct ways in which it was evaluated, sorted. Each has {@code T}, {@code F} or
   * {@code -} (not evaluated) for every condition, then {@code =} and the result: {@code TF-=F}.
   */
  public List<String> testVectors() {
    return testVectors;
  }

  /** Returns how many items of its conditions are covered. */
  public Ratio ratio() {
    Ratio sum = Ratio.NONE;
    for (Condition condition : conditions) {
      sum = sum.plus(condition.ratio());
    }
    return sum;
  }

  /** Returns this decision with each condition replaced by what {@code change} makes of it. */
  public Decision mapConditions(UnaryOperator<Condition> change) {
    return new Decision(
        line, conditions.stream().map(change).toList(), span, function, inMacro, testVectors);
  }

  /** Returns this decision with its place in the source. */
  public Decision withSpan(Span span) {
    return new Decision(line, conditions, requireNonNull(span), function, inMacro, testVectors);
  }

  /** Returns this decision as part of the function of that name. */
  public Decision inFunction(String name) {
    return new Decision(line, conditions, span, requireNonNull(name), inMacro, testVectors);
  }

  /** Returns this decision as one in a macro's definition. */
  public Decision inMacro() {
    return new Decision(line, conditions, span, function, true, testVectors);
  }

  /**
   * Returns this decision with other {@linkplain #testVectors() test vectors}.
   *
   * @throws IllegalArgumentException if one has another form
   */
  public Decision withTestVectors(Collection<String> vectors) {
    int size = conditions.size();
    for (String vector : vectors) {
      if (vector.length() != size + 2
          || !(vector.endsWith("=T") || vector.endsWith("=F"))
          || !vector.chars().limit(size).allMatch(c -> c == 'T' || c == 'F' || c == '-')) {
        throw new IllegalArgumentException("not a vector of " + size + " conditions: " + vector);
      }
    }
    List<String> sorted = List.copyOf(new TreeSet<>(vectors));
    return new Decision(line, conditions, span, function, inMacro, sorted);
  }

  /**
   * Returns two records of one decision as one, in which a condition is covered if either covers
   * it.
   *
   * @throws IllegalArgumentException if their lines or sizes differ
   */
  public Decision plus(Decision other) {
    if (ORDER.compare(this, other) != 0) {
      throw new IllegalArgumentException("not one decision: " + this + " and " + other);
    }
    List<Condition> sums = new ArrayList<>();
    for (int i = 0; i < conditions.size(); i++) {
      sums.add(conditions.get(i).plus(other.conditions.get(i)));
    }
    Set<String> vectors = new TreeSet<>(testVectors);
    vectors.addAll(other.testVectors);
    boolean mine = other.span == null || (span != null && span.compareTo(other.span) <= 0);
    return new Decision(
        line,
        List.copyOf(sums),
        mine ? span : other.span,
        Condition.smallest(function, other.function),
        inMacro || other.inMacro,
        List.copyOf(vectors));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Decision decision
        && line == decision.line
        && inMacro == decision.inMacro
        && conditions.equals(decision.conditions)
        && Objects.equals(span, decision.span)
        && function.equals(decision.function)
        && testVectors.equals(decision.testVectors);
  }

  @Override
  public int hashCode() {
    return 31 * conditions.hashCode() + line;
  }

  @Override
  public String toString() {
    return line + ":" + conditions;
  }
}
