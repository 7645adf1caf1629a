package dev.covbridge.commands;

import dev.covbridge.compare.CoverageChange;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.Settings;
import dev.covbridge.summary.DiffView;
import dev.covbridge.summary.Gates;
import java.util.List;

/** {@code covbridge diff}. */
final class DiffCommand extends Command {
  private static final Section OWN = new Section("");
  private static final Setting<String> FORMAT = styleIn(OWN);

  DiffCommand() {
    super(
        "diff",
        "Print the coverage of a patch, or the change since a baseline.",
        "covbridge diff lcov.info --since main --fail-under-line 90",
        "covbridge diff lcov.info --baseline main.info --patch change.diff --format markdown");
  }

  @Override
  public List<Section> sections() {
    return reading(OWN, PatchSettings.SECTION, ChangeSettings.SECTION);
  }

  @Override
  public Work prepare(Job job) {
    if (!PatchSettings.namePatch(job.given)) {
      refuseWhatNeedsAPatch(job.given);
    }
    ChangeSettings.Loading loading = ChangeSettings.prepareLoading(job.loader(), job);
    Gates shares = GateSettings.gates(job.given);
    Gates gates =
        job.given.isOn(ChangeSettings.FAIL_ON_UNMEASURED) ? shares.failingOnUnmeasured() : shares;
    return () -> {
      CoverageChange change = loading.load();
      job.print(FORMAT, DiffView.of(change)::render);
      return GateSettings.conclude(gates.failures(change), job);
    };
  }

  /** A file of settings also serves the runs that have no patch. */
  private static void refuseWhatNeedsAPatch(Settings given) {
    if (!given.has(ChangeSettings.BASELINE)) {
      throw new IllegalArgumentException(
          "diff needs --patch, --baseline or both; --since takes the patch from git");
    }
    if (given.fromCaller().isOn(ChangeSettings.FAIL_ON_UNMEASURED)) {
      throw new IllegalArgumentException("--fail-on-unmeasured needs --patch or --since");
    }
    if (given.fromCaller().has(PatchSettings.PATCH_ROOT)) {
      throw new IllegalArgumentException("--patch-root needs --patch");
    }
  }
}
