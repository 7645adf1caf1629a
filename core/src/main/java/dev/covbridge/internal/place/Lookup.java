package dev.covbridge.internal.place;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * How one kind of path leads to a file: relative paths, another machine's absolute ones, or the
 * names that a format records in their place. It proposes anchors, and never chooses among them.
 */
public interface Lookup {
  /** Returns the file that a path means under an anchor, if the checkout has it. */
  Optional<String> find(Anchor anchor, String path);

  /** Returns the anchors to try for a folder that holds the report. */
  default Collection<Anchor> anchorsIn(String folder, List<String> paths) {
    return List.of(Anchor.in(folder));
  }

  /**
   * Returns the anchors to try in the rest of the checkout.
   *
   * @param endingIn gives the files to start from, among those with an ending
   */
  Collection<Anchor> anchorsElsewhere(List<String> paths, Function<String, List<String>> endingIn);

  /** Tells whether anchors may be looked for all over the checkout, which is then listed. */
  default boolean searches() {
    return true;
  }

  /** Tells whether a path would follow an anchor. */
  default boolean covers(Anchor anchor, String path) {
    return true;
  }

  /** Tells whether a candidate found enough: one file if it is near, or else half of them. */
  default boolean convinces(Candidate candidate) {
    return candidate.hasHalfOf(candidate.isNear() ? 1 : candidate.covered());
  }

  /** Tells whether the best candidate has too little to be taken; no other one is then either. */
  default boolean fitsByChance(Candidate candidate) {
    return false;
  }

  /** Returns the name that the report gives its own project, if its format has one. */
  default Optional<String> projectName() {
    return Optional.empty();
  }

  /** Tells whether that name says more than the folder in which the report lies. */
  default boolean trustsName() {
    return false;
  }

  /** Tells whether a folder is a project, though it may lack a project file. */
  default boolean isModule(String folder) {
    return false;
  }

  /** Tells whether the files that a project lacks show the report to be about more than it. */
  default boolean reachesBeyond(Candidate project) {
    return false;
  }

  /**
   * Returns the paths from which to look for anchors. An anchor needs half of the files, so it has
   * one of these. Names that every package has, such as {@code index.js}, are then mostly left out.
   */
  static List<String> rarerHalf(List<String> paths, Function<String, List<String>> namesakes) {
    return paths.stream()
        .map(path -> Map.entry(path, namesakes.apply(path).size()))
        .sorted(Map.Entry.comparingByValue())
        .limit(paths.size() / 2 + 1)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns the look-up for paths that can have only these anchors, given a test for a file. */
  static Lookup among(List<Anchor> anchors, Predicate<String> exists) {
    return new Lookup() {
      @Override
      public Optional<String> find(Anchor anchor, String path) {
        return anchor.follow(path).filter(exists);
      }

      @Override
      public Collection<Anchor> anchorsIn(String folder, List<String> paths) {
        return List.of();
      }

      @Override
      public Collection<Anchor> anchorsElsewhere(
          List<String> paths, Function<String, List<String>> endingIn) {
        return anchors;
      }

      @Override
      public boolean searches() {
        return false;
      }

      @Override
      public boolean convinces(Candidate candidate) {
        return !candidate.found().isEmpty();
      }
    };
  }
}
