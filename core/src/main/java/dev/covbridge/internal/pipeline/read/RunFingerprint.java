package dev.covbridge.internal.pipeline.read;

import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.path.FileIdentity;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A hash of one report's files, of their lines and of which lines ran, so that one run is known in
 * any format. Of a path only the file's name counts, since formats spell its folder differently.
 */
final class RunFingerprint {
  private static final long MIX = 0x9E3779B97F4A7C15L;

  private final Map<String, Lines> linesByPath = new HashMap<>();
  private final BitSet kindsOfData = new BitSet();
  private long ofDroppedFiles;
  private long functions;
  private long ofBlocks;
  private long ofTakenBranches;

  /**
   * What one report says of its run.
   *
   * @param lines the hash of its files and lines; 0 for a report without lines
   * @param paths a hash of the whole paths of its kept files
   * @param richness how many kinds of data beyond lines it has. Statements are not among them, so
   *     that Jest's folder gives its tracefile, whose paths are relative, and not its JSON
   * @param functions how many functions it lists
   * @param source one of its kept files, if its paths lead to the sources
   * @param branches which of its branches were taken
   */
  record Run(
      long lines,
      int paths,
      int richness,
      long functions,
      Optional<SampleSource> source,
      BranchPattern branches) {
    /** Tells whether nothing else shows two reports with the same lines to be of two runs. */
    boolean agreesWith(Run other) {
      boolean otherSources =
          source.isPresent()
              && other.source.isPresent()
              && source.get().contradicts(other.source.get());
      return !otherSources && !branches.contradicts(other.branches);
    }
  }

  /**
   * Hashes of a report's counted branches.
   *
   * @param blocks of their lines and sizes
   * @param taken of which branches were taken
   */
  record BranchPattern(long blocks, long taken) {
    /** Formats of one run may list other blocks, but not the same blocks taken differently. */
    boolean contradicts(BranchPattern other) {
      return blocks == other.blocks && taken != other.taken;
    }
  }

  /**
   * One of a report's files that is a source here. Every format of a run picks the same one.
   *
   * @param hash of its name and lines
   * @param path its path below the root
   */
  record SampleSource(long hash, String path) {
    /** A build folder may hold a copy of a source, under a longer path. */
    boolean contradicts(SampleSource other) {
      return hash == other.hash
          && !("/" + path).endsWith("/" + other.path)
          && !other.path.endsWith("/" + path);
    }
  }

  /** Adds a record. The lines of one that is not {@code kept} are not held. */
  void add(FileCoverage file, boolean kept) {
    if (kept) {
      linesByPath.merge(file.path(), file.lines(), RunFingerprint::union);
    } else {
      ofDroppedFiles += hash(file.path(), file.lines());
    }
    functions += file.functionsInAnyOrder().size();
    addBlocks(file.countedBranches());
    has(0, file.countedBranches().size() + file.talliedBranches().size() > 0);
    has(1, file.countedBranches().size() > 0);
    has(2, !file.functionsInAnyOrder().isEmpty());
    has(
        3,
        !file.functionsInAnyOrder().isEmpty()
            && !file.functionsInAnyOrder().get(0).regions().isEmpty());
    has(4, !file.decisions().isEmpty());
  }

  /** Returns what the records so far say of their run. */
  Run result(FileIdentity files) {
    long lines = ofDroppedFiles;
    List<SampleSource> found = new ArrayList<>();
    for (Map.Entry<String, Lines> file : linesByPath.entrySet()) {
      long hash = hash(file.getKey(), file.getValue());
      lines += hash;
      if (file.getValue().size() > 0 && files.exists(file.getKey())) {
        found.add(new SampleSource(hash, files.shortest(file.getKey())));
      }
    }
    return new Run(
        lines,
        linesByPath.keySet().hashCode(),
        kindsOfData.cardinality(),
        functions,
        found.stream()
            .min(Comparator.comparingLong(SampleSource::hash).thenComparing(SampleSource::path)),
        new BranchPattern(ofBlocks, ofTakenBranches));
  }

  /** The hashes are sums, since tools list the blocks of a line in different orders. */
  private void addBlocks(Branches branches) {
    long place = 0;
    for (int i = 0, size = branches.size(); i < size; i++) {
      place = branches.opensBlock(i) ? mix(0, branches.line(i)) : place * MIX;
      ofBlocks += place;
      ofTakenBranches += branches.count(i) > 0 ? place : 0;
    }
  }

  private static long mix(long hash, long value) {
    return Long.rotateLeft((hash ^ value) * MIX, 29) * MIX;
  }

  private void has(int kind, boolean present) {
    if (present) {
      kindsOfData.set(kind);
    }
  }

  private static Lines union(Lines a, Lines b) {
    boolean same = a.size() == b.size();
    for (int i = 0; same && i < a.size(); i++) {
      same = a.number(i) == b.number(i) && (a.count(i) > 0 || b.count(i) == 0);
    }
    return same ? a : Lines.builder().addAll(a).addAll(b).build();
  }

  private static long hash(String path, Lines lines) {
    long hash = lines.size() == 0 ? 0 : path.substring(path.lastIndexOf('/') + 1).hashCode();
    for (int i = 0; i < lines.size(); i++) {
      hash = mix(hash, 2L * lines.number(i) + Long.signum(lines.count(i)));
    }
    return hash;
  }
}
