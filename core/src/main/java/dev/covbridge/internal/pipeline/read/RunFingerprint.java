package dev.covbridge.internal.pipeline.read;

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

  /** The number of a report's files that were found, and a hash of their identities. */
  record FoundSources(int count, long hash) {
    /** Tells whether both found as many, but others, as do two packages with like-named files. */
    boolean contradict(FoundSources other) {
      return count == other.count && hash != other.hash;
    }
  }

  /** Adds a record. The lines of one that is not {@code kept} are not held. */
  void add(FileCoverage file, boolean kept) {
    if (kept) {
      linesByPath.merge(file.path(), file.lines(), RunFingerprint::union);
    } else {
      ofDroppedFiles += hash(file.path(), file.lines());
    }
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

  /** Returns which of the kept files are sources here. */
  FoundSources sourcesFound(FileIdentity files) {
    int count = 0;
    long hash = 0;
    for (Map.Entry<String, Lines> file : linesByPath.entrySet()) {
      if (file.getValue().size() > 0 && files.exists(file.getKey())) {
        count++;
        hash += Long.rotateLeft(files.key(file.getKey()).hashCode() * MIX, 29) * MIX;
      }
    }
    return new FoundSources(count, hash);
  }

  /** Returns how many kinds of data beyond lines the report has. */
  int richness() {
    return kindsOfData.cardinality();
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
      hash =
          Long.rotateLeft((hash ^ (2L * lines.number(i) + Long.signum(lines.count(i)))) * MIX, 29);
    }
    return hash;
  }
}
