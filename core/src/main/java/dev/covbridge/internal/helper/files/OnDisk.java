package dev.covbridge.internal.helper.files;

/** What core's own {@code Sources} also answer, since their files lie on a disk. */
public interface OnDisk {
  /**
   * Returns the path of the source that an absolute path leads to through symbolic links. Any other
   * path is returned as it is.
   */
  String withoutLinks(String path);

  /** Tells whether a search by name has found too many files to list all. */
  default boolean isListingCutOff() {
    return false;
  }
}
