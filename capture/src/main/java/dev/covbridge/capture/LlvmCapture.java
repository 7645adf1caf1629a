package dev.covbridge.capture;

import static java.util.stream.Collectors.joining;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.io.Input;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Turns the profiles and binaries of clang and rustc into inputs. It pairs each profile with the
 * binaries that wrote it, and exports them in as few groups as leave each binary its own counts.
 */
final class LlvmCapture {
  private final CaptureSettings settings;
  private final CaptureLog log;
  private final List<Path> profileFiles;
  private final Binaries binaries;
  private final LlvmToolSearch search;
  private final ProfileMerge merge;
  private final LlvmExport export;

  /** The binaries that are still to be exported. */
  private final BitSet left;

  private final Set<String> countedSources = new HashSet<>();
  private final List<LlvmTools> usedTools = new ArrayList<>();
  private boolean ran;

  LlvmCapture(BuildFiles files, CaptureSettings settings, ToolWorkspace workspace, CaptureLog log)
      throws IOException {
    this.settings = settings;
    this.log = log;
    // A merged profile beside raw ones most likely holds the same counts.
    this.profileFiles = files.rawProfiles.isEmpty() ? files.mergedProfiles : files.rawProfiles;
    if (!files.rawProfiles.isEmpty()) {
      // Where raw profiles are named too, a wildcard most likely brought them all.
      boolean rawNamed = files.rawProfiles.stream().anyMatch(files::wasNamed);
      files.mergedProfiles.forEach(file -> tellOfUnused(file, !rawNamed && files.wasNamed(file)));
    }
    this.binaries = new Binaries(files.others, log);
    this.left = binaries.where(binary -> !binary.isBuildScript());
    this.search = new LlvmToolSearch(settings, workspace);
    this.merge = new ProfileMerge(settings.parallelism.threads(), workspace, log);
    this.export = new LlvmExport(settings.parallelism.threads(), workspace, log);
  }

  int binaries() {
    return binaries.where(binary -> !binary.isBuildScript()).cardinality();
  }

  /** Tells whether {@link #inputs} met a profile of anything but cargo's build scripts. */
  boolean ran() {
    return ran;
  }

  /** Merges the profiles and exports the binaries. */
  List<Input> inputs() throws IOException {
    if (left.isEmpty()) {
      if (!profileFiles.isEmpty()) {
        log.warn(
            Kind.UNMATCHED_COUNTERS,
            profileFiles.get(0),
            "the profiles match no binary; skipped",
            "name the folder with the binaries too");
      }
      return List.of();
    }
    Clashes clashes = new Clashes(binaries);
    List<Profile> profiles =
        List.copyOf(
            log.parseAll(
                    profileFiles, file -> new ProfilePairing(file, binaries, clashes, log).pair())
                .values());
    Map<Integer, BitSet> clashing = clashes.all();
    Set<Profile> refused = new HashSet<>();
    for (ExportGroup group : ExportGroup.ofProfiles(profiles, binaries, clashing)) {
      refused.addAll(exportCounts(group));
    }
    for (Profile profile : profiles) {
      if (!refused.contains(profile)) {
        ran |= profile.stray() || !profile.binaries().isEmpty();
        if (BuildFiles.name(profile.file()).endsWith(".profraw")) {
          log.used(profile.file());
        }
      }
    }
    BitSet idle = binaries.where(this::mayAddSources);
    idle.and(left);
    for (ExportGroup group : ExportGroup.ofIdle(idle, binaries, clashing)) {
      exportZeros(binaries.get(group.binaries));
      finish(group.binaries);
    }
    finish(left);
    return export.inputs();
  }

  /** Returns the profiles that could not be used. */
  private List<Profile> exportCounts(ExportGroup group) throws IOException {
    List<LlvmTools> candidates = toolsFor(binaries.get(group.binaries));
    if (candidates.isEmpty()) {
      finish(group.binaries);
      return group.profiles;
    }
    MergedProfile merged = merge.merge(group.profiles, candidates);
    List<Profile> refused = new ArrayList<>();
    BitSet counted = new BitSet();
    for (Profile profile : group.profiles) {
      if (merged.refusals().containsKey(profile.file())) {
        refused.add(profile);
      } else {
        counted.or(profile.binaries());
      }
    }
    usedTools.add(merged.tools());
    List<Binary> exported =
        export.counts(
            binaries.get(counted), first(List.of(merged.tools()), candidates), merged.file());
    for (Binary binary : exported) {
      countedSources.addAll(binary.sources());
      binary.sources().forEach(source -> log.warnIfNewer(source, binary.file()));
    }
    finish(counted);
    return refused;
  }

  private void exportZeros(List<Binary> idle) throws IOException {
    List<LlvmTools> candidates = toolsFor(idle);
    if (!candidates.isEmpty()) {
      for (Binary binary : export.zeros(idle, first(usedTools, candidates))) {
        binary.sources().stream()
            .filter(source -> !countedSources.contains(source))
            .forEach(source -> log.warnIfNewer(source, binary.file()));
      }
    }
  }

  private boolean mayAddSources(Binary binary) {
    return binary.sources().isEmpty() || !countedSources.containsAll(binary.sources());
  }

  private void finish(BitSet done) {
    int before = left.cardinality();
    left.andNot(done);
    log.advance(before - left.cardinality());
  }

  private static List<LlvmTools> first(List<LlvmTools> preferred, List<LlvmTools> others) {
    return Stream.concat(preferred.stream(), others.stream()).distinct().toList();
  }

  /** Returns the tools to try. That there is none is an error. */
  private List<LlvmTools> toolsFor(List<Binary> some) throws IOException {
    List<LlvmTools> candidates =
        search.candidates(
            some.stream()
                .map(binary -> binary.header().compilers())
                .distinct()
                .collect(joining("\n")));
    if (candidates.isEmpty()) {
      String cause =
          settings.llvmCov == null
              ? "found no llvm-cov and llvm-profdata to read it"
              : "found no program "
                  + Diagnostic.quote(settings.llvmCov)
                  + " with an llvm-profdata beside it";
      log.skipOrThrow(
          Kind.MISSING_LLVM_TOOLS,
          some.get(0).file(),
          cause,
          LlvmTools.HOW_TO_INSTALL,
          SettingName.LLVM_COV);
    }
    return candidates;
  }

  private void tellOfUnused(Path mergedProfile, boolean named) {
    log.accept(
        Diagnostic.of(
                named ? Kind.UNMATCHED_COUNTERS : Kind.SKIPPED_FILES,
                Position.of(mergedProfile.toString()),
                "not read, since it may repeat the counts of the .profraw files")
            .withAdvice(named ? "to use it, delete those or leave them out of the search" : ""));
  }
}
