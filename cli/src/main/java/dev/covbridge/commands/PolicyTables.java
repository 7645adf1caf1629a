package dev.covbridge.commands;

import dev.covbridge.settings.Origin;
import dev.covbridge.settings.TomlKey;
import dev.covbridge.settings.ValueType;
import dev.covbridge.summary.Policy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The tables {@code [gate]} and {@code [component]} of a file of settings. */
final class PolicyTables {
  static final List<String> KEYS = List.of("gate", "component");

  private final List<Consumer<Policy.Builder>> rules = new ArrayList<>();
  private final Map<String, Origin> withoutGlob = new LinkedHashMap<>();

  /** Checks and keeps the table of one of the {@link #KEYS}. */
  void read(TomlKey table) {
    if (table.key().equals("gate")) {
      readGates(table, "", Optional.empty());
    } else {
      table.entries().forEach(this::readComponent);
    }
  }

  /** Returns the error for one of the {@link #KEYS} that stands elsewhere, or is no table. */
  static IllegalArgumentException notItsTable(TomlKey entry) {
    String example =
        entry.key().equals("gate") ? "gate.line = 80" : "component.web.include = [\"web/*\"]";
    return entry.origin().mistake("must be a table at the top level, as in " + example);
  }

  /** Adds the gates and components, given the globs that options add to components. */
  void addTo(Policy.Builder policy, List<Map.Entry<String, String>> otherGlobs) {
    withoutGlob.forEach(
        (name, origin) -> {
          if (otherGlobs.stream().noneMatch(glob -> glob.getKey().equals(name))) {
            throw origin.mistake("a component needs include = [\"GLOB\"]");
          }
        });
    rules.forEach(rule -> rule.accept(policy));
  }

  private void readComponent(TomlKey component) {
    String name = component.key();
    withoutGlob.put(name, component.origin());
    for (TomlKey entry : component.entries()) {
      switch (entry.key()) {
        case "gate" -> readGates(entry, "", Optional.of(name));
        case "include", "exclude" -> {
          for (TomlKey element : entry.elements()) {
            String glob = element.text(ValueType.TEXT);
            add(
                element,
                entry.key().equals("include")
                    ? policy -> policy.include(name, glob)
                    : policy -> policy.exclude(name, glob));
            withoutGlob.remove(name);
          }
        }
        default -> throw entry.unknown(List.of("include", "exclude", "gate"));
      }
    }
  }

  private void readGates(TomlKey table, String prefix, Optional<String> component) {
    Set<String> known = new LinkedHashSet<>();
    for (String key : Policy.gateKeys()) {
      if (key.startsWith(prefix)) {
        known.add(key.substring(prefix.length()).replaceFirst("\\..*", ""));
      }
    }
    for (TomlKey entry : table.entries()) {
      String key = prefix + entry.key();
      if (Policy.gateKeys().contains(key)) {
        String value =
            entry.text(key.endsWith("fail-on-unmeasured") ? ValueType.FLAG : ValueType.PERCENT);
        add(
            entry,
            component.isEmpty()
                ? policy -> policy.gate(key, value)
                : policy -> policy.gate(component.get(), key, value));
      } else if (known.contains(entry.key())) {
        readGates(entry, key + ".", component);
      } else {
        throw entry.unknown(known);
      }
    }
  }

  /** Tries a rule at once, so that every command reports a mistake in it. */
  private void add(TomlKey entry, Consumer<Policy.Builder> rule) {
    try {
      rule.accept(Policy.builder());
    } catch (IllegalArgumentException e) {
      throw entry.origin().mistake(e.getMessage());
    }
    rules.add(rule);
  }
}
