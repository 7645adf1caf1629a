package dev.covbridge.internal.pipeline.read;

import dev.covbridge.model.Lines;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The files that the reports of one load found under a base other than the root. Thread-safe. */
public final class PlacedFiles {
  private final Map<Listing, Set<String>> basesByListing = new ConcurrentHashMap<>();
  private final Set<String> bases = ConcurrentHashMap.newKeySet();

  /**
   * A file as a report lists it. The shards of one build list it alike.
   *
   * @param path the path before a base was put in front
   * @param lineNumbers a hash of its instrumented lines
   */
  record Listing(String path, long lineNumbers) {
    static Listing of(String path, Lines lines) {
      return new Listing(path, AmbiguousPaths.hashOfLineNumbers(lines));
    }
  }

  /** Creates one that holds no file. */
  public PlacedFiles() {}

  void add(Listing listing, String base) {
    basesByListing.computeIfAbsent(listing, any -> ConcurrentHashMap.newKeySet()).add(base);
    bases.add(base);
  }

  Set<String> bases() {
    return bases;
  }

  Set<String> basesOf(Listing listing) {
    return basesByListing.getOrDefault(listing, Set.of());
  }
}
