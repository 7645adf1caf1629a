package dev.covbridge.capture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The binaries of one {@code llvm-cov export}, and the profiles that are merged for it. Each
 * profile is in one group, so that its counts come once. A shared library may be in several.
 */
final class ExportGroup {
  final BitSet binaries = new BitSet();
  final List<Profile> profiles = new ArrayList<>();

  /** The path of the first binary, which says where in the build the group lies. */
  private final Path place;

  /** One llvm-profdata reads one version of raw profiles, but any older merged ones. */
  private final long rawVersion;

  private ExportGroup(BitSet binaries, long rawVersion, Binaries all) {
    this.binaries.or(binaries);
    this.rawVersion = rawVersion;
    this.place = all.get(binaries.nextSetBit(0)).file().toAbsolutePath().normalize();
  }

  /** Groups profiles with their binaries. One that has none joins the group that lies nearest. */
  static List<ExportGroup> ofProfiles(
      List<Profile> profiles, Binaries all, Map<Integer, BitSet> clashes) {
    Map<List<Object>, ExportGroup> byBinaries = new LinkedHashMap<>();
    for (Profile profile : profiles) {
      if (!profile.binaries().isEmpty()) {
        long version = profile.merged() ? 0 : profile.version();
        byBinaries
            .computeIfAbsent(
                List.of(profile.binaries(), version),
                key -> new ExportGroup(profile.binaries(), version, all))
            .profiles
            .add(profile);
      }
    }
    List<ExportGroup> groups = join(List.copyOf(byBinaries.values()), clashes);
    for (Profile profile : profiles) {
      if (profile.binaries().isEmpty()) {
        groups.stream()
            .max(Comparator.comparingInt(group -> group.nearnessTo(profile, all)))
            .ifPresent(group -> group.profiles.add(profile));
      }
    }
    return groups;
  }

  /** Groups binaries that never ran. */
  static List<ExportGroup> ofIdle(BitSet idle, Binaries all, Map<Integer, BitSet> clashes) {
    List<ExportGroup> alone = new ArrayList<>();
    for (int binary : idle.stream().toArray()) {
      BitSet one = new BitSet();
      one.set(binary);
      alone.add(new ExportGroup(one, 0, all));
    }
    return join(alone, clashes);
  }

  /**
   * Joins all groups that do not clash, in the deepest folders first. So a configuration's folder
   * is one group before it meets another's, and keeps the programs that both would take.
   */
  private static List<ExportGroup> join(List<ExportGroup> parts, Map<Integer, BitSet> clashes) {
    List<ExportGroup> groups =
        parts.stream().sorted(Comparator.comparing(group -> group.place)).toList();
    int deepest = groups.stream().mapToInt(group -> group.place.getNameCount()).max().orElse(0);
    for (int depth = deepest - 1; depth >= 0; depth--) {
      Map<String, List<ExportGroup>> byFolder = new LinkedHashMap<>();
      for (ExportGroup group : groups) {
        List<ExportGroup> neighbours =
            byFolder.computeIfAbsent(group.folder(depth), folder -> new ArrayList<>());
        neighbours.stream()
            .filter(other -> !other.clashesWith(group, clashes))
            .findFirst()
            .ifPresentOrElse(other -> other.take(group), () -> neighbours.add(group));
      }
      groups = byFolder.values().stream().flatMap(List::stream).toList();
    }
    return groups;
  }

  private String folder(int depth) {
    return depth == 0 ? "" : place.subpath(0, Math.min(depth, place.getNameCount())).toString();
  }

  /** A library that both have is exported with both anyway, whatever it clashes with. */
  private boolean clashesWith(ExportGroup other, Map<Integer, BitSet> clashes) {
    BitSet onlyHere = (BitSet) binaries.clone();
    onlyHere.andNot(other.binaries);
    return rawVersion != other.rawVersion
        || other.binaries.stream()
            .filter(binary -> !binaries.get(binary))
            .anyMatch(binary -> clashes.getOrDefault(binary, new BitSet()).intersects(onlyHere));
  }

  private void take(ExportGroup other) {
    binaries.or(other.binaries);
    profiles.addAll(other.profiles);
  }

  private int nearnessTo(Profile profile, Binaries all) {
    return all.get(binaries).stream().mapToInt(b -> b.nearnessTo(profile.file())).max().orElse(0);
  }
}
