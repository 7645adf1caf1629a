package dev.covbridge.internal.pipeline.open;

import dev.covbridge.internal.helper.files.ForeignFolders;
import dev.covbridge.internal.helper.files.PathGlob;
import dev.covbridge.internal.helper.files.SkipGlobs;
import dev.covbridge.internal.place.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a search of folders, globs and archives leaves out. A file that the user names is always
 * read.
 *
 * @param ownOutputs the files that this command writes
 * @param baseline the files and folders to compare with, which are read only as that
 * @param skipped the user's globs for the names of files and folders
 * @param formatIds the IDs of the formats, after which tools name the folders of their reports
 */
public record SearchRules(
    List<Path> ownOutputs, List<Path> baseline, List<PathGlob> skipped, List<String> formatIds) {
  /**
   * Returns the folder in which a file may repeat another's run. A folder that is named after a
   * format, as in {@code coverage/lcov/shop.lcov}, belongs to the one above it.
   */
  String folderOf(String file) {
    String folder = Folders.parentOf(file);
    while (formatIds.contains(Folders.nameOf(folder))) {
      folder = Folders.parentOf(folder);
    }
    return folder;
  }

  /** Tells whether to pass over a member of an archive, and if so tells its origin why. */
  boolean leavesOut(InputFile file) {
    if (file.depth() == 0 || file.named()) {
      return false;
    }
    int member = file.name().lastIndexOf('!') + 1;
    Optional<String> foreign = ForeignFolders.around(file.name().substring(member));
    foreign.ifPresent(
        folder -> file.origin().notSearched(file.name().substring(0, member) + folder));
    return foreign.isPresent() || isSkipped(file);
  }

  private boolean isSkipped(InputFile file) {
    Optional<PathGlob> glob =
        SkipGlobs.firstMatch(skipped, file.origin().name(), file.name(), false);
    glob.ifPresent(match -> file.origin().skippedOnRequest(file.name(), match.toString()));
    return glob.isPresent();
  }
}
