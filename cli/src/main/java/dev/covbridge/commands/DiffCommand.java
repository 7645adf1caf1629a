package dev.covbridge.commands;

import dev.covbridge.compare.CoverageChange;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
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
        "git diff main... | covbridge diff lcov.info --patch - --fail-under-line 90",
        "covbridge diff lcov.info --baseline main.info --patch change.diff --format markdown");
  }

  @Override
  public List<Section> sections() {
    return reading(OWN, ChangeSettings.SECTION);
  }

  @Override
  public Work prepare(Job job) {
    if (!job.given.has(ChangeSettings.PATCH) && !job.given.has(ChangeSettings.BASELINE)) {
      throw new IllegalArgumentException("diff needs --patch, --baseline or both");
    }
    ChangeSettings.Loading loading = ChangeSettings.prepareLoading(job);
    Gates gates = ChangeSettings.gates(job.given);
    return () -> {
      CoverageChange change = loading.load();
      job.print(FORMAT, DiffView.of(change)::render);
      return GateSettings.conclude(gates.failures(change), job);
    };
  }
}
