package dev.covbridge.commands;

import dev.covbridge.path.PathRules;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.Settings;
import dev.covbridge.source.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The settings that rewrite paths and select files. */
final class PathSettings {
  static final Section SECTION = new Section("Paths");

  static final Setting<Path> SOURCE_ROOT =
      SECTION
          .path(
              "source-root",
              "DIR",
              "Folder that holds the sources; repeatable. No file outside is read. Default: the folder of covbridge.toml, else the working directory.")
          .repeatable();
  private static final Setting<Map.Entry<String, String>> MAP_PATH =
      SECTION
          .pair(
              "map-path",
              "FROM=TO",
              "Replace whole leading segments of paths. The first that fits applies.")
          .repeatable();
  private static final Setting<String> SUBSTITUTE =
      SECTION
          .text("substitute", "s/REGEX/TEXT/", "Rewrite paths, in order, after --map-path.")
          .repeatable();
  private static final Setting<Map.Entry<String, String>> INPUT_ROOT =
      SECTION
          .pair(
              "input-root",
              "GLOB=DIR",
              "The folder that relative paths start from in the reports whose name matches. Default: the one that best fits each report's files.")
          .repeatable()
          .globOfInputs();
  private static final Setting<Boolean> RELATIVE_PATHS =
      SECTION.flag("relative-paths", "Make paths relative to their source root.");
  private static final Setting<String> INCLUDE =
      SECTION
          .text("include", "GLOB", "Keep only files whose whole path matches. * also crosses /.")
          .repeatable();
  private static final Setting<String> EXCLUDE =
      SECTION.text("exclude", "GLOB", "Drop files whose whole path matches.").repeatable();
  private static final Setting<Pattern> EXCLUDE_REGEX =
      SECTION
          .regex("exclude-regex", "Drop files with a match anywhere in their path.")
          .repeatable();
  private static final Setting<Boolean> NO_EXTERNAL =
      SECTION.flag("no-external", "Drop files outside the source roots.");

  private PathSettings() {}

  static Sources sources(Job job) {
    return Sources.under(
        job.given.has(SOURCE_ROOT) ? job.given.all(SOURCE_ROOT) : List.of(job.home));
  }

  static PathRules rules(Settings given) {
    PathRules.Builder rules = PathRules.builder();
    given.each(MAP_PATH, pair -> rules.mapPath(pair.getKey(), pair.getValue()));
    given.each(SUBSTITUTE, rules::substitute);
    given.each(INPUT_ROOT, pair -> rules.inputRoot(pair.getKey(), pair.getValue()));
    given.each(INCLUDE, rules::include);
    given.each(EXCLUDE, rules::exclude);
    given.each(EXCLUDE_REGEX, rules::exclude);
    if (given.isOn(RELATIVE_PATHS)) {
      rules.relativePaths();
    }
    if (given.isOn(NO_EXTERNAL)) {
      rules.noExternal();
    }
    return rules.build();
  }
}
