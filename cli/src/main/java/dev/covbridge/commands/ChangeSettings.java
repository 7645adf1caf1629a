package dev.covbridge.commands;

import dev.covbridge.ReportLoader;
import dev.covbridge.compare.CoverageChange;
import dev.covbridge.compare.Patch;
import dev.covbridge.io.Input;
import dev.covbridge.settings.InputName;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The settings of the commands that hold reports against a patch and a baseline. */
final class ChangeSettings {
  static final Section SECTION = new Section("The change");

  static final Setting<InputName> BASELINE =
      SECTION
          .input("baseline", "INPUT", "The coverage before the change; repeatable.")
          .repeatable();
  static final Setting<Boolean> FAIL_ON_UNMEASURED =
      SECTION.flag(
          "fail-on-unmeasured", "Fail if the patch changes a source file that no report lists.");

  /** Reads the patch, the reports and the baseline. */
  interface Loading {
    CoverageChange load() throws IOException;
  }

  private ChangeSettings() {}

  static Loading prepareLoading(ReportLoader loader, Job job) {
    List<Input> current = job.inputs(RunSettings.INPUTS);
    List<Input> before = job.inputs(BASELINE);
    PatchSettings.Reading reading = PatchSettings.prepareReading(job);
    return () -> {
      Optional<Patch> patch =
          reading.read().map(read -> read.withTestFolders(job.caller.testFolders()));
      CoverageChange change = loader.loadChange(current, patch, before);
      MarkerSettings.listExclusions(change.report(), job);
      return change;
    };
  }
}
