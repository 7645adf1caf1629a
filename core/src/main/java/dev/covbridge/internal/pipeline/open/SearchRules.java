package dev.covbridge.internal.pipeline.open;

import dev.covbridge.internal.helper.files.ForeignFolders;
import dev.covbridge.internal.helper.files.PathGlob;
import dev.covbridge.source.SourcePaths;
import java.nio.file.Path;
import java.util.Arrays;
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

  /** A glob may give the name whole, or from below the folder or archive that is searched. */
  private boolean isSkipped(InputFile file) {
    for (PathGlob glob : skipped) {
      String name = SourcePaths.normalize(file.name());
      String searched = SourcePaths.normalize(file.origin().name());
      int member = name.lastIndexOf('!') + 1;
      Optional<String> below = SourcePaths.relativize(searched, name);
      // The folders that the input itself names are not the search's to leave out.
      int named = Arrays.mismatch(searched.toCharArray(), name.toCharArray());
      if (matchesOrLiesIn(glob, name, named < 0 ? name.length() : named)
          || (below.isPresent() && matchesOrLiesIn(glob, below.get(), 0))
          || (member > 0 && matchesOrLiesIn(glob, name.substring(member), 0))) {
        file.origin().skippedOnRequest(file.name(), glob.toString());
        return true;
      }
    }
    return false;
  }

  /**
   * Tries the name, and each of its folders that is longer than {@code from} characters. The glob
   * may end a folder with a slash.
   */
  private static boolean matchesOrLiesIn(PathGlob glob, String name, int from) {
    for (int end = name.indexOf('/', from + 1); end > 0; end = name.indexOf('/', end + 1)) {
      if (glob.test(name.substring(0, end)) || glob.test(name.substring(0, end + 1))) {
        return true;
      }
    }
    return glob.test(name);
  }
}
