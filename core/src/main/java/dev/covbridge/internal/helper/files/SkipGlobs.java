package dev.covbridge.internal.helper.files;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Holds the names that a search finds against the user's globs for what to leave out. */
public final class SkipGlobs {
  private static final Pattern NEEDLESS = Pattern.compile("^(?:\\./++)++|/\\.?(?=/|$)");

  private SkipGlobs() {}

  /**
   * Returns the first glob that matches a name or one of its folders. A glob may give the name
   * whole, or from below the folder or archive that is searched, and may end a folder with a slash.
   *
   * @param input the folder, archive or glob that the user gave
   * @param found the name of what was found in it, with {@code !} before an archive's member
   * @param isFolder whether that is a folder
   */
  public static Optional<PathGlob> firstMatch(
      List<PathGlob> globs, String input, String found, boolean isFolder) {
    if (globs.isEmpty()) {
      return Optional.empty();
    }
    String searched = plain(input);
    String name = plain(found);
    String end = isFolder ? "/" : "";
    int member = name.lastIndexOf('!') + 1;
    String below = name.startsWith(searched + "/") ? name.substring(searched.length() + 1) : "";
    // The folders that the input itself names are not the search's to leave out.
    int named = Arrays.mismatch(searched.toCharArray(), name.toCharArray());
    return globs.stream()
        .filter(
            glob ->
                matchesOrLiesIn(glob, name + end, named < 0 ? name.length() : named)
                    || (!below.isEmpty() && matchesOrLiesIn(glob, below + end, 0))
                    || (member > 0 && matchesOrLiesIn(glob, name.substring(member) + end, 0)))
        .findFirst();
  }

  /** Returns a name with single forward slashes between its segments, none of which is a dot. */
  private static String plain(String name) {
    return NEEDLESS.matcher(name.replace('\\', '/')).replaceAll("");
  }

  /** Tries the name, and each of its folders that is longer than {@code from} characters. */
  private static boolean matchesOrLiesIn(PathGlob glob, String name, int from) {
    for (int end = name.indexOf('/', from + 1); end > 0; end = name.indexOf('/', end + 1)) {
      if (glob.test(name.substring(0, end)) || glob.test(name.substring(0, end + 1))) {
        return true;
      }
    }
    return glob.test(name);
  }
}
