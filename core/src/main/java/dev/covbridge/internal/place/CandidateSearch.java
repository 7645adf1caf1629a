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
import java.util.stream.Stream;

/**
 * Collects the anchors under which enough of a report's files are found. Used once.
 *
 * <p>A thousand packages may have {@code src/index.js}, and trying each for each report would take
 * quadratic time. So the folders that the report is named after come first, and the others are
 * tried only if they could still win.
 */
final class CandidateSearch {
  /** So many files of one ending are all tried at once. */
  private static final int FEW = 16;

  private static final Set<String> SAMPLES =
      Set.of(
          "example",
          "examples",
          "sample",
          "samples",
          "demo",
          "demos",
          "fixture",
          "fixtures",
          "testdata");

  private final List<Listing> files;
  private final List<String> paths;
  private final Lookup lookup;
  private final Site site;
  private final Checkout checkout;
  private final Set<Anchor> tried = new HashSet<>();
  private final List<Candidate> convincing = new ArrayList<>();

  /** Whether the listing has no file with the name of any of the report's. */
  private boolean hopeless;

  /** Whether every file with the ending of one of the paths was tried. */
  private boolean triedAllOfOnePath;

  /** The best standing among the folders that were put off; 0 if there are none. */
  private int standingPutOff;

  CandidateSearch(List<Listing> files, Lookup lookup, Site site, Checkout checkout) {
    this.files = files;
    this.paths = files.stream().map(Listing::path).toList();
    this.lookup = lookup;
    this.site = site;
    this.checkout = checkout;
  }

  List<Candidate> run() {
    site.stated().ifPresent(folder -> tryEach(lookup.anchorsIn(folder, paths)));
    site.holders().forEach(folder -> tryEach(lookup.anchorsIn(folder, paths)));
    // A report that names its project may be of any, wherever it lies.
    if (lookup.projectName().isPresent() || having(files.size()).findAny().isEmpty()) {
      hopeless = lookup.searches() && paths.stream().noneMatch(this::hasNamesake);
      tryEach(hopeless ? List.of() : lookup.anchorsElsewhere(paths, this::likelyFiles));
      if (standingPutOff > 0 && !isSettled()) {
        tryEach(lookup.anchorsElsewhere(paths, checkout::endingIn));
      }
      // The files in hidden folders are not listed, so they lead to no anchor.
      for (String folder : namedProjects()) {
        tryEach(Folders.isHidden(folder) ? lookup.anchorsIn(folder, paths) : List.of());
      }
    } else if (!checkout.sources().roots().isEmpty()) {
      site.names().forEach(this::tryFoldersSpelledIn);
    }
    List<Candidate> candidates = new ArrayList<>(convincing);
    candidates.removeIf(each -> isASample(each) && isOfTheRoot());
    return candidates;
  }

  /**
   * Returns a project that the report is named after, and that fits it as well as the chosen
   * anchor. {@code /app/a.js} ends most like {@code p/app/a.js}, but in {@code coverage-cart} it
   * may be {@code p/cart/a.js}. A folder that holds the report is in doubt only if it lacks most
   * files.
   */
  Optional<Candidate> rivalOf(Optional<Anchor> chosen) {
    Candidate winner = null;
    for (Candidate each : convincing) {
      winner = chosen.equals(Optional.of(each.anchor())) ? each : winner;
    }
    boolean isSure =
        winner != null
            && ((winner.isNear() && winner.hasHalfOf(winner.covered()))
                || liesInNamed(winner.folder()));
    if (isSure || site.stated().isPresent()) {
      return Optional.empty();
    }
    int needed = winner == null ? 1 : winner.found().size() + (winner.isNear() ? 1 : 0);
    for (String folder : namedProjects()) {
      if (site.isNear(folder)
          || lookup.isModule(folder)
          || (hopeless && !Folders.isHidden(folder))) {
        continue;
      }
      for (Anchor anchor : lookup.anchorsIn(folder, paths)) {
        Candidate rival = anchor.folder().equals(folder) ? measure(anchor) : null;
        if (rival != null && rival.found().size() >= needed && lookup.convinces(rival.asIfNear())) {
          return Optional.of(rival);
        }
      }
    }
    return Optional.empty();
  }

  /** Tells whether the root has half of the files, or the report lies where its tools write. */
  private boolean isOfTheRoot() {
    String own = checkout.fromItsRoot(site.location());
    String top = own.substring(0, Math.max(0, own.indexOf('/')));
    return (!own.isEmpty() && !SourcePaths.isAbsolute(own) && ProjectFiles.takesReports(top))
        || convincing.stream()
            .anyMatch(each -> checkout.isRoot(each.folder()) && each.hasHalfOf(files.size()));
  }

  /** Examples and fixtures imitate a project, so they have files that it has since deleted. */
  private boolean isASample(Candidate candidate) {
    String folder = candidate.folder();
    return !candidate.isNear()
        && !Collections.disjoint(
            SAMPLES, NameWords.split(checkout.sources().relativize(folder).orElse("")))
        && !lookup.isModule(folder)
        && !isNamed(folder);
  }

  private boolean liesInNamed(String folder) {
    return !checkout.isRoot(folder)
        && !Folders.nameOf(folder).isEmpty()
        && (isNamed(folder) || liesInNamed(Folders.parentOf(folder)));
  }

  private boolean isNamed(String folder) {
    return names().anyMatch(name -> new NameWords(name).likeness(folder) > 0);
  }

  /**
   * A report in {@code jobs/1/packages/cart/coverage} may be of {@code packages/cart}, though the
   * root has its files too. To find such a folder needs no listing.
   */
  private void tryFoldersSpelledIn(String name) {
    String[] segments = name.replace('!', '/').split("/", -1);
    for (int first = 1; first < segments.length - 1; first++) {
      String folder = segments[first];
      for (int next = first + 1; next < segments.length && isFolder(folder); next++) {
        tryEach(lookup.anchorsIn(folder, paths));
        folder = SourcePaths.resolve(folder, segments[next]);
      }
    }
  }

  private boolean isFolder(String path) {
    return !path.isEmpty() && !path.startsWith("..") && checkout.mayHaveFolder(path);
  }

  private List<String> likelyFiles(String ending) {
    int count = checkout.endingIn(ending).size();
    triedAllOfOnePath |= count > 0 && count <= FEW;
    if (count > FEW) {
      standingPutOff = Math.max(standingPutOff, checkout.namesakes(ending).bestStanding());
    }
    return fewOrNamed(ending);
  }

  private List<String> fewOrNamed(String ending) {
    List<String> all = checkout.endingIn(ending);
    return all.size() <= FEW
        ? all
        : checkout
            .namesakes(ending)
            .withAnyOf(names().flatMap(name -> NameWords.split(name).stream()).toList());
  }

  /** Returns the projects that the report is named after. */
  private Set<String> namedProjects() {
    Set<String> folders = new LinkedHashSet<>();
    for (String name : lookup.searches() ? ProjectFiles.NAMES : List.<String>of()) {
      for (String file : fewOrNamed(name)) {
        folders.add(Folders.parentOf(file));
      }
    }
    folders.removeIf(folder -> !isNamed(folder));
    return folders;
  }

  private boolean hasNamesake(String path) {
    return !checkout.endingIn(Folders.nameOf(path)).isEmpty();
  }

  /**
   * Tells whether a candidate has every file that can be had, and wins any tie with those put off.
   */
  private boolean isSettled() {
    return having(paths.stream().filter(this::hasNamesake).count())
        .anyMatch(
            each ->
                triedAllOfOnePath
                    || (checkout.standing(each.folder()) >= standingPutOff
                        && isNamed(each.folder())));
  }

  private Stream<String> names() {
    return Stream.concat(lookup.projectName().stream(), site.names().stream());
  }

  private Stream<Candidate> having(long count) {
    return convincing.stream().filter(each -> each.found().size() >= count);
  }

  private void tryEach(Collection<Anchor> anchors) {
    for (Anchor anchor : anchors) {
      Candidate candidate = tried.add(anchor) ? measure(anchor) : null;
      if (candidate != null && lookup.convinces(candidate)) {
        convincing.add(candidate);
      }
    }
  }

  /** Far from the report, a file that is too short for the listed lines is another file. */
  private Candidate measure(Anchor anchor) {
    boolean isNear = site.isNear(anchor.folder());
    List<Candidate.Found> found = new ArrayList<>();
    List<Listing> missing = new ArrayList<>();
    for (Listing listing : files) {
      if (lookup.covers(anchor, listing.path())) {
        String file = lookup.find(anchor, listing.path()).orElse(null);
        if (file != null && (isNear || checkout.hasLine(file, listing.lastLine()))) {
          found.add(new Candidate.Found(listing, file));
        } else {
          missing.add(listing);
        }
      }
    }
    return new Candidate(anchor, found, missing, isNear);
  }
}
