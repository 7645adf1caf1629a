package dev.covbridge.internal.place;

import dev.covbridge.internal.helper.files.ProjectFiles;
import dev.covbridge.source.SourcePaths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Looks up absolute paths that do not exist here, by their endings: {@code /ci/shop/src/a.c} may be
 * {@code src/a.c}. Such paths also name what was never in the checkout, like system headers, so an
 * anchor needs more evidence than one for relative paths does.
 */
public final class AbsoluteLookup implements Lookup {
  /** Two projects share a name or two by chance, such as {@code src/index.js}. */
  private static final int BY_CHANCE = 2;

  private final Checkout checkout;
  private final Site site;
  private final List<String> existing;
  private final Set<String> takenKeys = new HashSet<>();
  private final int missing;

  /**
   * How many absolute paths exist here. They show that the report was written here, and that its
   * other paths are of libraries, unless more of those fit the checkout.
   */
  private final long writtenHere;

  /**
   * Creates the look-up for one report.
   *
   * @param existing the files here that its other paths lead to
   * @param missing the number of its absolute paths that do not exist here
   */
  public AbsoluteLookup(Checkout checkout, Site site, List<String> existing, int missing) {
    this.checkout = checkout;
    this.site = site;
    this.existing = existing;
    this.missing = missing;
    this.writtenHere = existing.stream().filter(SourcePaths::isAbsolute).count();
    existing.forEach(file -> takenKeys.add(checkout.key(file)));
  }

  /** A file that the report lists under another path is not this one too. */
  @Override
  public Optional<String> find(Anchor anchor, String path) {
    return anchor
        .follow(path)
        .filter(file -> exists(file) && !takenKeys.contains(checkout.key(file)));
  }

  @Override
  public boolean covers(Anchor anchor, String path) {
    return Folders.holds(anchor.prefix(), path);
  }

  @Override
  public Collection<Anchor> anchorsIn(String folder, List<String> paths) {
    Set<Anchor> anchors = new LinkedHashSet<>();
    boolean isUnlisted = Folders.isHidden(folder);
    for (String path : paths) {
      for (String ending : endingsOf(path, isUnlisted)) {
        String file = SourcePaths.resolve(folder, ending);
        if (exists(file)) {
          anchors.addAll(anchorsBetween(path, file));
        }
      }
    }
    return anchors;
  }

  @Override
  public Collection<Anchor> anchorsElsewhere(
      List<String> paths, Function<String, List<String>> endingIn) {
    Set<Anchor> anchors = new LinkedHashSet<>();
    for (String path : paths) {
      List<String> endings = endingsOf(path, false);
      if (!endings.isEmpty()) {
        for (String file : endingIn.apply(endings.get(endings.size() - 1))) {
          anchors.addAll(anchorsBetween(path, file));
        }
      }
    }
    return anchors;
  }

  @Override
  public boolean convinces(Candidate candidate) {
    String prefix = candidate.anchor().prefix();
    // /opt/vendor/list.c, among paths of other folders, is not our src/list.c. Nor is
    // /rustc/std/src/lib.rs, among paths that were found, the src/lib.rs of one of our crates.
    boolean oneNameAmongOthers =
        candidate.found().size() == 1
            && (candidate.longestEnding() == 1 || !existing.isEmpty())
            && candidate.covered() < missing + existing.size();
    int needed = candidate.isNear() && existing.isEmpty() ? 1 : candidate.covered();
    return candidate.hasHalfOf(needed)
        && !oneNameAmongOthers
        && (checkout.sources().relativize(prefix).isEmpty()
            ? isAnotherCheckout(candidate)
            : isTheBuildFolder(prefix))
        && existing.stream().noneMatch(path -> Folders.holds(prefix, path));
  }

  /** The root may hold another project's report. Files that a build generates say nothing. */
  @Override
  public boolean fitsByChance(Candidate candidate) {
    int found = candidate.found().size();
    int start = candidate.anchor().prefix().length();
    return found <= BY_CHANCE
        && checkout.isRoot(candidate.folder())
        && site.stated().isEmpty()
        && found
            < candidate.missing().stream()
                .map(each -> NameWords.split(Folders.parentOf(each.path().substring(start))))
                .filter(words -> words.stream().noneMatch(AbsoluteLookup::holdsGeneratedFiles))
                .count();
  }

  private static boolean holdsGeneratedFiles(String folder) {
    return ProjectFiles.isBuildFolder(folder) || folder.equals("gen") || folder.equals("generated");
  }

  /**
   * A folder beside the checkout is another project of this machine if it still holds its report,
   * or if that was written here.
   */
  private boolean isAnotherCheckout(Candidate candidate) {
    String prefix = candidate.anchor().prefix();
    List<String> roots = checkout.sources().roots();
    boolean holdsItsReport =
        Folders.holds(prefix, site.location())
            && roots.stream().noneMatch(root -> Folders.holds(prefix, root + "/any"));
    boolean isSibling =
        writtenHere > 0
            && checkout.isRoot(candidate.folder())
            && roots.stream().map(Folders::parentOf).anyMatch(Folders.parentOf(prefix)::equals);
    return candidate.found().size() > writtenHere && !holdsItsReport && !isSibling;
  }

  /**
   * A missing file under a folder of this checkout is just gone. The exception is the build folder
   * that holds the report: a compiler may record it in place of the folder of the sources.
   */
  private boolean isTheBuildFolder(String prefix) {
    String folder = checkout.shortest(prefix);
    return site.holders().contains(folder) && !checkout.isProject(folder);
  }

  /**
   * Returns the endings of a path, the shortest first: all, or those that a listed file has too.
   */
  private List<String> endingsOf(String path, boolean all) {
    List<String> endings = new ArrayList<>(0);
    for (String above = path; !Folders.nameOf(above).isEmpty(); above = Folders.parentOf(above)) {
      String ending = path.substring(above.lastIndexOf('/') + 1);
      if (!all && checkout.endingIn(ending).isEmpty()) {
        break;
      }
      endings.add(ending);
    }
    return endings;
  }

  /**
   * Returns the widest anchor that leads from a path to a file, and the widest one at a project.
   * The first may go too far: {@code /app/a.js} and {@code services/app/a.js} share {@code app} by
   * chance, and {@code /} is not {@code services}.
   */
  private List<Anchor> anchorsBetween(String path, String file) {
    Anchor widest = new Anchor(path, file).widened();
    Anchor atProject = widest;
    while (true) {
      boolean isTop = Folders.nameOf(widest.prefix()).isEmpty();
      if (!isTop && (!isTopFolder(atProject.folder()) || isTopFolder(widest.folder()))) {
        atProject = widest;
      }
      if (checkout.isRoot(widest.folder()) || !widest.canWiden()) {
        return List.of(widest, atProject);
      }
      widest = widest.widened();
    }
  }

  private boolean isTopFolder(String folder) {
    return checkout.isRoot(folder) || checkout.isProject(folder);
  }

  /** Asks the listing where it can, since most of the paths that are tried do not exist. */
  private boolean exists(String file) {
    return Folders.isHidden(file)
        ? checkout.exists(file)
        : Collections.binarySearch(checkout.endingIn(file), file) >= 0;
  }
}
