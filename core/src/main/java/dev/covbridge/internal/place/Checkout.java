package dev.covbridge.internal.place;

import dev.covbridge.internal.helper.files.OnDisk;
import dev.covbridge.internal.helper.files.ProjectFiles;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.SourceText;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What placing needs to know of the source files. It touches the disk only through its {@link
 * Sources}, and asks each question once. Thread-safe.
 */
public final class Checkout {
  /** The highest {@link #standing}. */
  static final int PROJECT = 3;

  private final Sources sources;
  private final Map<String, Boolean> existing = new ConcurrentHashMap<>();
  private final Map<String, Boolean> existingFolders = new ConcurrentHashMap<>();
  private final Map<String, Boolean> projects = new ConcurrentHashMap<>();
  private final Map<String, String> keys = new ConcurrentHashMap<>();
  private final Map<String, Namesakes> namesakes = new ConcurrentHashMap<>();
  private final Map<String, Integer> lineCounts = new ConcurrentHashMap<>();

  /**
   * For each file name that was asked for, the files of that name by every ending that they have.
   */
  private final Map<String, Map<String, List<String>>> endingsByName = new ConcurrentHashMap<>();

  /** Creates the view of these sources. */
  public Checkout(Sources sources) {
    this.sources = sources;
  }

  /** Returns the sources. */
  public Sources sources() {
    return sources;
  }

  /** Tells whether there is a file at a path. */
  public boolean exists(String path) {
    Boolean known = existing.get(path);
    if (known == null) {
      known = hasTopFolderOf(path) && sources.exists(path);
      existing.put(path, known);
    }
    return known;
  }

  /** Without the sources, thousands of paths are missing for the lack of a few folders. */
  private boolean hasTopFolderOf(String path) {
    int slash = path.indexOf('/');
    return slash <= 0
        || sources.roots().size() != 1
        || path.contains("..")
        || SourcePaths.isAbsolute(path)
        || mayHaveFolder(path.substring(0, slash));
  }

  /** Tells whether there may be a folder at a path. */
  public boolean mayHaveFolder(String path) {
    return existingFolders.computeIfAbsent(path, any -> sources.mayHaveFolder(fromFirstRoot(path)));
  }

  /** Tells whether a folder is a source root. */
  public boolean isRoot(String folder) {
    return folder.isEmpty() || sources.roots().contains(folder);
  }

  /** Tells whether a folder has a file such as {@code package.json}. */
  public boolean isProject(String folder) {
    return projects.computeIfAbsent(folder, any -> ProjectFiles.areIn(folder, this::exists));
  }

  /**
   * Ranks a root or a project above a hidden project or a folder with a build file, and those above
   * any other.
   */
  int standing(String folder) {
    if (isRoot(folder) || isProject(folder)) {
      return Folders.isHidden(folder) ? 2 : PROJECT;
    }
    return ProjectFiles.buildFileIsIn(folder, this::exists) ? 2 : 1;
  }

  Namesakes namesakes(String ending) {
    return namesakes.computeIfAbsent(ending, any -> new Namesakes(ending, this));
  }

  /** Returns the sorted files that end in these segments. The first call lists the checkout. */
  public List<String> endingIn(String ending) {
    return endingsByName
        .computeIfAbsent(Folders.nameOf(ending), this::indexEndings)
        .getOrDefault(ending, List.of());
  }

  /** Returns the folders that hold a file, links resolved: the nearest first, then every root. */
  public List<String> foldersHolding(String file) {
    List<String> folders = new ArrayList<>();
    String real = shortest(key(file));
    if (!file.isEmpty() && sources.relativize(real).isPresent()) {
      String folder = real;
      do {
        folder = Folders.parentOf(folder);
        folders.add(folder);
      } while (!isRoot(folder) && !Folders.nameOf(folder).isEmpty());
    }
    if (!folders.contains("")) {
      folders.add("");
    }
    if (sources.roots().size() > 1) {
      // The empty folder then stands for all of them together.
      sources.roots().stream().filter(root -> !folders.contains(root)).forEach(folders::add);
    }
    return folders;
  }

  /**
   * Returns a text that all spellings of one file share, through links too, and no other file's.
   */
  public String key(String path) {
    String key = keys.get(path);
    if (key == null) {
      String plain = SourcePaths.normalize(path);
      key =
          sources instanceof OnDisk disk && hasTopFolderOf(plain)
              ? disk.withoutLinks(absolute(plain))
              : absolute(plain);
      if (key.startsWith(":/", 1)) {
        key = Character.toUpperCase(key.charAt(0)) + key.substring(1);
      }
      keys.put(path, key);
    }
    return key;
  }

  /** Returns a file's path below the first root, or else its absolute path. */
  public String shortest(String path) {
    String absolute = absolute(path);
    return sources.roots().isEmpty()
        ? absolute
        : SourcePaths.relativize(sources.roots().get(0), absolute).orElse(absolute);
  }

  /** Returns a file's path below its root, unless that would mean a file under another root. */
  public String fromItsRoot(String path) {
    return SourcePaths.isAbsolute(path)
        ? sources.relativize(path).filter(below -> key(below).equals(key(path))).orElse(path)
        : path;
  }

  /** Returns a file's absolute path, spelled through its root where it lies under one. */
  public String absolute(String path) {
    String absolute = sources.resolve(path);
    List<String> roots = sources.roots();
    for (String root : roots) {
      if (SourcePaths.relativize(root, absolute).isPresent()) {
        return absolute;
      }
    }
    // The path may reach a root through a symbolic link. Of several roots, only one may have it.
    Optional<String> below = sources.relativize(absolute);
    List<String> candidates = new ArrayList<>(1);
    for (String root : below.isPresent() ? roots : List.<String>of()) {
      String candidate = SourcePaths.resolve(root, below.get());
      if (roots.size() == 1 || exists(candidate)) {
        candidates.add(candidate);
      }
    }
    return candidates.size() == 1 ? candidates.get(0) : absolute;
  }

  /** Tells whether a file is long enough to have that line. */
  boolean hasLine(String file, int line) {
    // Some tools count the empty line after the last line break.
    return line <= 1 || line <= 1 + lineCounts.computeIfAbsent(file, this::countLines);
  }

  private int countLines(String file) {
    try {
      return sources.read(file).map(text -> SourceText.lines(file, text).size()).orElse(0);
    } catch (IOException e) {
      return 0; // A file that cannot be read is no evidence.
    }
  }

  private String fromFirstRoot(String path) {
    return sources.roots().isEmpty() ? path : SourcePaths.resolve(sources.roots().get(0), path);
  }

  private Map<String, List<String>> indexEndings(String fileName) {
    Map<String, List<String>> byEnding = new HashMap<>();
    List<String> files = new ArrayList<>();
    for (String file : sources.named(fileName)) {
      files.add(shortest(file));
    }
    Collections.sort(files);
    for (String file : files) {
      int start = 0;
      do {
        byEnding.computeIfAbsent(file.substring(start), any -> new ArrayList<>(1)).add(file);
        start = file.indexOf('/', start) + 1;
      } while (start > 0);
    }
    return byEnding;
  }
}
