package dev.covbridge.commands;

import dev.covbridge.ReportLoader;
import dev.covbridge.compare.CoverageChange;
import dev.covbridge.compare.Patch;
import dev.covbridge.io.Input;
import dev.covbridge.settings.InputName;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.Settings;
import dev.covbridge.source.Sources;
import dev.covbridge.summary.Gates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The settings that say what changed: the patch, and the coverage before it. */
final class ChangeSettings {
  static final Section SECTION = new Section("The change");

  static final Setting<InputName> PATCH =
      SECTION.input(
          "patch",
          "FILE",
          "A unified diff, or - for standard input. Gates then apply to its changed lines.");
  private static final Setting<Path> PATCH_ROOT =
      SECTION.path(
          "patch-root",
          "DIR",
          "The folder that the patch's paths start from. Default: the source root, or else the top of its git work tree.");
  private static final Setting<Boolean> FAIL_ON_UNMEASURED =
      SECTION.flag(
          "fail-on-unmeasured", "Fail if the patch changes a source file that no report lists.");
  static final Setting<InputName> BASELINE =
      SECTION
          .input("baseline", "INPUT", "The coverage before the change; repeatable.")
          .repeatable();

  /** Reads the reports, the patch and the baseline. */
  interface Loading {
    CoverageChange load() throws IOException;
  }

  private ChangeSettings() {}

  static Loading prepareLoading(Job job) {
    Settings given = job.given;
    if (!given.has(PATCH) && (given.isOn(FAIL_ON_UNMEASURED) || given.has(PATCH_ROOT))) {
      Setting<?> idle = given.isOn(FAIL_ON_UNMEASURED) ? FAIL_ON_UNMEASURED : PATCH_ROOT;
      // A file of settings also serves the runs that have no patch.
      if (given.inFile(idle).isEmpty()) {
        throw new IllegalArgumentException(job.spell(idle) + " needs " + job.spell(PATCH));
      }
    }
    List<Input> current = job.inputs(RunSettings.INPUTS);
    List<Input> before = job.inputs(BASELINE);
    Optional<Input> diff = given.get(PATCH).map(job::input);
    ReportLoader loader = job.loader();
    return () -> {
      Optional<Patch> patch =
          diff.isEmpty() ? Optional.empty() : Optional.of(rooted(Patch.read(diff.get()), job));
      CoverageChange change = loader.loadChange(current, patch, before);
      MarkerSettings.listExclusions(change.report(), job);
      return change;
    };
  }

  static Gates gates(Settings given) {
    Gates gates = GateSettings.gates(given);
    return given.isOn(FAIL_ON_UNMEASURED) ? gates.failingOnUnmeasured() : gates;
  }

  private static Patch rooted(Patch changes, Job job) {
    Optional<Path> stated = job.given.get(PATCH_ROOT);
    if (stated.isPresent()) {
      return changes.from(stated.get().toAbsolutePath().toString());
    }
    Path root = Path.of(PathSettings.sources(job).roots().get(0));
    return Stream.iterate(root, Objects::nonNull, Path::getParent)
        .filter(folder -> Files.exists(folder.resolve(".git")))
        .findFirst()
        .map(top -> changes.orFrom(Sources.under(top)))
        .orElse(changes);
  }
}
