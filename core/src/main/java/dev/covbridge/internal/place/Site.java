package dev.covbridge.internal.place;

import java.util.List;
import java.util.Optional;

/**
 * What is known of a report beside its paths.
 *
 * @param location its own path; empty if it has none
 * @param holders the folders that hold it, the nearest first; each source root counts as one
 * @param stated the folder that the user gave for it
 * @param names its labels, then its own path: texts that may have the name of its folder in them
 * @param neighbours what other reports say of the checkout's files
 */
public record Site(
    String location,
    List<String> holders,
    Optional<String> stated,
    List<String> names,
    Neighbours neighbours) {
  /** The site of a report that has no name and lies nowhere, such as one on standard input. */
  public static final Site NOWHERE =
      new Site("", List.of(""), Optional.empty(), List.of(), Neighbours.NONE);

  /** What the reports that are already placed say of a file. */
  @FunctionalInterface
  public interface Neighbours {
    /** Says nothing of any file. */
    Neighbours NONE = (file, listing) -> 0;

    /** Returns how strongly they speak for the file being that listing; below 0, against it. */
    int agreement(String file, Listing listing);
  }

  /** Returns this site with other neighbours. */
  public Site beside(Neighbours others) {
    return new Site(location, holders, stated, names, others);
  }

  /** Tells whether a folder holds the report, or is the stated one. */
  boolean isNear(String folder) {
    return holders.contains(folder) || stated.filter(folder::equals).isPresent();
  }
}
