package dev.covbridge.internal.pipeline.open;

import dev.covbridge.internal.helper.files.ForeignFolders;
import dev.covbridge.internal.helper.files.PathGlob;
import dev.covbridge.internal.helper.files.SkipGlobs;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a search of folders, globs and archives leaves out. A file that the user names is always
 * read.
 *
 * @param ownOutputs the files that this command writes
 * @param skipped the user's globs for the names of files and folders
 * @param repeats the names of reports whose run counts through another report
 */
public record SearchRules(List<Path> ownOutputs, List<PathGlob> skipped, Set<String> repeats) {
  /** Returns these rules with other repeats. */
  public SearchRules withRepeats(Set<String> names) {
    return new SearchRules(ownOutputs, skipped, names);
  }

  /** Tells whether to pass over a file or folder, and if so tells its origin why. */
  boolean leavesOut(InputFile file) {
    if (file.named()) {
      return false;
    }
    if (repeats.contains(file.name())) {
      file.origin().accountFor();
      return true;
    }
    int member = file.name().lastIndexOf('!') + 1;
    Optional<String> foreign =
        file.depth() == 0 ? Optional.empty() : ForeignFolders.around(file.name().substring(member));
    foreign.ifPresent(
        folder -> file.origin().notSearched(file.name().substring(0, member) + folder));
    return foreign.isPresent() || isSkipped(file);
  }

  /** Only members of archives are tried here; the walk of the folders has tried the rest. */
  private boolean isSkipped(InputFile file) {
    Optional<PathGlob> glob =
        file.depth() == 0
            ? Optional.empty()
            : SkipGlobs.firstMatch(skipped, file.origin().name(), file.name(), false);
    glob.ifPresent(match -> file.origin().skippedOnRequest(file.name(), match.toString()));
    return glob.isPresent();
  }
}
