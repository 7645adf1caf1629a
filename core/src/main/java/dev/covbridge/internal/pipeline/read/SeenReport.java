package dev.covbridge.internal.pipeline.read;

import dev.covbridge.format.Format;
import dev.covbridge.internal.pipeline.open.InputFile;
import dev.covbridge.io.FoundInput;
import java.util.List;
import java.util.Optional;

/**
 * A report that was read.
 *
 * @param name what messages call it
 * @param reach how it was reached
 * @param format its format
 * @param bases the folders below the root that its paths start from
 * @param fingerprint its {@link RunFingerprint}
 * @param paths a hash of its paths
 * @param richness how many kinds of data it has
 * @param functions how many functions it lists
 * @param rewritten whether the user's rules changed one of its paths
 * @param source one of its files, if its paths lead to the sources
 * @param branches which of its branches were taken
 * @param startsFromRoot whether its paths were wrongly taken from a folder below the root
 * @param movedFiles a sample of its files, if it seems to lie away from all of them
 */
record SeenReport(
    String name,
    InputFile.Reach reach,
    Format format,
    List<String> bases,
    long fingerprint,
    int paths,
    int richness,
    long functions,
    boolean rewritten,
    Optional<RunFingerprint.SampleSource> source,
    RunFingerprint.BranchPattern branches,
    boolean startsFromRoot,
    List<PlacedFiles.Listing> movedFiles) {
  FoundInput asRead() {
    return FoundInput.read(
        name,
        format.id(),
        bases,
        switch (reach) {
          case NAMED -> "it was named";
          case MATCHED -> "it matches a glob";
          case FOUND -> "it was found by a search";
        });
  }

  boolean agreesWith(SeenReport other) {
    boolean otherSources =
        source.isPresent()
            && other.source.isPresent()
            && source.get().contradicts(other.source.get());
    return !otherSources && !branches.contradicts(other.branches);
  }

  boolean hasFormatOf(SeenReport other) {
    return format.id().equals(other.format.id());
  }

  String folder() {
    return name.substring(
        0, Math.max(name.replace('\\', '/').lastIndexOf('/'), name.lastIndexOf('!')) + 1);
  }
}
