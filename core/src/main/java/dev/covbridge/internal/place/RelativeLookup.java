package dev.covbridge.internal.place;

import dev.covbridge.source.SourcePaths;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Looks up paths that start from the folder in which a tool ran, such as {@code src/index.js}. */
public final class RelativeLookup implements Lookup {
  private final Checkout checkout;
  private final boolean searches;

  private RelativeLookup(Checkout checkout, boolean searches) {
    this.checkout = checkout;
    this.searches = searches;
  }

  /** Returns the look-up that tries every folder of the checkout. */
  public static Lookup anywhere(Checkout checkout) {
    return new RelativeLookup(checkout, true);
  }

  /** Returns the look-up that tries only the folders that hold the report. */
  public static Lookup nearby(Checkout checkout) {
    return new RelativeLookup(checkout, false);
  }

  /**
   * Thousands of shards name thousands of files, so a folder is first asked for the top segment.
   */
  @Override
  public Optional<String> find(Anchor anchor, String path) {
    int slash = path.indexOf('/');
    boolean hopeless =
        slash > 0
            && !anchor.folder().isEmpty()
            && !path.startsWith("../")
            && !checkout.mayHaveFolder(anchor.folder() + "/" + path.substring(0, slash));
    return hopeless
        ? Optional.empty()
        : Optional.of(SourcePaths.resolve(anchor.folder(), path)).filter(checkout::exists);
  }

  @Override
  public boolean searches() {
    return searches;
  }

  @Override
  public Collection<Anchor> anchorsElsewhere(
      List<String> paths, Function<String, List<String>> endingIn) {
    Set<Anchor> anchors = new LinkedHashSet<>();
    if (searches) {
      for (String path : Lookup.rarerHalf(paths, checkout::endingIn)) {
        endingIn.apply(path).forEach(file -> anchors.add(Anchor.between(path, file)));
      }
    }
    return anchors;
  }
}
