package dev.covbridge.commands;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.settings.Origin;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.Settings;
import dev.covbridge.settings.TomlKey;
import dev.covbridge.settings.Trust;
import java.nio.file.Path;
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

  private void readTopLevel(TomlKey entry, Command running) {
    Setting<?> own = keysOf(running).get(entry.key());
    if (own != null) {
      add(own, entry, ofAll);
      return;
    }
    // It is for other commands, and must suit one of them: each has its own values of format.
    Set<String> known = new LinkedHashSet<>(PolicyTables.KEYS);
    known.addAll(Command.NAMES);
    IllegalArgumentException mistake = null;
    for (String name : Command.NAMES) {
      Map<String, Setting<?>> keys = keysOf(Command.named(name));
      known.addAll(keys.keySet());
      Setting<?> other = keys.get(entry.key());
      try {
        if (other != null) {
          add(other, entry, new Settings());
          return;
        }
      } catch (IllegalArgumentException e) {
        mistake = e;
      }
    }
    throw mistake != null ? mistake : entry.unknown(known);
  }

  private void add(Setting<?> setting, TomlKey entry, Settings into) {
    for (TomlKey element : setting.isRepeatable() ? entry.elements() : List.of(entry)) {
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
      // Seen from another folder, the names of the reports start with the way to this one.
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
