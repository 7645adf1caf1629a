package dev.covbridge.internal.pipeline.read;

import dev.covbridge.internal.place.Checkout;
import dev.covbridge.internal.place.Listing;
import dev.covbridge.internal.place.Site;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Which lines the placed reports list for each file, for breaking the ties of others. Thread-safe.
 */
final class PlacedLines implements Site.Neighbours {
  private final Checkout checkout;
  private final Map<String, Set<Long>> shapesByKey = new ConcurrentHashMap<>();

  /** Those of the main inputs, if these are of a baseline or an operand. */
  private final @Nullable PlacedLines main;

  PlacedLines(Checkout checkout, @Nullable PlacedLines main) {
    this.checkout = checkout;
    this.main = main;
  }

  /** No tie is about a missing file, so the many versions that one may have are not kept. */
  void add(PlacedFile file) {
    Set<Long> shapes =
        shapesByKey.computeIfAbsent(file.key(), key -> ConcurrentHashMap.newKeySet(1));
    if (!shapes.contains(file.shape()) && (shapes.isEmpty() || checkout.exists(file.path()))) {
      shapes.add(file.shape());
    }
  }

  /**
   * The shards of a build list the same lines, so other lines speak against a file. A baseline is
   * of another revision, so there it speaks for a file that the main inputs list it at all.
   */
  @Override
  public int agreement(String file, Listing listing) {
    if (listing.lines().size() == 0 || !checkout.exists(file)) {
      return 0;
    }
    Set<Long> shapes = shapesByKey.get(checkout.key(file));
    if (shapes != null) {
      return shapes.contains(PlacedFile.shapeOf(listing.lines())) ? 2 : -2;
    }
    int ofMain = main == null ? 0 : main.agreement(file, listing);
    return ofMain < 0 ? 1 : ofMain;
  }
}
