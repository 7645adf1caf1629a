package dev.covbridge.internal.helper.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/**
 * The folders that hold other people's code, or a tool's own data, and no report of the project.
 */
public final class ForeignFolders {
  private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".svn");
  private static final Set<String> OF_TOOLS = Set.of("node_modules", ".nyc_output");

  private ForeignFolders() {}

  /** Tells whether a folder on disk is one. A Python virtual environment may have any name. */
  public static boolean includes(Path folder) {
    return isForeign(String.valueOf(folder.getFileName()))
        || Files.exists(folder.resolve("pyvenv.cfg"));
  }

  /** Tells whether a folder holds the data of git, Mercurial or Subversion. */
  public static boolean isVersionControl(Path folder) {
    return VERSION_CONTROL.contains(String.valueOf(folder.getFileName()));
  }

  /** Returns the path of the first such folder that an archive's member lies in. */
  public static Optional<String> around(String member) {
    for (int start = 0, end; (end = member.indexOf('/', start)) >= 0; start = end + 1) {
      String name = member.substring(start, end);
      if (isForeign(name) || name.equals("site-packages")) {
        return Optional.of(member.substring(0, end));
      }
    }
    return Optional.empty();
  }

  private static boolean isForeign(String name) {
    return VERSION_CONTROL.contains(name) || OF_TOOLS.contains(name);
  }
}
