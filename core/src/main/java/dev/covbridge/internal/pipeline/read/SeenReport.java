package dev.covbridge.internal.pipeline.read;

import dev.covbridge.format.Format;
import dev.covbridge.internal.pipeline.open.InputFile;
import dev.covbridge.io.FoundInput;
import java.util.List;

/**
 * A report that was read.
 *
 * @param name what messages call it
 * @param reach how it was reached
 * @param format its format
 * @param bases the folders below the root that its paths start from
 * @param run what it says of its run
 * @param rewritten whether the user's rules changed one of its paths
 * @param startsFromRoot whether its paths were wrongly taken from a folder below the root
 * @param movedFiles a sample of its files, if it seems to lie away from all of them
 */
record SeenReport(
    String name,
    InputFile.Reach reach,
    Format format,
    List<String> bases,
    RunFingerprint.Run run,
    boolean rewritten,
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
    return run.agreesWith(other.run);
  }

  boolean hasFormatOf(SeenReport other) {
    return format.id().equals(other.format.id());
  }

  String folder() {
    return name.substring(
        0, Math.max(name.replace('\\', '/').lastIndexOf('/'), name.lastIndexOf('!')) + 1);
  }
}
