package dev.covbridge.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The values that a run was given, each with where it came from. */
public final class Settings {
  private record Value(Setting<?> setting, Object parsed, Origin origin) {}

  private final List<Value> values = new ArrayList<>();

  /** Creates settings without a value. */
  public Settings() {}

  /**
   * Parses a value and adds it.
   *
   * @throws IllegalArgumentException if it is not of the setting's type
   */
  public void add(Setting<?> setting, String text, Origin origin) {
    try {
      Object parsed = setting.type().parse(setting, text, origin.folder());
      if (!setting.isRepeatable() && has(setting)) {
        values.removeIf(earlier -> earlier.setting == setting);
      }
      values.add(new Value(setting, parsed, origin));
    } catch (IllegalArgumentException e) {
      throw origin.mistake(e.getMessage());
    }
  }

  /** Returns these values after those of weaker settings that they do not replace. */
  public Settings over(Settings weaker) {
    Settings both =
        weaker.where(weak -> values.stream().noneMatch(own -> own.setting.replaces(weak.setting)));
    both.values.addAll(values);
    return both;
  }

  /** Adds the values of other settings, but for those that these replace. */
  public void addDefaults(Settings defaults) {
    List<Value> all = over(defaults).values;
    values.clear();
    values.addAll(all);
  }

  /** Returns the values that a file gave. */
  public Settings fromFile() {
    return where(value -> !value.origin.place().isEmpty());
  }

  /** Returns the values that the caller gave. */
  public Settings fromCaller() {
    return where(value -> value.origin.place().isEmpty());
  }

  private Settings where(Predicate<Value> wanted) {
    Settings some = new Settings();
    values.stream().filter(wanted).forEach(some.values::add);
    return some;
  }

  /** Tells whether a setting has a value. */
  public boolean has(Setting<?> setting) {
    return !all(setting).isEmpty();
  }

  /** Tells whether a flag is on. */
  public boolean isOn(Setting<Boolean> flag) {
    return get(flag).orElse(false);
  }

  /** Returns the value of a setting that is not repeatable. */
  public <T> Optional<T> get(Setting<T> setting) {
    List<T> all = all(setting);
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(0));
  }

  /** Returns the values of a repeatable setting. */
  public <T> List<T> all(Setting<T> setting) {
    List<T> all = new ArrayList<>();
    for (Value value : values) {
      if (value.setting == setting) {
        all.add(setting.cast(value.parsed));
      }
    }
    return all;
  }

  /** Uses each value of a setting. Where the action refuses one, the error says where it stands. */
  public <T> void each(Setting<T> setting, Consumer<T> action) {
    for (Value value : values) {
      try {
        if (value.setting == setting) {
          action.accept(setting.cast(value.parsed));
        }
      } catch (IllegalArgumentException e) {
        throw value.origin.mistake(e.getMessage());
      }
    }
  }

  /** Returns where the last value of a setting was given, if that was in a file. */
  public Optional<Origin> inFile(Setting<?> setting) {
    Origin last = null;
    for (Value value : values) {
      last = value.setting == setting ? value.origin : last;
    }
    return last == null || last.place().isEmpty() ? Optional.empty() : Optional.of(last);
  }
}
