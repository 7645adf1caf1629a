package dev.covbridge.internal.place;

import dev.covbridge.internal.helper.log.Words;
import java.util.List;
import java.util.Optional;

/**
 * Where a report lies in the checkout. One tool wrote all of its paths from one folder, so they are
 * placed together, by one anchor.
 *
 * @param anchor nothing where no folder fits, or several do equally; the paths then stay as spelled
 * @param reason why, for people
 * @param tie the folders that fit equally, for people; empty unless there is a tie
 * @param doubt what else speaks against this placement, for people; usually empty
 */
public record Placement(Optional<Anchor> anchor, String reason, String tie, String doubt) {
  static final Placement NONE = new Placement(Optional.empty(), "no folder has its files", "", "");

  /** Returns the placement of a report whose anchor needs no choice. */
  public static Placement at(Anchor anchor, String reason) {
    return new Placement(Optional.of(anchor), reason, "", "");
  }

  /**
   * Places a report. The folders that hold it are tried first. Unless one of them has all its
   * files, so is the rest of the checkout. {@link Ranking} then chooses.
   */
  public static Placement of(List<Listing> files, Lookup lookup, Site site, Checkout checkout) {
    CandidateSearch search = new CandidateSearch(files, lookup, site, checkout);
    List<Candidate> candidates = search.run();
    Placement chosen =
        candidates.isEmpty() ? NONE : new Ranking(lookup, site, checkout).choose(candidates);
    return chosen.tie.isEmpty()
        ? search.rivalOf(chosen.anchor).map(chosen::against).orElse(chosen)
        : chosen;
  }

  private Placement against(Candidate rival) {
    String text =
        "it is named after %s, which has %s of its %s, but %s"
            .formatted(
                rival.folder(),
                rival.found().size(),
                Words.count(rival.covered(), "file"),
                shownAnchor());
    return new Placement(anchor, reason, tie, text);
  }

  /** Tells whether any folder fits the report, be it in a tie or in doubt. */
  public boolean fitsAnyFolder() {
    return anchor.isPresent() || !tie.isEmpty() || !doubt.isEmpty();
  }

  /** Returns where a path lies; as spelled if no anchor fits it. */
  public String follow(String path) {
    return anchor.flatMap(chosen -> chosen.follow(path)).orElse(path);
  }

  @Override
  public String toString() {
    return shownAnchor() + ", since " + reason;
  }

  private String shownAnchor() {
    return anchor.map(Anchor::toString).orElse("paths stay as spelled");
  }
}
