package dev.covbridge.lcov;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The {@link FunctionNames} of each source file, for all readers that are in use. Whichever thread
 * reads a shard, a name is then the same string, which a merge recognises without comparing it.
 * Files are told apart by their last segment, since shards may be built in different folders.
 * Thread-safe.
 */
final class SharedNames {
  /** The names go with the last reader. */
  private static WeakReference<SharedNames> current = new WeakReference<>(null);

  private static final int BYTES_PER_FILE = 512;

  /** Past this all is forgotten, since the names of files that are left out pile up too. */
  private final long budget = Math.min(Runtime.getRuntime().maxMemory() / 8, 1 << 30);

  private final Set<String> seen = new HashSet<>();
  private final Map<String, FunctionNames> byFile = new HashMap<>();
  private long weight;

  private SharedNames() {}

  static synchronized SharedNames get() {
    SharedNames names = current.get();
    if (names == null) {
      names = new SharedNames();
      current = new WeakReference<>(names);
    }
    return names;
  }

  /** Returns the names of a file. They are kept from its second section on, as most have one. */
  synchronized FunctionNames of(String path) {
    if (weight > budget) {
      seen.clear();
      byFile.clear();
      weight = 0;
    }
    String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    FunctionNames names = byFile.get(file);
    if (names == null) {
      names = new FunctionNames();
      weight += BYTES_PER_FILE;
      if (!seen.add(file)) {
        byFile.put(file, names);
      }
    }
    return names;
  }

  /** Takes note that the names of some file have grown by so many bytes. */
  synchronized void grew(long bytes) {
    weight += bytes;
  }
}
