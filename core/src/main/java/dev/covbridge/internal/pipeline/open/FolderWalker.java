package dev.covbridge.internal.pipeline.open;

import static java.util.Objects.requireNonNull;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.internal.helper.files.FolderWalk;
import dev.covbridge.internal.helper.files.ForeignFolders;
import dev.covbridge.internal.helper.files.OutputNames;
import dev.covbridge.internal.helper.files.PathGlob;
import dev.covbridge.internal.helper.log.Causes;
import dev.covbridge.internal.helper.log.ErrorPolicy;
import dev.covbridge.source.SourcePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Finds the files of paths, folders and globs, each once however often it is reached. */
final class FolderWalker {
  private static final String BASELINE = "it is the baseline";

  private final Map<Object, Map.Entry<InputFile, Path>> files = new LinkedHashMap<>();

  /** A folder is searched again for other labels, so that its files get those too. */
  private final Map<Set<String>, FolderWalk> walksByLabels = new HashMap<>();

  private final Set<Object> outputs;
  private final Set<Object> baseline;
  private final Map<Path, String> realFolders = new HashMap<>();

  private final SearchRules rules;
  private final ErrorPolicy errors;
  private final Consumer<Diagnostic> log;

  FolderWalker(SearchRules rules, ErrorPolicy errors, Consumer<Diagnostic> log) {
    this.rules = rules;
    this.errors = errors;
    this.log = log;
    this.outputs = identities(rules.ownOutputs());
    this.baseline = identities(rules.baseline());
  }

  private static Set<Object> identities(List<Path> paths) {
    Set<Object> identities = new HashSet<>();
    paths.forEach(path -> identityOf(path).ifPresent(identities::add));
    return identities;
  }

  private static Optional<Object> identityOf(Path path) {
    try {
      return Optional.of(
          FolderWalk.identity(path, Files.readAttributes(path, BasicFileAttributes.class)));
    } catch (IOException e) {
      return Optional.empty(); // What does not exist cannot turn up in a search.
    }
  }

  /** Hands over the files found so far, each with the labels of all inputs that reach it. */
  void forEachFile(BiConsumer<InputFile, Path> action) {
    files.values().forEach(file -> action.accept(file.getKey(), file.getValue()));
  }

  /** Visits a path that the user named. It may be a pipe, or an output to accumulate into. */
  void named(InputFindings origin, Path path) {
    Finder finder = new Finder(origin, InputFile.Reach.NAMED);
    try {
      if (!walk(origin).path(path, finder)) {
        noteReachedTwice(path.toString());
        origin.accountFor();
      }
    } catch (IOException e) {
      finder.failed(path.toString(), e);
    }
  }

  void matching(InputFindings origin, String glob) {
    Finder finder = new Finder(origin, InputFile.Reach.MATCHED);
    try {
      walk(origin).glob(glob, finder);
    } catch (IOException e) {
      finder.failed(glob, e);
    }
  }

  private FolderWalk walk(InputFindings origin) {
    return walksByLabels.computeIfAbsent(
        Set.copyOf(origin.labels()), labels -> new FolderWalk(rules.skipped()));
  }

  /** Spells a file's path so that all the ways to reach its folder give the same text. */
  private String withoutLinks(Path file) throws IOException {
    Path absolute = file.toAbsolutePath();
    if (Files.isSymbolicLink(absolute) && Files.isRegularFile(absolute)) {
      return SourcePaths.normalize(absolute.toRealPath().toString());
    }
    Path folder = requireNonNull(absolute.getParent());
    String real = realFolders.get(folder);
    if (real == null) {
      real = SourcePaths.normalize(folder.toRealPath().toString());
      realFolders.put(folder, real);
    }
    return real + "/" + absolute.getFileName();
  }

  private void noteReachedTwice(String name) {
    log.accept(
        Diagnostic.of(Kind.SKIPPED_FILES, Position.of(name), "reached twice, and read once"));
  }

  /** Collects the files of one input, and tells it what is left out. */
  private final class Finder implements FolderWalk.Visitor {
    private final InputFindings origin;
    private final InputFile.Reach ofStart;

    Finder(InputFindings origin, InputFile.Reach ofStart) {
      this.origin = origin;
      this.ofStart = ofStart;
    }

    @Override
    public void file(Path path, BasicFileAttributes attributes, boolean inFolder)
        throws IOException {
      InputFile entry =
          new InputFile(
              origin,
              new HashSet<>(origin.labels()),
              path.toString(),
              SourcePaths.normalize(path.toAbsolutePath().toString()),
              rules.folderOf(withoutLinks(path)),
              inFolder ? InputFile.Reach.FOUND : ofStart,
              inFolder,
              0);
      Object identity = FolderWalk.identity(path, attributes);
      Map.Entry<InputFile, Path> earlier = files.get(identity);
      if (earlier != null) {
        files.put(identity, Map.entry(earlier.getKey().alsoReachedAs(entry), earlier.getValue()));
        origin.accountFor();
        if (entry.named()) {
          noteReachedTwice(entry.name());
        }
      } else if (!entry.named() && outputs.contains(identity)) {
        origin.leaveOut(entry.name(), "it is this command's own output");
      } else if (inFolder && baseline.contains(identity)) {
        origin.leaveOut(entry.name(), BASELINE);
      } else if (!entry.named() && OutputNames.isTemporary(String.valueOf(path.getFileName()))) {
        notAFile(path);
      } else {
        files.put(identity, Map.entry(entry, path));
      }
    }

    @Override
    public boolean enters(Path folder) {
      boolean foreign = ForeignFolders.includes(folder);
      if (foreign) {
        origin.notSearched(folder.toString());
      }
      boolean isBaseline =
          !baseline.isEmpty() && identityOf(folder).filter(baseline::contains).isPresent();
      if (isBaseline) {
        origin.leaveOut(folder.toString(), BASELINE);
      }
      return !foreign && !isBaseline;
    }

    @Override
    public void skipped(Path path, PathGlob glob) {
      origin.skippedOnRequest(path.toString(), glob.toString());
    }

    @Override
    public void notAFile(Path path) {
      origin.skipped(path.toString(), null);
    }

    @Override
    public void failed(String name, Exception failure) {
      origin.accountFor();
      errors.failed(name, Causes.unreadable(name, failure));
    }
  }
}
