package dev.covbridge.internal.place;

import dev.covbridge.model.FileCoverage;
import java.util.List;
import java.util.Optional;

/**
 * What the loader's {@code ReadContext} also is. A bundled reader uses it where its format records
 * names in place of paths, so that only the reader knows how to look them up.
 */
public interface Placer {
  /** Returns the source files. */
  Checkout checkout();

  /** Returns where the report lies, and what it is called. */
  Site site();

  /** Returns a path after the user's rules. */
  String rewrite(String path);

  /** Places some of the report's files. The loader lists the anchor, and warns of a tie. */
  Placement place(List<Listing> files, Lookup lookup);

  /**
   * Takes a record that the reader has looked up, so that it is not placed again.
   *
   * @param file the record, with the path that it keeps if it has no source
   * @param spelled what the report calls it; the user's rules and globs apply to that too
   * @param source the file of the checkout that it is about
   */
  void addLookedUp(FileCoverage file, String spelled, Optional<String> source);
}
