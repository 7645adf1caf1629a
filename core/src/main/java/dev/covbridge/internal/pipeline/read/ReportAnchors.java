package dev.covbridge.internal.pipeline.read;

import dev.covbridge.internal.place.AbsoluteLookup;
import dev.covbridge.internal.place.Anchor;
import dev.covbridge.internal.place.Checkout;
import dev.covbridge.internal.place.Folders;
import dev.covbridge.internal.place.Listing;
import dev.covbridge.internal.place.Lookup;
import dev.covbridge.internal.place.Placement;
import dev.covbridge.internal.place.RelativeLookup;
import dev.covbridge.internal.place.Site;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.SourcePaths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Sorts the paths of one report by how they start, and has each kind placed by one anchor. */
final class ReportAnchors {
  private enum Start {
    /** From the folder in which the tool ran. */
    RELATIVE,
    /** Made relative, or given another first folder, by a user's rule. */
    RULED,
    /** Absolute, and not a file here. */
    FOREIGN,
    /** Absolute, and a file here or put under a root by a user's rule. It stays. */
    LOCAL
  }

  private final PathRules rules;
  private final Checkout checkout;
  private final Site site;
  private final Map<Start, List<Listing>> listings = new EnumMap<>(Start.class);
  private final Map<Start, Placement> placements = new EnumMap<>(Start.class);

  ReportAnchors(List<FileCoverage> files, PathRules rules, Checkout checkout, Site site) {
    this.rules = rules;
    this.checkout = checkout;
    this.site = site;
    for (FileCoverage file : files) {
      String path = rules.rewrite(file.path());
      listings
          .computeIfAbsent(startOf(file.path(), path), start -> new ArrayList<>())
          .add(new Listing(path, file.lines()));
    }
    listings.forEach(
        (start, listed) -> {
          if (start != Start.LOCAL) {
            placements.put(start, place(start, listed));
          }
        });
  }

  /** Beside files that are here, paths that no folder has are those of libraries. */
  Collection<Placement> placements() {
    boolean anyHere = listings.containsKey(Start.LOCAL);
    return placements.values().stream().filter(each -> !anyHere || each.fitsAnyFolder()).toList();
  }

  /** Returns where a path of the report lies. */
  String locate(String spelled) {
    String path = rules.rewrite(spelled);
    Placement placement = placements.get(startOf(spelled, path));
    String placed = placement == null ? path : placement.follow(path);
    return placed.equals(path) ? path : checkout.fromItsRoot(placed);
  }

  private Start startOf(String spelled, String path) {
    boolean ruled =
        !path.equals(spelled)
            && !firstFolder(path).equals(firstFolder(SourcePaths.normalize(spelled)));
    if (!SourcePaths.isAbsolute(path)) {
      return ruled ? Start.RULED : Start.RELATIVE;
    }
    boolean putUnderRoot =
        !path.equals(spelled)
            && checkout.sources().relativize(path).isPresent()
            && !path.equals(SourcePaths.normalize(spelled));
    return putUnderRoot || checkout.exists(path) ? Start.LOCAL : Start.FOREIGN;
  }

  private static String firstFolder(String path) {
    return path.substring(0, path.indexOf('/') + 1);
  }

  private Placement place(Start start, List<Listing> listed) {
    if (start == Start.FOREIGN) {
      return choose(listed, new AbsoluteLookup(checkout, site, filesFound(), listed.size()));
    }
    if (start == Start.RULED && isWhereTheRuleLeads(listed)) {
      return Placement.at(Anchor.ROOT, "a rule put them there");
    }
    if (site.stated().isPresent()) {
      return Placement.at(Anchor.in(site.stated().get()), "that is the stated folder");
    }
    // A rule such as /app= may leave a package's paths, but it never calls for a search.
    return choose(
        listed,
        start == Start.RULED ? RelativeLookup.nearby(checkout) : RelativeLookup.anywhere(checkout));
  }

  /** Returns the files here that the paths so far lead to. Foreign ones are placed last. */
  private List<String> filesFound() {
    List<String> found = new ArrayList<>();
    listings.forEach(
        (start, listed) -> {
          Placement placement = placements.get(start);
          for (Listing listing : start == Start.FOREIGN ? List.<Listing>of() : listed) {
            found.add(placement == null ? listing.path() : placement.follow(listing.path()));
          }
        });
    return found.stream().filter(checkout::exists).toList();
  }

  private Placement choose(List<Listing> listed, Lookup lookup) {
    return Placement.of(listed, lookup, site, checkout);
  }

  /** A stated folder is not put before paths that lie in it, or that are files without it. */
  private boolean isWhereTheRuleLeads(List<Listing> listed) {
    String stated = site.stated().orElse("");
    if (stated.isEmpty()) {
      return filesIn("", listed) == listed.size();
    }
    return listed.stream().anyMatch(listing -> Folders.holds(stated, listing.path()))
        || filesIn("", listed) > filesIn(stated, listed);
  }

  private long filesIn(String folder, List<Listing> listed) {
    return listed.stream()
        .filter(listing -> checkout.exists(SourcePaths.resolve(folder, listing.path())))
        .count();
  }
}
