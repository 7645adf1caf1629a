package dev.covbridge.internal.helper.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Visits the files of paths and globs, in the order of their names. It enters each folder once,
 * however many calls or links lead there. Links come last, so that a file is first met under its
 * own name. On an interrupt it just stops, and leaves the thread's status set.
 */
public final class FolderWalk {
  /** Hears what a walk meets, and steers it. */
  public interface Visitor {
    /**
     * Takes a file, which may come again under another name.
     *
     * @param inFolder false if it is the path that was given, or matches the glob
     */
    void file(Path file, BasicFileAttributes attributes, boolean inFolder) throws IOException;

    /** Hears of what cannot be read. The walk goes on unless this throws. */
    void failed(String name, Exception failure) throws IOException;

    /** Tells whether to enter a folder that lies in another. One that was given always is. */
    default boolean enters(Path folder) {
      return !ForeignFolders.includes(folder);
    }

    /** Tells whether to follow a symbolic link that lies in a folder. */
    default boolean follows(Path link) {
      return true;
    }

    /** Tells whether the walk has seen enough. */
    default boolean isDone() {
      return false;
    }

    /** Hears of a file or folder that one of the user's globs leaves out. */
    default void skipped(Path path, PathGlob glob) {}

    /** Hears of a pipe, a device or a broken link, unless it is the path that was given. */
    default void notAFile(Path path) {}
  }

  private final List<PathGlob> skipped;
  private final Set<Object> entered = new HashSet<>();

  /** Creates a walk that leaves out what these globs match, by the rules of {@link SkipGlobs}. */
  public FolderWalk(List<PathGlob> skipped) {
    this.skipped = skipped;
  }

  /**
   * Visits a file, or all below a folder. No rule leaves the path itself out.
   *
   * @return false if it is a folder that this walk has entered before
   * @throws IOException only from {@link Visitor#failed}
   */
  public boolean path(Path path, Visitor visitor) throws IOException {
    return new Search(path.toString(), true, path, visitor).run();
  }

  /**
   * Visits what a {@link ShellGlob} matches. It is a failure if that is nothing.
   *
   * @throws IOException only from {@link Visitor#failed}
   */
  public void glob(String glob, Visitor visitor) throws IOException {
    List<Path> matches = List.of();
    try {
      matches = ShellGlob.expand(glob);
      if (matches.isEmpty()) {
        throw new IOException("no such file or folder, and nothing matches it as a glob");
      }
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      visitor.failed(glob, unwrap(e));
    }
    for (Path match : matches) {
      new Search(glob, false, match, visitor).run();
    }
  }

  /** Returns a key that is equal for all the names of one file or folder. */
  public static Object identity(Path path, BasicFileAttributes attributes) throws IOException {
    Object key = attributes.fileKey();
    return key != null ? key : path.toRealPath();
  }

  /**
   * Tells whether the way from a folder down to a path enters {@code .git}. Letter case is ignored,
   * as some file systems do.
   */
  public static boolean entersGit(Path folder, Path path) {
    for (Path name : folder.relativize(path)) {
      if (name.toString().equalsIgnoreCase(".git")) {
        return true;
      }
    }
    return false;
  }

  private static Exception unwrap(Exception failure) {
    return failure instanceof UncheckedIOException e ? requireNonNull(e.getCause()) : failure;
  }

  /** The walk from one path: the input itself, or a match of its glob. */
  private final class Search {
    private final String input;
    private final boolean startIsNamed;
    private final Path start;
    private final Visitor visitor;
    private final Deque<Path> pending = new ArrayDeque<>();
    private final Deque<Path> links = new ArrayDeque<>();
    private boolean startIsNew = true;

    Search(String input, boolean startIsNamed, Path start, Visitor visitor) {
      this.input = input;
      this.startIsNamed = startIsNamed;
      this.start = start;
      this.visitor = visitor;
    }

    boolean run() throws IOException {
      links.add(start);
      while (!(pending.isEmpty() && links.isEmpty())
          && !visitor.isDone()
          && !Thread.currentThread().isInterrupted()) {
        boolean follow = pending.isEmpty();
        Path path = follow ? links.pop() : pending.pop();
        try {
          visit(path, follow);
        } catch (IOException | UncheckedIOException e) {
          visitor.failed(path.toString(), unwrap(e));
        }
      }
      return startIsNew;
    }

    private void visit(Path path, boolean follow) throws IOException {
      boolean inFolder = !path.equals(start);
      boolean named = startIsNamed && !inFolder;
      Optional<PathGlob> glob =
          named || skipped.isEmpty()
              ? Optional.empty()
              : SkipGlobs.firstMatch(skipped, input, path.toString(), Files.isDirectory(path));
      if (glob.isPresent()) {
        visitor.skipped(path, glob.get());
        return;
      }
      BasicFileAttributes attributes =
          follow
              ? Files.readAttributes(path, BasicFileAttributes.class)
              : Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (attributes.isSymbolicLink()) {
        if (!Files.exists(path)) {
          visitor.notAFile(path);
        } else if (visitor.follows(path)) {
          links.add(path);
        }
      } else if (attributes.isDirectory()) {
        if (!inFolder || visitor.enters(path)) {
          enter(path, attributes);
        }
      } else if (attributes.isOther() && !named) {
        visitor.notAFile(path);
      } else {
        visitor.file(path, attributes, inFolder);
      }
    }

    private void enter(Path folder, BasicFileAttributes attributes) throws IOException {
      if (entered.add(identity(folder, attributes))) {
        try (Stream<Path> children = Files.list(folder)) {
          children.sorted(Comparator.reverseOrder()).forEachOrdered(pending::push);
        }
      } else if (folder.equals(start)) {
        startIsNew = false;
      }
    }
  }
}
