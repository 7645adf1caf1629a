package dev.covbridge.cli;

import dev.covbridge.settings.InputName;
import dev.covbridge.settings.Nearest;
import dev.covbridge.settings.Origin;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.Settings;
import dev.covbridge.settings.ValueType;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Parses the arguments of one command. It takes {@code --name value}, {@code --name=value}, {@code
 * -oVALUE}, clusters such as {@code -qo VALUE}, {@code --flag=false}, and {@code --} before names
 * that look like options.
 */
final class Arguments {
  static final Section STANDARD = new Section("");
  static final Setting<Boolean> HELP =
      STANDARD.flag("help", "Show this help message and exit.").withLetter('h');
  static final Setting<Boolean> VERSION =
      STANDARD.flag("version", "Print version information and exit.").withLetter('V');

  final Settings given = new Settings();
  private final Path folder;
  private final List<String> operands = new ArrayList<>();
  private final List<String> unknown = new ArrayList<>();
  private final Map<String, Setting<?>> options = new LinkedHashMap<>();
  private final Deque<String> rest = new ArrayDeque<>();

  /** Parses, and throws {@link IllegalArgumentException} for a value that is missing or wrong. */
  Arguments(List<Setting<?>> settings, List<String> args, Path folder) {
    this.folder = folder;
    for (List<Setting<?>> some : List.of(settings, STANDARD.settings())) {
      for (Setting<?> setting : some) {
        for (String option : setting.options()) {
          options.put(option, setting);
        }
      }
    }
    rest.addAll(args);
    while (!rest.isEmpty()) {
      String arg = rest.pop();
      if (arg.equals("--")) {
        operands.addAll(rest);
        rest.clear();
      } else if (arg.startsWith("-") && !arg.equals("-") && !isNumber(arg)) {
        takeOption(arg);
      } else {
        operands.add(arg);
      }
    }
  }

  /** Refuses an unknown option, and makes the other arguments the inputs. */
  void finish(Optional<Setting<InputName>> inputs) {
    if (!unknown.isEmpty()) {
      throw new IllegalArgumentException(
          "Unknown option: '"
              + unknown.get(0)
              + "'; did you mean "
              + Nearest.to(unknown.get(0), options.keySet())
              + "?");
    }
    for (String operand : operands) {
      if (inputs.isEmpty()) {
        throw new IllegalArgumentException("Unmatched argument: '" + operand + "'");
      }
      given.add(inputs.get(), operand, new Origin(folder, "INPUT", ""));
    }
  }

  private void takeOption(String arg) {
    String name = nameIn(arg);
    Setting<?> setting = options.get(name);
    if (setting == null) {
      unknown.add(arg.startsWith("--") ? name : arg);
      return;
    }
    String attached = arg.substring(name.length());
    Origin origin = new Origin(folder, "--" + setting.key(), "");
    if (attached.startsWith("=")) {
      given.add(setting, attached.substring(1), origin);
    } else if (setting.type() != ValueType.FLAG) {
      given.add(setting, attached.isEmpty() ? nextValue(setting) : attached, origin);
    } else {
      given.add(setting, "true", origin);
      if (!attached.isEmpty()) {
        takeOption("-" + attached);
      }
    }
  }

  private String nextValue(Setting<?> setting) {
    String value = rest.poll();
    if (value == null || value.equals("--") || options.containsKey(nameIn(value))) {
      throw new IllegalArgumentException(
          "Missing required parameter for option '--"
              + setting.key()
              + "' ("
              + setting.label()
              + ")"
              + (value == null ? "" : " before '" + value + "'"));
    }
    return value;
  }

  /** Returns the option that an argument would start with: up to {@code =}, or one letter. */
  private static String nameIn(String arg) {
    int end = arg.startsWith("--") ? arg.indexOf('=') : Math.min(2, arg.length());
    return end < 0 ? arg : arg.substring(0, end);
  }

  private static boolean isNumber(String arg) {
    return !arg.startsWith("--") && !Character.isLetter(arg.charAt(1)) && arg.matches("-[0-9.]+");
  }
}
