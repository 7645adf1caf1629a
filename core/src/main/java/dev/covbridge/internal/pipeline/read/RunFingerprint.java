package dev.covbridge.internal.pipeline.read;

import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.path.FileIdentity;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * A hash of one report's files, of their lines and of which lines ran, so that one run is known in
 * any format. Of a path only the file's name counts, since formats spell its folder differently.
 */
final class RunFingerprint {
  private static final long MIX = 0x9E3779B97F4A7C15L;

  private final Map<String, Lines> linesByPath = new HashMap<>();
  private final BitSet kindsOfData = new BitSet();
  private long ofDroppedFiles;
  private long ofBlocks;
  private long ofTakenBranches;

  /**
   * Something that not every format of a run holds alike, and that can only tell two runs apart.
   *
   * @param extent how much of it a report has
   * @param content a hash of it
   */
  record Detail(long extent, long content) {
    boolean contradicts(Detail other) {
      return extent == other.extent && content != other.content;
    }
  }

  /** Adds a record. The lines of one that is not {@code kept} are not held. */
  void add(FileCoverage file, boolean kept) {
    if (kept) {
      linesByPath.merge(file.path(), file.lines(), RunFingerprint::union);
    } else {
      ofDroppedFiles += hash(file.path(), file.lines());
    }
    addBlocks(file.countedBranches());
    has(0, file.countedBranches().size() + file.talliedBranches().size() > 0);
    has(1, file.countedBranches().size() > 0);
    has(2, !file.functionsInAnyOrder().isEmpty());
    has(3, file.statements().size() > 0);
    has(
        3,
        !file.functionsInAnyOrder().isEmpty()
            && !file.functionsInAnyOrder().get(0).regions().isEmpty());
    has(4, !file.decisions().isEmpty());
  }

  /** Returns the hash, which is 0 for a report without lines. */
  long value() {
    long sum = ofDroppedFiles;
    for (Map.Entry<String, Lines> file : linesByPath.entrySet()) {
      sum += hash(file.getKey(), file.getValue());
    }
    return sum;
  }

  /** Returns a hash of the whole paths of the kept files. */
  int paths() {
    return linesByPath.keySet().hashCode();
  }

  /** Returns how many of the kept files are sources here, and which. */
  Detail sourcesFound(FileIdentity files) {
    int count = 0;
    long hash = 0;
    for (Map.Entry<String, Lines> file : linesByPath.entrySet()) {
      if (file.getValue().size() > 0 && files.exists(file.getKey())) {
        count++;
        hash += mix(0, files.key(file.getKey()).hashCode());
      }
    }
    return new Detail(count, hash);
  }

  /** Returns the blocks of counted branches, and which branches were taken. */
  Detail branches() {
    return new Detail(ofBlocks, ofTakenBranches);
  }

  /** Returns how many kinds of data beyond lines the report has. */
  int richness() {
    return kindsOfData.cardinality();
  }

  /** The hashes are sums, since tools list the blocks of a line in different orders. */
  private void addBlocks(Branches branches) {
    for (int i = 0; i < branches.size(); ) {
      long block = branches.line(i);
      long taken = block;
      for (int end = branches.blockEnd(i); i < end; i++) {
        block = mix(block, 0);
        taken = mix(taken, branches.count(i) > 0 ? 1 : 0);
      }
      ofBlocks += block;
      ofTakenBranches += taken;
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
