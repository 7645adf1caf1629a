package dev.covbridge.jacoco;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Searches the sources for the file that a package and a file name, {@code shop/Cart.java}, mean.
 */
final class PackageFileSearch {
  private static final Pattern PACKAGE_LINE =
      Pattern.compile("(?m)^\\uFEFF?[ \\t]*+package\\s++([^\\s;/]++)");

  private static final Pattern BUILD_FOLDER = Pattern.compile("(?<![^/])(?:target|build)/");

  private final FileIdentity files;
  private final Sources sources;
  private final Map<String, Optional<String>> packageBySource = new HashMap<>();

  PackageFileSearch(FileIdentity files, Sources sources) {
    this.files = files;
    this.sources = sources;
  }

  /**
   * Returns the sources that fit best: one, unless there is none or the choice is open.
   *
   * @param group the innermost group, which Maven names after the module; may be empty
   */
  List<String> find(String group, String inPackage) {
    List<String> left = candidates(inPackage);
    left = best(left, path -> likenessToGroup(path, group, inPackage));
    left = preferring(left, path -> isWhereTheReportPoints(path, inPackage));
    left = preferring(left, path -> sources.relativize(path).equals(Optional.of(inPackage)));
    left = preferring(left, this::liesInAddedFolder);
    left = best(withoutCopies(left, inPackage), this::foldersSharedWithReport);
    left = preferring(left, path -> declaresPackageOf(path, inPackage));
    return preferring(left, path -> ("/" + path).contains("/src/main/"));
  }

  /**
   * Returns how to spell a source so that it is still that file after it is {@linkplain
   * FileIdentity#locate located}, as every path of a report is.
   */
  String spellingOf(String source, String inPackage) {
    if (!files.locate(inPackage).equals(inPackage) && isWhereTheReportPoints(source, inPackage)) {
      return inPackage;
    }
    String added = addedFolder(source);
    if (source.startsWith(added)) {
      return source.substring(added.length());
    }
    // The source lies outside the stated base, or a nearer project has a file of the same path.
    String absolute = sources.resolve(source);
    return files.finds(source) || (!added.isEmpty() && files.finds(absolute)) ? absolute : source;
  }

  private List<String> candidates(String inPackage) {
    List<String> named = files.search(inPackage.substring(inPackage.lastIndexOf('/') + 1));
    Set<String> found = new LinkedHashSet<>();
    named.stream().filter(path -> ("/" + path).endsWith("/" + inPackage)).forEach(found::add);
    // The user's path rules may lead to a file that the search does not.
    if (files.finds(inPackage)) {
      found.add(files.shortest(files.locate(inPackage)));
    }
    // In Kotlin, a package need not be a folder, even where it is one in another module.
    if (inPackage.endsWith(".kt")) {
      for (String path : named) {
        if (!found.contains(path) && declaresPackageOf(path, inPackage)) {
          found.add(path);
        }
      }
    }
    return List.copyOf(found);
  }

  /** A module's build folder lies nearest to its report, but may hold copies of its sources. */
  private static List<String> withoutCopies(List<String> paths, String inPackage) {
    return preferring(paths, path -> !isCopy(path, inPackage, paths));
  }

  private static boolean isCopy(String path, String inPackage, List<String> all) {
    Matcher build = BUILD_FOLDER.matcher(path);
    while (build.find()) {
      String main = path.substring(0, build.start()) + "src/main/";
      if (all.contains(main + "java/" + inPackage) || all.contains(main + "kotlin/" + inPackage)) {
        return true;
      }
    }
    return false;
  }

  private boolean isWhereTheReportPoints(String path, String inPackage) {
    return files.key(files.locate(inPackage)).equals(files.key(path));
  }

  /** Returns the folder that locating puts before a path, such as the report's stated base. */
  private String addedFolder(String path) {
    String located = files.locate(path);
    return located.endsWith("/" + path)
        ? located.substring(0, located.length() - path.length())
        : "";
  }

  private boolean liesInAddedFolder(String path) {
    String added = addedFolder(path);
    return !added.isEmpty() && path.startsWith(added);
  }

  /**
   * Returns the length of the longest end of the group's name that folders above the package spell.
   * The group {@code shop-web-api} may lie in {@code shop-web-api}, {@code web/api} or {@code api}.
   */
  private static int likenessToGroup(String path, String group, String inPackage) {
    String above =
        "/"
            + (path.endsWith(inPackage)
                ? path.substring(0, path.length() - inPackage.length())
                : path);
    String rest = group;
    while (!rest.isEmpty()
        && !above.contains("/" + rest + "/")
        && !above.contains("/" + rest.replace('-', '/') + "/")) {
      rest = rest.contains("-") ? rest.substring(rest.indexOf('-') + 1) : "";
    }
    return rest.length();
  }

  private int foldersSharedWithReport(String path) {
    String report = files.reportFolder().orElse("") + "/";
    String source = sources.resolve(path);
    int shared = 0;
    for (int i = 0;
        i < Math.min(report.length(), source.length()) && report.charAt(i) == source.charAt(i);
        i++) {
      shared += report.charAt(i) == '/' ? 1 : 0;
    }
    return shared;
  }

  private boolean declaresPackageOf(String path, String inPackage) {
    String expected = inPackage.substring(0, Math.max(0, inPackage.lastIndexOf('/')));
    return packageBySource.computeIfAbsent(path, this::packageOf).equals(Optional.of(expected));
  }

  private Optional<String> packageOf(String path) {
    try {
      return sources.read(path).map(PackageFileSearch::declaredPackage);
    } catch (IOException e) {
      return Optional.empty(); // It is then not taken, which the caller reports.
    }
  }

  /** Returns the package that a source declares, with slashes; empty if it declares none. */
  private static String declaredPackage(byte[] source) {
    Matcher line = PACKAGE_LINE.matcher(new String(source, UTF_8));
    return line.find() ? line.group(1).replace("`", "").replace('.', '/') : "";
  }

  /** Returns the paths that pass a test, or all of them if none does. */
  private static List<String> preferring(List<String> paths, Predicate<String> test) {
    return best(paths, path -> test.test(path) ? 1 : 0);
  }

  private static List<String> best(List<String> paths, ToIntFunction<String> score) {
    if (paths.size() < 2) {
      return paths;
    }
    int[] scores = paths.stream().mapToInt(score).toArray();
    int highest = IntStream.of(scores).max().orElseThrow();
    return IntStream.range(0, scores.length)
        .filter(i -> scores[i] == highest)
        .mapToObj(paths::get)
        .toList();
  }
}
