package dev.covbridge.summary;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.internal.helper.files.PathGlob;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The gates that a change must pass, for the whole report and for each component of it. A {@link
 * Verdict} judges them. Immutable.
 *
 * <pre>{@code
 * Policy policy = Policy.builder()
 *     .gate("line", "80")
 *     .gate("patch.line", "90")
 *     .include("web", "packages/web/*")
 *     .gate("web", "max-drop", "0.5")
 *     .build();
 * }</pre>
 */
public final class Policy {
  private final Scope whole;
  private final List<Scope> components;

  /** Some files and their gates. The whole has no name and no glob. */
  record Scope(
      String name,
      List<PathGlob> includes,
      List<PathGlob> excludes,
      Map<Requirement, BigDecimal> gates) {
    Scope(String name) {
      this(name, new ArrayList<>(), new ArrayList<>(), new HashMap<>());
    }

    /** Tells whether it has the file that is spelled in these ways. */
    boolean has(Collection<String> spellings) {
      return (includes.isEmpty() || matches(includes, spellings)) && !matches(excludes, spellings);
    }

    private static boolean matches(List<PathGlob> globs, Collection<String> spellings) {
      return globs.stream().anyMatch(glob -> spellings.stream().anyMatch(glob));
    }

    private Scope frozen() {
      return new Scope(name, List.copyOf(includes), List.copyOf(excludes), Map.copyOf(gates));
    }
  }

  private Policy(Builder builder) {
    this.whole = builder.whole.frozen();
    this.components = builder.components.values().stream().map(Scope::frozen).toList();
  }

  /** Returns a builder without gates or components. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns every key that {@link Builder#gate(String, String)} takes. */
  public static List<String> gateKeys() {
    return Requirement.ALL.stream().map(Requirement::key).toList();
  }

  Scope whole() {
    return whole;
  }

  List<Scope> components() {
    return components;
  }

  /** Collects gates and components. Components keep the order of their first mention. */
  public static final class Builder {
    private final Scope whole = new Scope("");
    private final Map<String, Scope> components = new LinkedHashMap<>();

    private Builder() {}

    /**
     * Sets a gate of the whole report, in place of an earlier one of that key. The keys are those
     * below {@code [gate]} in covbridge.toml:
     *
     * <ul>
     *   <li>{@code line}, {@code branch}, {@code function}, {@code region} and {@code mcdc}: the
     *       least percentage of all such items.
     *   <li>The same after {@code patch.}, of the changed lines; after {@code file.}, of each file.
     *   <li>{@code max-drop}: the most percentage points of line coverage below the baseline.
     *   <li>{@code patch.fail-on-unmeasured}: {@code true} if a report must list each changed
     *       source. Without it, a patch whose files no report lists passes every {@code patch.}
     *       gate.
     * </ul>
     *
     * @throws IllegalArgumentException if the key is unknown, or the value does not suit it
     */
    public Builder gate(String key, String value) {
      return set(whole, key, value);
    }

    /**
     * Sets a gate of one component.
     *
     * @throws IllegalArgumentException as {@link #gate(String, String)} does
     */
    public Builder gate(String component, String key, String value) {
      return set(component(component), key, value);
    }

    /**
     * Adds files to a component. The glob is tried on a file's path from the source root, and on
     * its path in the report. A file may be in several components.
     *
     * @throws IllegalArgumentException if the name or the glob is empty
     */
    public Builder include(String component, String glob) {
      component(component).includes().add(new PathGlob(glob));
      return this;
    }

    /**
     * Takes files out of a component. One that includes nothing has all other files.
     *
     * @throws IllegalArgumentException if the name or the glob is empty
     */
    public Builder exclude(String component, String glob) {
      component(component).excludes().add(new PathGlob(glob));
      return this;
    }

    /**
     * Returns the policy.
     *
     * @throws IllegalArgumentException if a component has gates and no glob
     */
    public Policy build() {
      for (Scope component : components.values()) {
        if (component.includes().isEmpty() && component.excludes().isEmpty()) {
          throw new IllegalArgumentException(
              "the component " + Diagnostic.quote(component.name()) + " includes no glob");
        }
      }
      return new Policy(this);
    }

    private Scope component(String name) {
      if (name.isBlank()) {
        throw new IllegalArgumentException("a component needs a name");
      }
      return components.computeIfAbsent(name, Scope::new);
    }

    private Builder set(Scope scope, String key, String value) {
      Requirement requirement = Requirement.named(key);
      if (requirement.subject() != Requirement.Subject.UNMEASURED) {
        scope.gates().put(requirement, requirement.threshold(value));
      } else if (requirement.isOn(value)) {
        scope.gates().put(requirement, BigDecimal.ZERO);
      } else {
        scope.gates().remove(requirement);
      }
      return this;
    }
  }
}
