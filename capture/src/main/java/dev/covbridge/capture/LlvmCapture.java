package dev.covbridge.capture;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.covbridge.capture.internal.BinaryHeader;
import dev.covbridge.capture.internal.ProfileHeader;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.io.Input;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns the profiles and binaries of clang and rustc into inputs. */
final class LlvmCapture {
  private static final Pattern BUILD_SCRIPT = Pattern.compile("build-script-|build_script_");

  private final CaptureSettings settings;
  private final ToolWorkspace workspace;
  private final CaptureLog log;
  private final List<Path> profileFiles;
  private final Map<Path, BinaryHeader> binaries = new LinkedHashMap<>();
  private final Set<String> knownBuildIds = new HashSet<>();
  private boolean ran;

  LlvmCapture(BuildFiles files, CaptureSettings settings, ToolWorkspace workspace, CaptureLog log)
      throws IOException {
    this.settings = settings;
    this.workspace = workspace;
    this.log = log;
    // A merged profile beside raw ones most likely holds the same counts.
    this.profileFiles = files.rawProfiles.isEmpty() ? files.mergedProfiles : files.rawProfiles;
    if (!files.rawProfiles.isEmpty()) {
      // Where raw profiles are named too, a wildcard most likely brought them all.
      boolean rawNamed = files.rawProfiles.stream().anyMatch(files::wasNamed);
      files.mergedProfiles.forEach(file -> tellOfUnused(file, !rawNamed && files.wasNamed(file)));
    }
    log.parseAll(files.others, BinaryHeader::of)
        .forEach((file, found) -> found.ifPresent(header -> add(file, header)));
  }

  int binaries() {
    return binaries.size();
  }

  /** Tells whether {@link #inputs} used a profile. */
  boolean ran() {
    return ran;
  }

  /** Merges the profiles and exports the binaries. */
  List<Input> inputs() throws IOException {
    if (binaries.isEmpty()) {
      if (!profileFiles.isEmpty()) {
        log.warn(
            Kind.UNMATCHED_COUNTERS,
            profileFiles.get(0),
            "the profiles match no binary; skipped",
            "name the folder with the binaries too");
      }
      return List.of();
    }
    Map<Path, Long> versions = log.parseAll(profileFiles, ProfileHeader::version);
    String compilers =
        binaries.values().stream().map(BinaryHeader::compilers).distinct().collect(joining("\n"));
    List<LlvmTools> candidates = LlvmToolSearch.candidates(compilers, settings, workspace);
    if (candidates.isEmpty()) {
      String cause =
          settings.llvmCov == null
              ? "found no llvm-cov and llvm-profdata to read it"
              : "found no program "
                  + Diagnostic.quote(settings.llvmCov)
                  + " with an llvm-profdata beside it";
      log.skipOrThrow(
          Kind.MISSING_LLVM_TOOLS,
          binaries.keySet().iterator().next(),
          cause,
          LlvmTools.HOW_TO_INSTALL,
          SettingName.LLVM_COV);
      return List.of();
    }
    MergedProfile profile = merge(versions, candidates);
    ran = profile.refusals().size() < versions.size();
    Set<String> ranIds = ran ? buildIds(profile, versions.keySet()) : Set.of();
    warnOfUnknownRuns(ranIds);

    List<Path> active = new ArrayList<>();
    List<Path> idle = new ArrayList<>();
    binaries.forEach(
        (file, header) -> {
          boolean mayHaveRun =
              ranIds.isEmpty() || header.buildId().isEmpty() || ranIds.contains(header.buildId());
          (ran && mayHaveRun ? active : idle).add(file);
        });
    // Cargo runs build scripts while it builds, so their profiles tell of no test.
    ran &= !active.isEmpty() || !knownBuildIds.containsAll(ranIds);
    return new LlvmExport(candidates, settings.parallelism.threads(), workspace, log)
        .inputs(active, idle, profile);
  }

  /** Returns the build IDs of the binaries that ran; none where the profiles do not tell. */
  private Set<String> buildIds(MergedProfile merged, Set<Path> profiles) throws IOException {
    Set<String> ids = new HashSet<>(merged.buildIds(workspace));
    if (ids.isEmpty()) {
      List<Path> used =
          profiles.stream().filter(file -> !merged.refusals().containsKey(file)).toList();
      log.parseAll(used, ProfileHeader::buildIds).values().forEach(ids::addAll);
    }
    return ids;
  }

  private void tellOfUnused(Path mergedProfile, boolean named) {
    log.accept(
        Diagnostic.of(
                named ? Kind.UNMATCHED_COUNTERS : Kind.SKIPPED_FILES,
                Position.of(mergedProfile.toString()),
                "not read, since it may repeat the counts of the .profraw files")
            .withAdvice(named ? "to use it, delete those or leave them out of the search" : ""));
  }

  private void add(Path file, BinaryHeader header) {
    knownBuildIds.add(header.buildId());
    if (!BUILD_SCRIPT.matcher(BuildFiles.name(file)).lookingAt()) {
      binaries.put(file, header);
    }
  }

  /** Merges with the first tools that know every profile's version, or else with the best ones. */
  private MergedProfile merge(Map<Path, Long> versions, List<LlvmTools> candidates)
      throws IOException {
    MergedProfile best = null;
    Set<Path> readByNone = new HashSet<>(versions.keySet());
    for (LlvmTools tools : candidates) {
      MergedProfile merged =
          MergedProfile.of(versions.keySet(), tools, settings.parallelism.threads(), workspace);
      readByNone.retainAll(merged.refusals().keySet());
      best = best == null || merged.otherVersions() < best.otherVersions() ? merged : best;
      if (best.otherVersions() == 0) {
        break;
      }
    }
    for (Map.Entry<Path, String> refusal : requireNonNull(best).refusals().entrySet()) {
      Path file = refusal.getKey();
      if (LlvmTools.refusesVersion(refusal.getValue())) {
        boolean unknown = readByNone.contains(file);
        log.skipOrThrow(
            Kind.MISSING_LLVM_TOOLS,
            file,
            "no llvm-profdata reads profile version "
                + versions.get(file)
                + (unknown ? "" : " together with the other profiles")
                + "; tried "
                + Words.list(
                    candidates.stream().map(tools -> tools.profdata().toString()).toList()),
            unknown
                ? LlvmTools.HOW_TO_INSTALL
                : "delete old profiles, or take each compiler's build by itself, or name llvm-cov with %s",
            SettingName.LLVM_COV);
      } else {
        log.skipOrThrow(
            Kind.MALFORMED_INPUT,
            file,
            "the file is cut off or corrupt: " + refusal.getValue(),
            "");
      }
    }
    return best;
  }

  private void warnOfUnknownRuns(Set<String> ranIds) {
    long unknown = ranIds.stream().filter(id -> !knownBuildIds.contains(id)).count();
    if (unknown > 0) {
      log.accept(
          Diagnostic.of(
                  Kind.UNMATCHED_COUNTERS,
                  "profiles match no binary: they are of "
                      + Words.count(unknown, "binary that was", "binaries that were")
                      + " built again or not found, and functions of the same name may get their counts")
              .withAdvice("delete old profiles and run the tests again, or name the binaries too"));
    }
  }
}
