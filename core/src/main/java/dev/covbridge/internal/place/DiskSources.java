package dev.covbridge.internal.place;

import dev.covbridge.source.Sources;

/** What core's own sources know beyond {@link Sources}, since they lie on a disk. */
public interface DiskSources extends Sources {
  /**
   * Returns the path of the source that an absolute path leads to through symbolic links. Any other
   * path is returned as it is.
   */
  String withoutLinks(String path);

  /** Tells whether {@link #named} has found too many files to list all. */
  default boolean isListingCutOff() {
    return false;
  }
}
