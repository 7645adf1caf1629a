package dev.covbridge.commands;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.settings.Origin;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.Settings;
import dev.covbridge.settings.TomlKey;
import dev.covbridge.settings.Trust;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a covbridge.toml says to one command. All of it is checked, whichever command runs. */
final class SettingsFile {
  final PolicyTables tables = new PolicyTables();

  private final Settings ofAll = new Settings();
  private final Settings ofCommand = new Settings();
  private final Optional<String> trusting;

  /**
   * Reads a file.
   *
   * @param trusting how the user could name the file, or nothing if it was named
   * @throws IllegalArgumentException for a mistake in it, with its line
   */
  SettingsFile(Path file, Command running, Optional<String> trusting) {
    this.trusting = trusting;
    for (TomlKey entry : TomlKey.read(file).entries()) {
      if (PolicyTables.KEYS.contains(entry.key()) && entry.isTable()) {
        tables.read(entry);
      } else if (Command.NAMES.contains(entry.key())) {
        readTable(entry, entry.key().equals(running.name()) ? ofCommand : new Settings());
      } else {
        readTopLevel(entry, running);
      }
    }
  }

  /** Returns the settings for the command that runs: its table over the top-level keys. */
  Settings settings() {
    return ofCommand.over(ofAll);
  }

  private void readTable(TomlKey table, Settings into) {
    Map<String, Setting<?>> known = keysOf(Command.named(table.key()));
    for (TomlKey entry : table.entries()) {
      Setting<?> setting = known.get(entry.key());
      if (setting == null) {
        throw entry.unknown(known.keySet());
      }
      add(setting, entry, into);
    }
  }

  /** A key must suit some command, and is for those that it suits: each has its own formats. */
  private void readTopLevel(TomlKey entry, Command running) {
    Set<String> commands = new LinkedHashSet<>(List.of(running.name()));
    commands.addAll(Command.NAMES);
    Set<String> known = new LinkedHashSet<>(PolicyTables.KEYS);
    known.addAll(Command.NAMES);
    List<IllegalArgumentException> mistakes = new ArrayList<>();
    for (String name : commands) {
      Map<String, Setting<?>> keys = keysOf(Command.named(name));
      known.addAll(keys.keySet());
      Setting<?> setting = keys.get(entry.key());
      try {
        if (setting != null) {
          add(setting, entry, name.equals(running.name()) ? ofAll : new Settings());
          return;
        }
      } catch (IllegalArgumentException e) {
        mistakes.add(e);
      }
    }
    throw mistakes.isEmpty() ? entry.unknown(known) : mistakes.get(0);
  }

  private void add(Setting<?> setting, TomlKey entry, Settings into) {
    for (TomlKey element : setting.isRepeatable() ? entry.elements() : List.of(entry)) {
      if (PolicyTables.KEYS.contains(setting.key()) && !element.isText()) {
        throw PolicyTables.notItsTable(element);
      }
      String text = element.text(setting.type());
      Origin origin = element.origin();
      into.add(setting, text, origin);
      Optional<String> breach =
          trusting.flatMap(how -> Trust.breach(setting, text, origin.folder()));
      if (breach.isPresent()) {
        throw origin.mistake(
            Diagnostic.quote(text)
                + " "
                + breach.get()
                + ", which a file that was only found may not; if you trust it, name it with "
                + trusting.get());
      }
      // For a run in web/, the report out/a.info of ../covbridge.toml is called ../out/a.info.
      String way = origin.folder().toString();
      if (setting.isGlobOfInputs() && !way.isEmpty() && !text.matches("[*/].*")) {
        into.add(setting, way + "/" + text, origin);
      }
    }
  }

  private static Map<String, Setting<?>> keysOf(Command command) {
    List<Setting<?>> settings = command.settingsAndInputs();
    settings.removeAll(ConfigSettings.SECTION.settings());
    Map<String, Setting<?>> keys = new LinkedHashMap<>();
    settings.forEach(setting -> keys.put(setting.key(), setting));
    return keys;
  }
}
