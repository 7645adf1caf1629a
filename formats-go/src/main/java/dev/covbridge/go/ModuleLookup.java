package dev.covbridge.go;

import dev.covbridge.internal.place.Anchor;
import dev.covbridge.internal.place.Candidate;
import dev.covbridge.internal.place.Checkout;
import dev.covbridge.internal.place.Lookup;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Looks up the import paths of a module in the folders that declare it. */
record ModuleLookup(String module, Set<String> folders, Checkout checkout) implements Lookup {
  /** So many folders are all tried. More are found by their files, as any packages are. */
  private static final int FEW = 16;

  @Override
  public Optional<String> find(Anchor anchor, String path) {
    return anchor.follow(path).filter(checkout::exists);
  }

  /** The root holds every report, so it is tried with the rest. */
  @Override
  public Collection<Anchor> anchorsIn(String folder, List<String> paths) {
    return checkout.isRoot(folder) ? List.of() : anchorsAt(Stream.of(folder));
  }

  @Override
  public Collection<Anchor> anchorsElsewhere(
      List<String> paths, Function<String, List<String>> endingIn) {
    if (folders.size() <= FEW) {
      return anchorsAt(folders.stream());
    }
    return anchorsAt(
        paths.stream()
            .map(path -> path.substring(module.length() + 1))
            .flatMap(
                below ->
                    endingIn.apply(below).stream()
                        .map(file -> Anchor.between(below, file).folder())));
  }

  @Override
  public boolean searches() {
    return false;
  }

  @Override
  public boolean convinces(Candidate candidate) {
    return !candidate.found().isEmpty();
  }

  @Override
  public boolean isModule(String folder) {
    return folders.contains(folder);
  }

  private List<Anchor> anchorsAt(Stream<String> some) {
    return some.filter(folders::contains)
        .distinct()
        .map(folder -> new Anchor(module, folder))
        .toList();
  }
}
