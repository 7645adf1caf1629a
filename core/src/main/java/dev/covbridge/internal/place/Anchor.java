package dev.covbridge.internal.place;

import dev.covbridge.source.SourcePaths;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says that the paths which start with a prefix lie in a folder. With the prefix {@code /app} and
 * the folder {@code packages/cart}, {@code /app/src/a.js} is {@code packages/cart/src/a.js}.
 *
 * @param prefix whole segments; the empty one fits every relative path
 * @param folder what replaces it; empty for the source root
 */
public record Anchor(String prefix, String folder) {
  /** Leaves relative paths as they are. */
  public static final Anchor ROOT = in("");

  /** Returns the anchor of relative paths that start from a folder. */
  public static Anchor in(String folder) {
    return new Anchor("", folder);
  }

  /** Returns the anchor that turns one path into another: what is left without their common end. */
  public static Anchor between(String path, String moved) {
    Anchor anchor = new Anchor(path, moved);
    while (anchor.canWiden()) {
      anchor = anchor.widened();
    }
    return anchor;
  }

  /** Returns where a path lies, or nothing if it does not start with the prefix. */
  public Optional<String> follow(String path) {
    if (!prefix.isEmpty()) {
      return SourcePaths.relativize(prefix, path).map(rest -> SourcePaths.resolve(folder, rest));
    }
    return SourcePaths.isAbsolute(path)
        ? Optional.empty()
        : Optional.of(SourcePaths.resolve(folder, path));
  }

  /** Returns the anchor that leads from the checkout back to the report's spelling. */
  public Anchor reversed() {
    return new Anchor(folder, prefix);
  }

  /** Tells whether the prefix and the folder end in the same name. */
  boolean canWiden() {
    String name = Folders.nameOf(prefix);
    return !name.isEmpty() && name.equals(Folders.nameOf(folder));
  }

  /**
   * Returns the same move, stated for the folders above: {@code /ci/src=src} gives {@code /ci=}.
   */
  Anchor widened() {
    return new Anchor(Folders.parentOf(prefix), Folders.parentOf(folder));
  }

  String shownFolder() {
    return folder.isEmpty() ? "." : folder;
  }

  // Written out: the generated methods cost tens of milliseconds when first called.

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Anchor anchor
        && prefix.equals(anchor.prefix)
        && folder.equals(anchor.folder);
  }

  @Override
  public int hashCode() {
    return 31 * prefix.hashCode() + folder.hashCode();
  }

  @Override
  public String toString() {
    return (prefix.isEmpty() ? "paths start from " : prefix + " is ") + shownFolder();
  }
}
