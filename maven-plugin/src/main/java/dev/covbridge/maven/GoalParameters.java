package dev.covbridge.maven;

import dev.covbridge.commands.Command;
import dev.covbridge.settings.Origin;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.Settings;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Pairs a goal's parameters with its command's settings by name: {@code exclLine} is {@code
 * excl-line}. Maven needs a field for each, which holds a list, a text or a Boolean, or nothing if
 * it is not set.
 */
final class GoalParameters {
  private GoalParameters() {}

  /** Returns the property of a setting, such as {@code covbridge.exclLine}. */
  static String property(String key) {
    return "covbridge." + fieldName(key);
  }

  static boolean exists(Class<?> goal, String key) {
    return field(goal, key).isPresent();
  }

  /** Returns the parameters that are set, by the keys of their settings. */
  static Map<String, List<String>> of(Object goal, Command command) {
    Map<String, List<String>> values = new HashMap<>();
    for (Setting<?> setting : command.settingsAndInputs()) {
      Optional<List<String>> texts =
          field(goal.getClass(), setting.key()).map(field -> texts(field, goal));
      texts.filter(some -> !some.isEmpty()).ifPresent(some -> values.put(setting.key(), some));
    }
    return values;
  }

  /** Parses such values. Their paths start from the top of the build. */
  static Settings parse(Map<String, List<String>> values, Command command, Path top) {
    Settings settings = new Settings();
    for (Setting<?> setting : command.settingsAndInputs()) {
      for (String text : values.getOrDefault(setting.key(), List.of())) {
        settings.add(setting, text, new Origin(top, property(setting.key()), ""));
      }
    }
    return settings;
  }

  private static Optional<Field> field(Class<?> goal, String key) {
    return Stream.<Class<?>>iterate(goal, Objects::nonNull, Class::getSuperclass)
        .flatMap(type -> Stream.of(type.getDeclaredFields()))
        .filter(field -> field.getName().equals(fieldName(key)))
        .findFirst();
  }

  private static List<String> texts(Field field, Object goal) {
    try {
      Object value = field.get(goal);
      Stream<?> all = value instanceof List<?> list ? list.stream() : Stream.of(value);
      // Maven gives null for an empty element.
      return all.filter(Objects::nonNull).map(Object::toString).toList();
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(field + " is private", e);
    }
  }

  private static String fieldName(String key) {
    return Pattern.compile("-(.)")
        .matcher(key)
        .replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT));
  }
}
