package dev.covbridge.internal.place;

import java.util.List;

/**
 * An anchor, and the files that a report would have under it.
 *
 * @param anchor the anchor
 * @param found the listings that lead to a file of the checkout
 * @param missing the other listings whose paths start with the anchor's prefix
 * @param isNear whether its folder holds the report, or is the stated one
 */
public record Candidate(Anchor anchor, List<Found> found, List<Listing> missing, boolean isNear) {
  /** A listing, and the file of the checkout that it leads to. */
  public record Found(Listing listing, String file) {}

  String folder() {
    return anchor.folder();
  }

  /** Returns how many of the report's paths start with the anchor's prefix. */
  int covered() {
    return found.size() + missing.size();
  }

  Candidate asIfNear() {
    return new Candidate(anchor, found, missing, true);
  }

  boolean hasHalfOf(int files) {
    return !found.isEmpty() && 2 * found.size() >= files;
  }

  /** Returns the most segments that the end of a recorded path has in common with its file. */
  int longestEnding() {
    int longest = 0;
    for (Found each : found) {
      longest = Math.max(longest, Folders.commonEnding(each.listing().path(), each.file()));
    }
    return longest;
  }
}
