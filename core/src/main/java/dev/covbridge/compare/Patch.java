package dev.covbridge.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.helper.decode.Encodings;
import dev.covbridge.internal.helper.decode.PeekStream;
import dev.covbridge.internal.helper.files.WorkTree;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.internal.place.Anchor;
import dev.covbridge.internal.place.Checkout;
import dev.covbridge.internal.place.Listing;
import dev.covbridge.internal.place.Lookup;
import dev.covbridge.internal.place.Placement;
import dev.covbridge.internal.place.Site;
import dev.covbridge.io.Input;
import dev.covbridge.model.Report;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The changes of a unified diff, as {@code git diff} and {@code diff -u} write it. Immutable. */
public final class Patch {
  private static final Patch EMPTY = new Patch(List.of());

  private final List<FileEdits> files;

  private final @Nullable Sources workTree;
  private final List<String> testFolders;

  private Patch(List<FileEdits> files) {
    this(files, null, List.of());
  }

  private Patch(List<FileEdits> files, @Nullable Sources workTree, List<String> testFolders) {
    this.testFolders = List.copyOf(testFolders);
    this.workTree = workTree;
    this.files = List.copyOf(files);
  }

  /** Returns the patch that changes nothing. */
  public static Patch empty() {
    return EMPTY;
  }

  /**
   * Reads the patch of a file or stream. An empty one changes nothing. Commit messages, as in the
   * output of {@code git show} and {@code git format-patch}, are passed over.
   *
   * @throws ReportException if it cannot be read, is no unified diff, is cut off, or is a series of
   *     patches that changes a file twice
   */
  public static Patch read(Input input) throws ReportException {
    try (InputStream file =
        input.stream().isPresent()
            ? InputStream.nullInputStream()
            : Files.newInputStream(
                input.path().orElseThrow(() -> new IOException("a patch must be one file")))) {
      byte[] bytes = Encodings.plain(new PeekStream(input.stream().orElse(file))).readAllBytes();
      return new Patch(new PatchParser(input.name(), new String(bytes, ISO_8859_1)).parse());
    } catch (ReportException e) {
      throw e;
    } catch (IOException e) {
      throw new ReportException(
          Diagnostic.of(
                  Kind.UNREADABLE_INPUT,
                  Position.of(input.name()),
                  "cannot be read: " + Words.cause(e))
              .withAdvice("name one file that holds the output of git diff or diff -u"),
          e);
    }
  }

  /**
   * Asks git for the changes of a work tree since its merge base with a revision, committed or not.
   * The user's settings for diffs change nothing. A file that git neither tracks nor ignores is
   * wholly new, if a report lists it.
   *
   * @param revision such as {@code origin/main}
   * @param folder any folder of the work tree
   * @throws IOException a {@link ReportException} if git is missing, or the clone lacks the
   *     revision or the history that leads to it
   */
  public static Patch since(String revision, Path folder) throws IOException {
    return new Patch(GitChanges.since(revision, folder));
  }

  /**
   * Returns this patch with its paths starting from a folder, which is absolute or from the source
   * root.
   */
  public Patch from(String folder) {
    return new Patch(files.stream().map(edits -> edits.from(folder)).toList(), null, testFolders);
  }

  /**
   * Returns this patch with a second place for its paths to start from, for a source root that is
   * one package of a repository. It is taken where more of the changed files then exist, or are in
   * the report.
   *
   * @param workTree the sources whose first root is the top of the repository; none of them is read
   */
  public Patch orFrom(Sources workTree) {
    return workTree.roots().isEmpty() ? this : new Patch(files, workTree, testFolders);
  }

  /** Returns {@link #orFrom} the top of the git work tree that holds a folder, if one does. */
  public Patch orFromWorkTreeOf(Path folder) {
    return WorkTree.topOf(folder).map(top -> orFrom(Sources.under(top))).orElse(this);
  }

  /**
   * Returns this patch with the choice of {@link #orFrom} made, for the report of the code after
   * it.
   */
  public Patch placedFor(Report report, Sources sources) {
    if (workTree == null || sources.roots().contains(workTree.roots().get(0))) {
      return new Patch(files, null, testFolders);
    }
    String top = workTree.roots().get(0);
    Sources tree = workTree;
    CommonFileNames measured = new CommonFileNames(sources, report);
    Lookup lookup =
        Lookup.among(
            List.of(Anchor.ROOT, Anchor.in(top)),
            path ->
                measured.has(path) || (SourcePaths.isAbsolute(path) ? tree : sources).exists(path));
    List<Listing> changed =
        files.stream()
            .map(FileEdits::newPath)
            .filter(path -> !path.isEmpty())
            .map(Listing::of)
            .toList();
    Placement placement = Placement.of(changed, lookup, Site.NOWHERE, new Checkout(sources));
    return placement.anchor().equals(Optional.of(Anchor.in(top)))
        ? from(top)
        : new Patch(files, null, testFolders);
  }

  /**
   * Returns the sources as they were before this patch, given those after it. A baseline needs them
   * for its markers to fall on the right lines.
   */
  public Sources undo(Sources after) {
    return files.isEmpty() ? after : new EarlierSources(files, after);
  }

  /**
   * Returns this patch with folders that hold tests. A changed file in one of them is not
   * unmeasured if no report lists it, and counts like any other if one does.
   *
   * @param folders absolute, or from the source root
   */
  public Patch withTestFolders(List<String> folders) {
    return new Patch(files, workTree, folders);
  }

  boolean isTest(String path, Sources sources) {
    return testFolders.stream()
        .anyMatch(
            folder ->
                SourcePaths.relativize(sources.resolve(folder), sources.resolve(path)).isPresent());
  }

  List<FileEdits> files() {
    return files;
  }
}
