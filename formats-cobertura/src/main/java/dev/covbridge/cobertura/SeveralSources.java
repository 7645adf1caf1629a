package dev.covbridge.cobertura;

import dev.covbridge.internal.place.AbsoluteLookup;
import dev.covbridge.internal.place.Anchor;
import dev.covbridge.internal.place.Lookup;
import dev.covbridge.internal.place.Placer;
import dev.covbridge.internal.place.RelativeLookup;
import dev.covbridge.source.SourcePaths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Looks up a file name that may start from any of several {@code <source>} folders. */
final class SeveralSources implements Lookup {
  private final Placer placer;
  private final List<String> folders;
  private final Lookup absolute;
  private final Lookup relative;

  SeveralSources(Placer placer, List<String> folders, int files) {
    this.placer = placer;
    this.folders = folders;
    this.absolute = new AbsoluteLookup(placer.checkout(), placer.site(), List.of(), files);
    this.relative = RelativeLookup.anywhere(placer.checkout());
  }

  /** Returns the paths of a name, one for each source, that lead to a file under an anchor. */
  List<String> pathsFound(Anchor anchor, String name) {
    return folders.stream()
        .map(folder -> join(folder, name))
        .filter(path -> anchor.follow(path).filter(placer.checkout()::exists).isPresent())
        .toList();
  }

  /** Tells whether an anchor moves the files of a source. */
  boolean follows(Anchor anchor, String folder) {
    return anchor.follow(join(folder, "any")).isPresent();
  }

  @Override
  public Optional<String> find(Anchor anchor, String name) {
    return pathsFound(anchor, name).stream().findFirst().flatMap(anchor::follow);
  }

  @Override
  public Collection<Anchor> anchorsIn(String folder, List<String> names) {
    return ofEachSource(names, (lookup, paths) -> lookup.anchorsIn(folder, paths));
  }

  @Override
  public Collection<Anchor> anchorsElsewhere(
      List<String> names, Function<String, List<String>> endingIn) {
    return ofEachSource(names, (lookup, paths) -> lookup.anchorsElsewhere(paths, endingIn));
  }

  /** Keeps the anchors that move a source whole. */
  private List<Anchor> ofEachSource(
      List<String> names, BiFunction<Lookup, List<String>, Collection<Anchor>> propose) {
    List<Anchor> anchors = new ArrayList<>();
    for (String folder : folders) {
      List<String> paths = names.stream().map(name -> join(folder, name)).toList();
      propose.apply(SourcePaths.isAbsolute(paths.get(0)) ? absolute : relative, paths).stream()
          .filter(anchor -> follows(anchor, folder))
          .forEach(anchors::add);
    }
    return anchors;
  }

  private String join(String folder, String name) {
    return placer.rewrite(SourcePaths.resolve(folder, name));
  }
}
