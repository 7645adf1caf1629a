package dev.covbridge.capture;

import static java.util.Objects.requireNonNull;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.internal.helper.log.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Merges profiles with the tools that can, and reports each profile that those refuse. */
final class ProfileMerge {
  private final int threads;
  private final ToolWorkspace workspace;
  private final CaptureLog log;

  ProfileMerge(int threads, ToolWorkspace workspace, CaptureLog log) {
    this.threads = threads;
    this.workspace = workspace;
    this.log = log;
  }

  /** Merges with the first tools that know every profile's version, or else with the best ones. */
  MergedProfile merge(List<Profile> profiles, List<LlvmTools> candidates) throws IOException {
    List<Path> files = profiles.stream().map(Profile::file).sorted().toList();
    MergedProfile best = null;
    Set<Path> readByNone = new HashSet<>(files);
    for (LlvmTools tools : candidates) {
      MergedProfile merged = MergedProfile.of(files, tools, threads, workspace);
      readByNone.retainAll(merged.refusals().keySet());
      best = best == null || merged.otherVersions() < best.otherVersions() ? merged : best;
      if (best.otherVersions() == 0) {
        break;
      }
    }
    for (Profile profile : profiles) {
      String refusal = requireNonNull(best).refusals().get(profile.file());
      if (refusal != null && LlvmTools.refusesVersion(refusal)) {
        refuseVersion(profile, readByNone.contains(profile.file()), candidates);
      } else if (refusal != null) {
        log.skipOrThrow(
            Kind.MALFORMED_INPUT, profile.file(), "the file is cut off or corrupt: " + refusal, "");
      }
    }
    return requireNonNull(best);
  }

  private void refuseVersion(Profile profile, boolean readByNone, List<LlvmTools> candidates)
      throws IOException {
    log.skipOrThrow(
        Kind.MISSING_LLVM_TOOLS,
        profile.file(),
        "no llvm-profdata reads profile version "
            + profile.version()
            + (readByNone ? "" : " together with the other profiles")
            + "; tried "
            + Words.list(candidates.stream().map(tools -> tools.profdata().toString()).toList()),
        readByNone ? LlvmTools.HOW_TO_INSTALL : "delete old profiles, or name llvm-cov with %s",
        SettingName.LLVM_COV);
  }
}
