package dev.covbridge.commands;

import dev.covbridge.ReportLoader;
import dev.covbridge.compare.Operations;
import dev.covbridge.model.Report;
import dev.covbridge.settings.InputName;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.Settings;

/** The settings that combine the merged report with another. */
final class OperationSettings {
  static final Section SECTION = new Section("Operations, applied in this order");

  private static final Setting<InputName> INTERSECT =
      SECTION
          .input("intersect", "INPUT", "Keep what this input lists too, with summed counts.")
          .repeatable();
  private static final Setting<InputName> SUBTRACT =
      SECTION
          .input("subtract", "INPUT", "Drop what this input lists, whether or not it ran.")
          .repeatable();
  private static final Setting<InputName> SUBTRACT_COUNTS =
      SECTION
          .input("subtract-counts", "INPUT", "Take this baseline's counts off, but not below 0.")
          .repeatable();
  private static final Setting<Boolean> ZERO =
      SECTION.flag("zero", "Set every count to 0, to make a baseline.");

  private OperationSettings() {}

  /** The inputs of one setting are merged first. */
  static void addTo(ReportLoader loader, Job job) {
    loader
        .intersect(job.inputs(INTERSECT))
        .subtract(job.inputs(SUBTRACT))
        .subtractCounts(job.inputs(SUBTRACT_COUNTS));
  }

  static Report applyTo(Report loaded, Settings given) {
    return given.isOn(ZERO) ? Operations.zero(loaded) : loaded;
  }
}
