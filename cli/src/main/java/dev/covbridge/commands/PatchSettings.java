package dev.covbridge.commands;

import dev.covbridge.compare.Patch;
import dev.covbridge.io.Input;
import dev.covbridge.settings.InputName;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** The settings that say which lines changed. */
final class PatchSettings {
  static final Section SECTION = new Section("The patch");

  private static final Setting<String> SINCE =
      SECTION
          .text(
              "since",
              "REV",
              "Take the patch from git: the working tree against its merge base with this revision.")
          .inGroup("patch");
  static final Setting<InputName> PATCH =
      SECTION.input("patch", "FILE", "A unified diff, or - for standard input.").inGroup("patch");
  static final Setting<Path> PATCH_ROOT =
      SECTION.base(
          "patch-root",
          "The folder that the paths of --patch start from. Default: the source root, or else the top of its git work tree.");

  /** Reads the patch, if the settings name one. */
  interface Reading {
    Optional<Patch> read() throws IOException;
  }

  private PatchSettings() {}

  static boolean namePatch(Settings given) {
    return given.has(SINCE) || given.has(PATCH);
  }

  static Reading prepareReading(Job job) {
    Optional<String> since = job.given.get(SINCE);
    Optional<Input> file = job.given.get(PATCH).map(job::input);
    if (since.isPresent() && file.isPresent()) {
      throw job.mistake(
          SINCE, "give " + job.spell(SINCE) + " or " + job.spell(PATCH) + ", not both");
    }
    Path root = Path.of(PathSettings.sources(job).roots().get(0));
    if (file.isEmpty()) {
      return () -> since.isEmpty() ? Optional.empty() : Optional.of(Patch.since(since.get(), root));
    }
    Optional<Path> stated = job.given.get(PATCH_ROOT);
    return () -> {
      Patch patch = Patch.read(file.get());
      return Optional.of(
          stated.isEmpty()
              ? patch.orFromWorkTreeOf(root)
              : patch.from(stated.get().toAbsolutePath().toString()));
    };
  }
}
