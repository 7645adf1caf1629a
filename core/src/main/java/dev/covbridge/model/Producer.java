package dev.covbridge.model;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The compiler or tool that counted a record, and what merging must know about it. Immutable.
 *
 * <p>Each producer numbers the branches of a line in its own way: GCC may list the false way of a
 * condition first where clang lists the true way. So branches are added up only among the records
 * of one producer, and a line that two producers counted gets the larger of their figures.
 */
public final class Producer {
  /** That of a report which does not say. Its branches pair by position. */
  public static final Producer UNKNOWN = new Producer("", EnumSet.noneOf(Trait.class));

  /** What a producer's records can be relied on for. Later versions may add constants. */
  public enum Trait {
    /** It gives the column of each block of branches, so blocks pair by that, not by position. */
    BRANCH_COLUMNS,
    /**
     * Which branches it lists depends on the run. Their positions then identify nothing, and runs
     * that list different ones merge to a lower bound.
     */
    VARYING_BRANCHES,
    /** Its statements never overlap, so two that do are of different versions of the source. */
    DISJOINT_STATEMENTS,
    /** It guesses the lines of a stand-in too, so none of them counts beside a real record. */
    GUESSED_STAND_INS,
    /**
     * It heeds Ruby's {@code # :nocov:} and its kin, so they are among its records' built-in
     * markers.
     */
    RUBY_MARKERS
  }

  private final String name;
  private final Set<Trait> traits;

  private Producer(String name, Set<Trait> traits) {
    this.name = name;
    this.traits = traits;
  }

  /** Returns a producer, which equals any other of this name and these traits. */
  public static Producer of(String name, Trait... traits) {
    Set<Trait> all = EnumSet.noneOf(Trait.class);
    all.addAll(List.of(traits));
    return new Producer(requireNonNull(name), all);
  }

  /** Returns its name, such as {@code GCC}; that of {@link #UNKNOWN} is empty. */
  public String name() {
    return name;
  }

  /** Tells whether it has a trait. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Producer producer
        && name.equals(producer.name)
        && traits.equals(producer.traits);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name + traits;
  }
}
