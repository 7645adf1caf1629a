package dev.covbridge.commands;

import dev.covbridge.internal.helper.files.WorkTree;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The settings that choose the file of settings, and so cannot stand in it. */
final class ConfigSettings {
  static final Section SECTION = new Section("The file of settings");

  private static final String NAME = "covbridge.toml";

  static final Setting<Path> CONFIG =
      SECTION.path(
          "config",
          "FILE",
          "Read this file, and trust it. Default: the nearest covbridge.toml here or above, in the git work tree.");
  private static final Setting<Boolean> NO_CONFIG =
      SECTION.flag("no-config", "Read no file of settings.");

  private ConfigSettings() {}

  /** Returns the file to read for a run in some folder. */
  static Optional<Path> file(Settings given, Path start) {
    if (given.isOn(NO_CONFIG)) {
      return Optional.empty();
    }
    return given.has(CONFIG) ? given.get(CONFIG) : nearest(start);
  }

  /** The name stays relative where the start is, so that messages and globs see short names. */
  private static Optional<Path> nearest(Path start) {
    if (Files.exists(start.resolve(NAME))) {
      return Optional.of(start.resolve(NAME));
    }
    Path here = start.toAbsolutePath();
    Path folder = here.getParent();
    while (folder != null && !Files.exists(folder.resolve(NAME))) {
      folder = folder.getParent();
    }
    return folder == null || WorkTree.topAsSpelled(here).filter(folder::startsWith).isEmpty()
        ? Optional.empty()
        : Optional.of(start.resolve(here.relativize(folder)).resolve(NAME).normalize());
  }
}
