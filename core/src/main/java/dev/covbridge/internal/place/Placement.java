package dev.covbridge.internal.place;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where a report lies in the checkout. One tool wrote all of its paths from one folder, so they are
 * placed together, by one anchor.
 *
 * @param anchor nothing where no folder fits, or several do equally; the paths then stay as spelled
 * @param reason why, for people
 * @param tie the folders that fit equally, for people; empty unless there is a tie
 */
public record Placement(Optional<Anchor> anchor, String reason, String tie) {
  /** Returns the placement of a report whose anchor needs no choice. */
  public static Placement at(Anchor anchor, String reason) {
    return new Placement(Optional.of(anchor), reason, "");
  }

  /**
   * Places a report. The folders that hold it are tried first. Unless one of them has all its
   * files, so is the rest of the checkout. {@link Ranking} then chooses.
   */
  public static Placement of(List<Listing> files, Lookup lookup, Site site, Checkout checkout) {
    List<String> paths = files.stream().map(Listing::path).toList();
    Candidates candidates = new Candidates(files, lookup, site, checkout);
    Stream.concat(site.stated().stream(), site.holders().stream())
        .forEach(folder -> candidates.tryEach(lookup.anchorsIn(folder, paths)));
    // A report that names its project may be of any, wherever it lies.
    if (!candidates.oneHasAll() || lookup.projectName().isPresent()) {
      candidates.tryEach(lookup.anchorsElsewhere(paths));
    }
    return candidates.convincing.isEmpty()
        ? new Placement(Optional.empty(), "no folder has its files", "")
        : new Ranking(paths, lookup, site, checkout).choose(candidates.convincing);
  }

  /** Returns where a path lies; as spelled if no anchor fits it. */
  public String follow(String path) {
    return anchor.flatMap(chosen -> chosen.follow(path)).orElse(path);
  }

  @Override
  public String toString() {
    return anchor.map(Anchor::toString).orElse("paths stay as spelled") + ", since " + reason;
  }

  /** Collects the anchors under which enough of a report's files are found. */
  private static final class Candidates {
    private final List<Listing> files;
    private final Lookup lookup;
    private final Site site;
    private final Checkout checkout;
    private final Set<Anchor> tried = new HashSet<>();
    private final List<Candidate> convincing = new ArrayList<>();

    Candidates(List<Listing> files, Lookup lookup, Site site, Checkout checkout) {
      this.files = files;
      this.lookup = lookup;
      this.site = site;
      this.checkout = checkout;
    }

    void tryEach(Collection<Anchor> anchors) {
      for (Anchor anchor : anchors) {
        if (tried.add(anchor)) {
          Optional.of(measure(anchor)).filter(lookup::convinces).ifPresent(convincing::add);
        }
      }
    }

    boolean oneHasAll() {
      return convincing.stream().anyMatch(each -> each.found().size() == files.size());
    }

    /** Far from the report, a file that is too short for the listed lines is another file. */
    private Candidate measure(Anchor anchor) {
      boolean isNear = site.isNear(anchor.folder());
      List<Candidate.Found> found = new ArrayList<>();
      int covered = 0;
      for (Listing listing : files) {
        if (lookup.covers(anchor, listing.path())) {
          covered++;
          lookup
              .find(anchor, listing.path())
              .filter(file -> isNear || checkout.hasLine(file, listing.lastLine()))
              .ifPresent(file -> found.add(new Candidate.Found(listing, file)));
        }
      }
      return new Candidate(anchor, found, covered, isNear);
    }
  }
}
