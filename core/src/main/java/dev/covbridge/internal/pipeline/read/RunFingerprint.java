package dev.covbridge.internal.pipeline.read;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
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

  /** Returns the first path in order, among those that were kept. */
  Optional<String> firstPath() {
    return linesByPath.keySet().stream().min(Comparator.naturalOrder());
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
