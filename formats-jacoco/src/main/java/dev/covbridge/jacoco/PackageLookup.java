package dev.covbridge.jacoco;

import dev.covbridge.internal.place.Anchor;
import dev.covbridge.internal.place.Candidate;
import dev.covbridge.internal.place.Checkout;
import dev.covbridge.internal.place.Folders;
import dev.covbridge.internal.place.Listing;
import dev.covbridge.internal.place.Lookup;
import dev.covbridge.internal.place.Site;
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
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Looks up a package and a file name, {@code shop/Cart.java}, anywhere below a module. The anchor's
 * folder is that module, or the root for a report of several.
 */
final class PackageLookup implements Lookup {
  private final Checkout checkout;
  private final DeclaredPackages declared;
  private final Site site;
  private final String name;
  private final boolean isGroup;

  /** Creates the look-up for the report or the group of that name. */
  PackageLookup(DeclaredPackages declared, Site site, String name, boolean isGroup) {
    this.checkout = declared.checkout();
    this.declared = declared;
    this.site = site;
    this.name = name;
    this.isGroup = isGroup;
  }

  @Override
  public Optional<String> find(Anchor anchor, String path) {
    List<String> files = filesBelow(anchor.folder(), path);
    return files.size() == 1 ? Optional.of(files.get(0)) : Optional.empty();
  }

  /** Returns the sources that fit best: one, unless there is none or the choice is open. */
  List<String> filesBelow(String folder, String path) {
    String exact = SourcePaths.resolve(folder, path);
    List<String> files = below(folder, checkout.endingIn(path));
    if (files.isEmpty() && !below(folder, checkout.endingIn(Folders.nameOf(path))).isEmpty()) {
      files = below(folder, declared.filesOf(path));
    }
    if (files.isEmpty()) {
      // The listing lacks hidden folders, and some sources cannot be listed at all.
      boolean unlisted = checkout.endingIn(path).isEmpty() && checkout.exists(exact);
      return unlisted ? List.of(checkout.shortest(exact)) : files;
    }
    if (files.size() == 1 || Collections.binarySearch(files, exact) >= 0) {
      return files.size() == 1 ? files : List.of(exact);
    }
    for (String holder : site.holders()) {
      if (!holder.isEmpty()
          && Folders.holds(folder, holder)
          && isModule(holder)
          && !below(holder, files).isEmpty()) {
        return filesBelow(holder, path);
      }
    }
    List<String> several = files;
    return declared.remember(folder, path, () -> bestOf(several, folder, path));
  }

  private List<String> bestOf(List<String> several, String folder, String path) {
    List<String> files = preferring(several, file -> moduleOf(file, path).equals(folder));
    files = preferring(files, file -> Collections.binarySearch(declared.filesOf(path), file) >= 0);
    return preferring(files, file -> ("/" + file).contains("/src/main/"));
  }

  @Override
  public Collection<Anchor> anchorsElsewhere(
      List<String> paths, Function<String, List<String>> endingIn) {
    Set<Anchor> anchors = new LinkedHashSet<>();
    for (String path : Lookup.rarerHalf(paths, checkout::endingIn)) {
      boolean inPackageFolder = !checkout.endingIn(path).isEmpty();
      for (String file : inPackageFolder ? endingIn.apply(path) : declared.filesOf(path)) {
        String module = moduleOf(file, path);
        // Where nothing marks a module, any folder above the package may be one.
        (isModule(module) ? List.of(module) : foldersAbovePackage(file, path))
            .forEach(folder -> anchors.add(Anchor.in(folder)));
      }
    }
    return anchors;
  }

  @Override
  public Optional<String> projectName() {
    return Optional.of(name);
  }

  /** A report that lies where a build left it is of that build, whatever it is called. */
  @Override
  public boolean trustsName() {
    return isGroup || site.holders().stream().noneMatch(this::isWhereABuildWrites);
  }

  private boolean isWhereABuildWrites(String folder) {
    return folder.equals("target")
        || folder.equals("build")
        || (!checkout.isRoot(folder)
            && (checkout.isProject(folder) || checkout.mayHaveFolder(folder + "/src")));
  }

  /** Gradle's subprojects need no build file of their own. */
  @Override
  public boolean isModule(String folder) {
    return (!folder.isEmpty() && checkout.isProject(folder))
        || Stream.of("src", "target", "build")
            .anyMatch(child -> checkout.mayHaveFolder(SourcePaths.resolve(folder, child)));
  }

  /**
   * A file that a module lacks was generated, or else shows a report of several modules, as
   * Gradle's aggregated one is. Another module's source shows the second if the package is not in
   * this module. In a package of both, it must also have code on the listed lines.
   */
  @Override
  public boolean reachesBeyond(Candidate module) {
    String folder = module.anchor().folder();
    Set<String> ownPackages = new HashSet<>();
    module.found().forEach(each -> ownPackages.add(Folders.parentOf(each.listing().path())));
    // Groups, and the reports that Maven writes for a module, are each of one.
    boolean mayBeAggregated =
        !isGroup && module.isNear() && !site.holders().contains(folder + "/target/site/jacoco");
    for (Listing lacking : module.missing()) {
      Optional<String> source = find(Anchor.ROOT, lacking.path());
      if (source.isPresent()
          && !Folders.holds(folder, source.get())
          && (!ownPackages.contains(Folders.parentOf(lacking.path()))
              || (mayBeAggregated && declared.hasCodeOn(source.get(), lacking.lines())))) {
        return true;
      }
    }
    return false;
  }

  private String moduleOf(String file, String path) {
    return foldersAbovePackage(file, path).stream().filter(this::isModule).findFirst().orElse("");
  }

  /** Returns the folders above a source's package, the nearest first, without the root. */
  private List<String> foldersAbovePackage(String file, String path) {
    List<String> folders = new ArrayList<>();
    for (String folder = Anchor.between(path, file).folder();
        !checkout.isRoot(folder) && !Folders.nameOf(folder).isEmpty();
        folder = Folders.parentOf(folder)) {
      folders.add(folder);
    }
    return folders;
  }

  /** Returns those of some sorted files that lie below a folder. */
  private List<String> below(String folder, List<String> files) {
    if (folder.isEmpty() || files.isEmpty()) {
      return files;
    }
    if (checkout.sources().roots().indexOf(folder) == 0) {
      return files.stream().filter(file -> !SourcePaths.isAbsolute(file)).toList();
    }
    // In sorted order, '0' follows the slash.
    return files.subList(indexOf(folder + "/", files), indexOf(folder + "0", files));
  }

  private static int indexOf(String path, List<String> sorted) {
    int found = Collections.binarySearch(sorted, path);
    return found < 0 ? -found - 1 : found;
  }

  /** Returns the files that pass a test, or all of them if none does. */
  private static List<String> preferring(List<String> files, Predicate<String> test) {
    List<String> passing = files.size() < 2 ? files : files.stream().filter(test).toList();
    return passing.isEmpty() ? files : passing;
  }
}
