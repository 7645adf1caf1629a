package dev.covbridge.path;

import static java.util.Objects.requireNonNull;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.internal.place.Anchor;
import dev.covbridge.internal.place.Checkout;
import dev.covbridge.internal.place.Listing;
import dev.covbridge.internal.place.PathRewriter;
import dev.covbridge.internal.place.Placement;
import dev.covbridge.internal.place.RelativeLookup;
import dev.covbridge.internal.place.Site;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;

/**
 * Tells which paths are one file. Merging, globs, patches, baselines, set operations and writers
 * all ask here. It remembers what it looked up, and touches the disk only through its {@link
 * Sources}. Thread-safe.
 *
 * <p>A loader places each report whole, once it has all of its paths. A reader that must find a
 * source before that can {@linkplain #locate(String) locate} one path alone.
 */
public final class FileIdentity {
  private final Checkout checkout;
  private final PathRules rules;
  private final Site site;

  private final Set<String> basesUsed = new ConcurrentSkipListSet<>();

  private FileIdentity(Checkout checkout, PathRules rules, Site site) {
    this.checkout = checkout;
    this.rules = rules;
    this.site = site;
  }

  /** Returns the identity of files among these sources, with no path rewritten. */
  public static FileIdentity of(Sources sources) {
    return of(sources, PathRules.builder().build());
  }

  /** Returns the identity of files among these sources, with paths rewritten by these rules. */
  public static FileIdentity of(Sources sources, PathRules rules) {
    return new FileIdentity(
        new Checkout(requireNonNull(sources)), requireNonNull(rules), Site.NOWHERE);
  }

  /**
   * Returns this identity as one report sees it, whose relative paths may start from its own folder
   * or one above.
   *
   * @param name what messages call the report, for {@link PathRules.Builder#inputRoot}
   * @param location the report's own path; empty if it has none
   */
  public FileIdentity inReport(String name, String location) {
    Site own =
        new Site(
            location,
            checkout.foldersHolding(location),
            rules.inputRootOf(name, sources()),
            List.of(),
            Site.Neighbours.NONE);
    return new FileIdentity(checkout, rules, own);
  }

  /** Returns the absolute path of the report's own folder, where it has one under a source root. */
  public Optional<String> reportFolder() {
    String location = site.location();
    return location.isEmpty() || sources().relativize(key(location)).isEmpty()
        ? Optional.empty()
        : Optional.of(SourcePaths.resolve(key(location), ".."));
  }

  /**
   * Returns the sorted folders, other than a root, from which the report's paths were taken so far.
   */
  public List<String> basesUsed() {
    return List.copyOf(basesUsed);
  }

  /**
   * Returns what one path of the report becomes: rewritten by the rules, then taken from the stated
   * folder, or from one that holds the report and has the file.
   */
  public String locate(String path) {
    String rewritten = rules.rewrite(path);
    if (SourcePaths.isAbsolute(rewritten)
        || (site.location().isEmpty() && site.stated().isEmpty())) {
      return rewritten;
    }
    Optional<String> base = site.stated().or(() -> nearbyBaseOf(rewritten));
    base.ifPresent(folder -> basesUsed.add(folder.isEmpty() ? "." : folder));
    return checkout.fromItsRoot(SourcePaths.resolve(base.orElse(""), rewritten));
  }

  private Optional<String> nearbyBaseOf(String path) {
    return Placement.of(List.of(Listing.of(path)), RelativeLookup.nearby(checkout), site, checkout)
        .anchor()
        .map(Anchor::folder)
        .filter(folder -> !folder.isEmpty());
  }

  /** Returns a record with its own path, and those of its macros, {@linkplain #locate located}. */
  public FileCoverage locate(FileCoverage file) {
    return PathRewriter.move(file, locate(file.path()), this::locate);
  }

  /** Tells whether the sources have the file that a path of the report means. */
  public boolean finds(String path) {
    return exists(locate(path));
  }

  /** Tells whether the sources have a file for a path that is already located. */
  public boolean exists(String path) {
    return checkout.exists(path);
  }

  /** Returns the {@linkplain #shortest shortest} paths of the sources that have this file name. */
  public List<String> search(String fileName) {
    return sources().named(fileName).stream().map(this::shortest).toList();
  }

  /**
   * Returns a text that all spellings of one file share, through links too, and no other file's.
   */
  public String key(String path) {
    return checkout.key(path);
  }

  /** Returns a file's path below the first root, or else its absolute path. */
  public String shortest(String path) {
    return checkout.shortest(path);
  }

  /**
   * Returns the report with the spellings of each file merged, under the relative one where an
   * input has that. A file with another machine's path gets its {@linkplain FileCoverage#sourcePath
   * path here}.
   *
   * @param listener told of merge conflicts, and of paths that only look like one file
   */
  public Report unify(Report report, Consumer<Diagnostic> listener) {
    return new SpellingChoice(this, report, listener).apply(rules.makesPathsRelative());
  }

  Sources sources() {
    return checkout.sources();
  }
}
